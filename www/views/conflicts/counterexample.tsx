import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Counterexample, Example, Word } from "../../../wasm/api.ts";
import { ActionText } from "../../parts/actions.tsx";
import { Sentence, Symbols, useOutline } from "../../parts/symbols.tsx";
import { Tree, unflatten } from "../../parts/tree.tsx";
import { useBench } from "../../state/workbench.ts";

const mostAround = 60;
const mostNodes = 1500;

function Dotted({ word, point }: { word: Word; point: number }): VNode {
  const before = word.slice(Math.max(0, point - mostAround), point);
  const after = word.slice(point, point + mostAround);
  return (
    <>
      {point > mostAround && "… "}
      {before.length > 0 && <Symbols word={before} />} <span class="dot">•</span>{" "}
      {after.length > 0 && <Symbols word={after} />}
      {word.length > point + mostAround && " …"}
    </>
  );
}

function Forms({ example }: { example: Example }): VNode {
  return (
    <dl class="forms">
      <dt>In short</dt>
      <dd>
        <Dotted word={example.form} point={example.formPoint} />
      </dd>
      {example.tokens && (
        <>
          <dt>As tokens</dt>
          <dd>
            <Dotted word={example.tokens} point={example.point ?? 0} />
          </dd>
        </>
      )}
    </dl>
  );
}

function Reading({ example, method, withForms }: { example: Example; method: string; withForms: boolean }): VNode {
  const bench = useBench();
  const outline = useOutline();
  const roots = useMemo(
    () => [unflatten(outline, example.tree.slice(0, mostNodes), 1) ?? []].flat(),
    [outline, example],
  );
  const { run, action, formPoint } = example;
  return (
    <div class="reading">
      <div class="heading">
        <span>
          <ActionText action={action} />
          {!example.hasLookahead && <span class="tag">never right here</span>}
        </span>
        {run ? (
          <button
            type="button"
            class="button"
            onClick={() =>
              bench.change({ view: "parse", method, input: run.input, choices: run.choices, step: run.step + 1 })
            }
          >
            Step through
          </button>
        ) : (
          <span class="hint">Precedence bars the way here.</span>
        )}
      </div>
      {withForms && <Forms example={example} />}
      <Tree
        label={`The tree if the parser takes ${action.do === "reduce" ? `rule ${action.rule}` : action.do}`}
        roots={roots}
        classOf={(leaf) => (leaf !== null && leaf < formPoint ? "stacked" : "")}
        divideAfter={(leaf) => leaf === formPoint - 1}
      />
    </div>
  );
}

/** The two readings side by side. `method` is the one whose states the conflict is in. */
export function CounterexampleFigure({ found, method }: { found: Counterexample; method: string }): VNode {
  return (
    <div class="counterexample">
      <p>
        <Sentence phrase={found.caption} />
      </p>
      {found.isUnifying && <Forms example={found.examples[0]} />}
      <div class="readings">
        {found.examples.map((example, side) => (
          <Reading key={side} example={example} method={method} withForms={!found.isUnifying} />
        ))}
      </div>
    </div>
  );
}
