import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { TransformationName } from "../../../wasm/api.ts";
import { backgroundEngine, engine } from "../../engine/engine.ts";
import { type GrammarRecipe, smallBudget } from "../../engine/protocol.ts";
import { useQuery } from "../../engine/use-query.ts";
import { countOf, labelAt, nounOf, sentenceCase } from "../../parts/format.ts";
import { OutlineContext, Prose } from "../../parts/symbols.tsx";
import { type GrammarResult, optionsFor, useBench } from "../../state/workbench.ts";
import { RuleList } from "../overview/rule-list.tsx";

const labels: Record<TransformationName, string> = {
  "remove-left-recursion": "Remove left recursion",
  "left-factor": "Left-factor",
  "remove-empty": "Remove empty rules",
  "remove-unit": "Remove unit rules",
  "remove-useless": "Remove useless rules",
  inline: "Inline",
};

/** How each rung of the ladder fares before and after. */
function Ladders({ grammars }: { grammars: GrammarRecipe[] }): VNode {
  const bench = useBench();
  const k = bench.k.value;
  const { value: rows = [] } = useQuery(
    async (signal) => {
      const row = async (
        label: string,
        outcome: (from: GrammarRecipe) => Promise<{ size?: string; conflicts: number }>,
      ) => ({ label, outcomes: await Promise.all(grammars.map((from) => outcome(from).catch(() => null))) });
      return Promise.all([
        row("LL(1)", async (from) => ({ conflicts: await backgroundEngine.ask(from, { signal }).ll1Conflicts() })),
        ...bench.methods.value.map((method) =>
          row(labelAt(method, k), async (from) => {
            const options = { ...optionsFor(method, { k, mergeNodes: false }), ...smallBudget };
            const summary = await backgroundEngine.ask({ kind: "table", from, options }, { signal }).describe();
            return { size: countOf(summary.states, nounOf(summary)), conflicts: summary.conflictCells };
          }),
        ),
      ]);
    },
    [...grammars, k],
  );
  return (
    <table class="booktabs ladders" aria-label="The ladder before and after">
      <thead>
        <tr>
          <th scope="col">Method</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, outcomes }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {outcomes.map((outcome, index) => (
              <td key={index} class={!outcome ? "hint" : outcome.conflicts > 0 ? "problem" : "fine"}>
                {!outcome
                  ? "large"
                  : outcome.conflicts > 0
                    ? countOf(outcome.conflicts, "conflict")
                    : `✓ ${outcome.size ?? ""}`}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function TransformView({ grammar: { recipe, outline } }: { grammar: GrammarResult }): VNode {
  const bench = useBench();
  const [name, setName] = useState<TransformationName>("remove-left-recursion");
  const [picked, setPicked] = useState("");
  const inlinable =
    useQuery((signal) => engine.ask(recipe, { signal }).inlinable(), [recipe]).value?.map(
      (id) => outline.symbols[id]?.name ?? "",
    ) ?? [];
  const symbol = inlinable.includes(picked) ? picked : (inlinable[0] ?? "");
  const {
    value: preview,
    failure,
    isFresh,
  } = useQuery(
    async (signal) => {
      const text = await engine.ask(recipe, { signal }).transform(name, symbol);
      const after: GrammarRecipe = { kind: "grammar", text, notation: "" };
      const isSame = text === (await engine.ask(recipe, { signal }).write("arrows"));
      return { after, isSame, outline: (await engine.ask(after, { signal }).describe()).outline };
    },
    [recipe, name, symbol],
  );
  return (
    <div class="sheet">
      <div class="chips">
        {Object.entries(labels).map(([key, label]) => (
          <button
            key={key}
            type="button"
            class="button"
            aria-pressed={key === name}
            disabled={key === "inline" && !symbol}
            onClick={() => setName(key as TransformationName)}
          >
            {label}
          </button>
        ))}
        {name === "inline" && (
          <select
            aria-label="Nonterminal to inline"
            value={symbol}
            onChange={(event) => setPicked(event.currentTarget.value)}
          >
            {inlinable.map((option) => (
              <option key={option}>{option}</option>
            ))}
          </select>
        )}
      </div>
      {failure && (
        <p class="problem">
          <Prose text={sentenceCase(failure.message)} />.
        </p>
      )}
      {preview?.isSame && <p class="hint">This leaves the grammar as it is.</p>}
      {preview && !preview.isSame && (
        <>
          <div class="heading">
            <p class="hint">A preview. The new rules derive the same sentences; comments and actions are left out.</p>
            <button
              type="button"
              class="button primary"
              disabled={!isFresh || recipe.text !== bench.text.value}
              onClick={() => bench.edit(`${labels[name]}: done.`, { text: preview.after.text, notation: "" })}
            >
              Apply
            </button>
          </div>
          <div class="columns even">
            <div class="preview">
              <OutlineContext.Provider value={preview.outline ?? outline}>
                <RuleList />
              </OutlineContext.Provider>
            </div>
            <Ladders grammars={[recipe, preview.after]} />
          </div>
        </>
      )}
    </div>
  );
}
