import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { engine } from "../../engine/engine.ts";
import { useQuery } from "../../engine/use-query.ts";
import { Rule } from "../../parts/symbols.tsx";
import { type TableResult, useBench } from "../../state/workbench.ts";

const mostHits = 30;

/** Finds a state by its number, or by a symbol in its kernel. */
export function Search({ table }: { table: TableResult }): VNode {
  const bench = useBench();
  const { recipe, outline, summary } = table;
  const [text, setText] = useState("");
  const wanted = text.trim();
  const number = /^\d+$/.test(wanted) && Number(wanted) < summary.states ? Number(wanted) : undefined;
  const exact = outline.symbols.findIndex(({ name, alias }) => name === wanted || alias === wanted);
  const symbol =
    exact >= 0 ? exact : outline.symbols.findIndex(({ name }) => name.toLowerCase().startsWith(wanted.toLowerCase()));
  const isBySymbol = wanted !== "" && symbol >= 0;
  const hits =
    useQuery(
      (signal) => (isBySymbol ? engine.ask(recipe, { signal }).search(symbol, mostHits) : undefined),
      [recipe, symbol, isBySymbol],
    ).value ?? [];
  const go = (state: number | undefined) => {
    if (state === undefined) return;
    bench.select({}, state);
    setText("");
  };
  return (
    <div class="search">
      <input
        type="search"
        aria-label="Find a state"
        placeholder="Find a state or symbol"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && go(number ?? hits[0]?.state)}
      />
      {wanted !== "" && (
        <ul class="hits">
          {number !== undefined && (
            <li>
              <button type="button" onClick={() => go(number)}>
                State {number}
              </button>
            </li>
          )}
          {hits.map(({ state, rule, dot }) => (
            <li key={state}>
              <button type="button" onClick={() => go(state)}>
                <b>{state}</b> <Rule id={rule} dot={dot} />
              </button>
            </li>
          ))}
          {number === undefined && !isBySymbol && <li class="hint">No such state or symbol.</li>}
        </ul>
      )}
    </div>
  );
}
