import type { VNode } from "preact";
import { engine } from "../../engine/engine.ts";
import { useQuery } from "../../engine/use-query.ts";
import { usePages } from "../../parts/controls.tsx";
import { nounOf, sentenceCase } from "../../parts/format.ts";
import { Sentence, Symbols } from "../../parts/symbols.tsx";
import { type TableResult, useBench } from "../../state/workbench.ts";

const pageSize = 20;

/** The cells that precedence decided, each with its reason. */
export function Settled({ table }: { table: TableResult }): VNode {
  const bench = useBench();
  const { recipe, summary } = table;
  const { from, pager } = usePages(summary.settledCells, pageSize);
  const { value: cells = [] } = useQuery(
    (signal) => engine.ask(recipe, { signal }).settled(from, pageSize),
    [recipe, from],
  );
  return (
    <section>
      <div class="heading">
        <h3>Settled by precedence</h3>
        {pager}
      </div>
      <table class="booktabs">
        <thead>
          <tr>
            <th scope="col">{sentenceCase(nounOf(summary))}</th>
            <th scope="col">Ahead</th>
            <th scope="col">Ruling</th>
          </tr>
        </thead>
        <tbody>
          {cells.map(({ state, key, rulings }) => (
            <tr key={`${state} ${key}`}>
              <th scope="row">
                <button
                  type="button"
                  class="state-link"
                  title="Show this cell"
                  onClick={() => bench.showCell(state, key)}
                >
                  {state}
                </button>
              </th>
              <td>
                <Symbols word={key} />
              </td>
              <td class="lines">
                {rulings.map((ruling) => (
                  <span key={ruling}>
                    <Sentence phrase={ruling} />
                  </span>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
