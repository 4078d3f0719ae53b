import type { VNode } from "preact";
import { engine } from "../../engine/engine.ts";
import { useQuery } from "../../engine/use-query.ts";
import { ActionText } from "../../parts/actions.tsx";
import { usePages } from "../../parts/controls.tsx";
import { conflictsText } from "../../parts/format.ts";
import { Sentence, Symbols } from "../../parts/symbols.tsx";
import { type TableResult, useBench } from "../../state/workbench.ts";

const pageSize = 30;

function Contests({ table, kind }: { table: TableResult; kind: "conflicts" | "settled" }): VNode {
  const bench = useBench();
  const { recipe, summary } = table;
  const { from, pager } = usePages(kind === "settled" ? summary.settledCells : summary.conflictCells, pageSize);
  const { value: contests = [] } = useQuery(
    (signal) => engine.ask(recipe, { signal })[kind](from, pageSize),
    [recipe, from],
  );
  return (
    <section>
      <div class="heading">
        <h3>{kind === "settled" ? "Settled by precedence" : "Cells in conflict"}</h3>
        {pager}
      </div>
      <table class="booktabs">
        <thead>
          <tr>
            <th scope="col">State</th>
            <th scope="col">Ahead</th>
            <th scope="col">{kind === "settled" ? "Ruling" : "Actions; the first is taken"}</th>
          </tr>
        </thead>
        <tbody>
          {contests.map(({ state, key, actions, rulings }) => (
            <tr key={`${state} ${key}`}>
              <th scope="row">
                <button
                  type="button"
                  class="state-link"
                  title="Show this cell"
                  onClick={() => {
                    bench.select({ key }, state);
                    bench.change({ view: "table", dense: false });
                  }}
                >
                  {state}
                </button>
              </th>
              <td>
                <Symbols word={key} />
              </td>
              <td class="lines">
                {kind === "settled"
                  ? rulings.map((ruling) => (
                      <span key={ruling}>
                        <Sentence phrase={ruling} />
                      </span>
                    ))
                  : actions.map((action, index) => <ActionText key={index} action={action} />)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function ConflictsView({ table }: { table: TableResult }): VNode {
  const { summary } = table;
  return (
    <div class="sheet">
      <h2 class="verdict">
        The {summary.label} table has {conflictsText(summary)}.
      </h2>
      {summary.conflictCells > 0 && <Contests table={table} kind="conflicts" />}
      {summary.settledCells > 0 && <Contests table={table} kind="settled" />}
    </div>
  );
}
