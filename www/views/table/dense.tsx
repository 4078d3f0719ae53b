import type { VNode } from "preact";
import type { Action } from "../../../wasm/api.ts";
import { engine } from "../../engine/engine.ts";
import { useQuery } from "../../engine/use-query.ts";
import { shortAction } from "../../parts/actions.tsx";
import { sameWord } from "../../parts/format.ts";
import { LongTable } from "../../parts/long-table.tsx";
import { Symbols } from "../../parts/symbols.tsx";
import { type TableResult, useBench } from "../../state/workbench.ts";

const resultOf = (action: Action): string => shortAction(action, true).replace(/^[a-z]+/, "") || "0";

/** The same table as sorted rows, without the empty cells. */
export function Dense({ table, size }: { table: TableResult; size: number }): VNode {
  const bench = useBench();
  const { recipe } = table;
  const state = bench.state.value;
  const { key } = bench.selection.value;
  const wanted = key === undefined && state !== null && state < table.summary.states ? state : null;
  const start = useQuery(
    (signal) => (wanted === null ? undefined : engine.ask(recipe, { signal }).denseOffset(wanted)),
    [recipe, wanted],
  );
  return (
    <LongTable
      class="dense"
      label="Dense table"
      headings={["State", "Symbol", "Result", "Action"]}
      count={size}
      source={recipe}
      load={(from, count, signal) => engine.ask(recipe, { signal }).denseRows(from, count)}
      cells={(row) => [
        row.state,
        <Symbols key="key" word={row.key} />,
        resultOf(row.action),
        <b key="action" class={row.action.do}>
          {row.action.do.charAt(0).toUpperCase()}
        </b>,
      ]}
      rowClass={(row) =>
        row.state === state ? (sameWord(row.key, key) ? "current" : "crossed") : row.state % 2 === 1 && "odd"
      }
      current={start.value}
      onPick={(row) => bench.select({ key: row.key }, row.state)}
    />
  );
}
