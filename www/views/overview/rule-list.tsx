import type { VNode } from "preact";
import { usePages } from "../../parts/controls.tsx";
import { classes } from "../../parts/format.ts";
import { Arrow, RightSide, Sym, useOutline } from "../../parts/symbols.tsx";
import { useBench } from "../../state/workbench.ts";

/** With a longer left side, aligned arrows would leave the right sides too little room. */
const longestAligned = 14;

/** The rules as they were read, with their numbers. */
export function RuleList({ pageSize = 60 }: { pageSize?: number }): VNode {
  const bench = useBench();
  const { rules, symbols } = useOutline();
  const lit = bench.selection.value.rule;
  const { from, pager } = usePages(rules.length, pageSize, lit);
  const shown = rules.slice(from, from + pageSize);
  const flows = shown.some(({ lhs }) => (symbols[lhs]?.name.length ?? 0) > longestAligned);
  return (
    <section>
      <div class="heading">
        <h3>Rules</h3>
        {pager}
      </div>
      <ol class={classes("rule-list", flows && "flowing")} aria-label="Rules">
        {shown.map(({ lhs }, index) => (
          <li key={from + index} class={classes(from + index === lit && "lit")} data-rule={from + index}>
            <button
              type="button"
              class="number"
              aria-label={`Select rule ${from + index}`}
              onClick={() => bench.select({ rule: from + index })}
            >
              {from + index}
            </button>
            <span class="lhs">
              <Sym id={lhs} />
            </span>
            <Arrow />
            <span>
              <RightSide rule={from + index} />
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}
