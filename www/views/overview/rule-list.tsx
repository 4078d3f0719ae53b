import type { VNode } from "preact";
import { usePages } from "../../parts/controls.tsx";
import { classes } from "../../parts/format.ts";
import { Arrow, RightSide, Sym, useOutline } from "../../parts/symbols.tsx";
import { useBench } from "../../state/workbench.ts";

/** The rules as they were read, with their numbers. */
export function RuleList({ pageSize = 60 }: { pageSize?: number }): VNode {
  const bench = useBench();
  const { rules } = useOutline();
  const lit = bench.selection.value.rule;
  const { from, pager } = usePages(rules.length, pageSize, lit);
  return (
    <section>
      <div class="heading">
        <h3>Rules</h3>
        {pager}
      </div>
      <ol class="rule-list" aria-label="Rules">
        {rules.slice(from, from + pageSize).map(({ lhs }, index) => (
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
