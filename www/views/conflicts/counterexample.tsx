import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Counterexample, Example, Word } from "../../../wasm/api.ts";
import { ActionText } from "../../parts/actions.tsx";
import { classes } from "../../parts/format.ts";
import { Sentence, Symbols, useOutline } from "../../parts/symbols.tsx";
import { widthOf } from "../../parts/text-width.ts";
import { Tree, unflatten } from "../../parts/tree.tsx";
import { useBench } from "../../state/workbench.ts";

const mostAround = 60;
const mostNodes = 1500;
/** In pixels. Wider trees stand one above the other. */
const widestBeside = 500;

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

interface ReadingProps {
  example: Example;
  withForms: boolean;
  onRun: (run: NonNullable<Example["run"]>) => void;
}

function Reading({ example, withForms, onRun }: ReadingProps): VNode {
  const outline = useOutline();
  const roots = useMemo(() => unflatten(outline, example.tree.slice(0, mostNodes), 1), [outline, example]);
  const { run, action, formPoint } = example;
  return (
    <div class="reading">
      <div class="heading">
        <span>
          <ActionText action={action} />
          {!example.hasLookahead && <span class="tag">never right here</span>}
        </span>
        {run ? (
          <button type="button" class="button" onClick={() => onRun(run)}>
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
        classOf={(leaf) =>
          classes(
            leaf !== null && leaf < formPoint && "stacked",
            leaf === Math.min(formPoint, example.form.length - 1) && "focus",
          )
        }
        divideAfter={(leaf) => leaf === formPoint - 1}
      />
    </div>
  );
}

/** The two readings side by side. `method` is the one whose states the conflict is in. */
export function CounterexampleFigure({ found, method }: { found: Counterexample; method: string }): VNode {
  const bench = useBench();
  const outline = useOutline();
  const isWide = found.examples.some(({ form }) => widthOf(outline, form) + 26 * form.length > widestBeside);
  // The conflict is picked first, so that it is the one open on a return.
  const stepThrough = ({ input, choices, step }: NonNullable<Example["run"]>) => {
    bench.select({ key: found.key }, found.state);
    bench.change({ view: "parse", method, input, choices, step: step + 1 });
  };
  return (
    <div class="counterexample">
      <p>
        <Sentence phrase={found.caption} />
      </p>
      {found.isUnifying && <Forms example={found.examples[0]} />}
      <div class={classes("readings", isWide && "wide")}>
        {found.examples.map((example, side) => (
          <Reading key={side} example={example} onRun={stepThrough} withForms={!found.isUnifying} />
        ))}
      </div>
    </div>
  );
}
