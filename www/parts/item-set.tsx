import type { VNode } from "preact";
import type { MarkedItem, Word } from "../../wasm/api.ts";
import { useBench } from "../state/workbench.ts";
import { classes, countOf } from "./format.ts";
import { Arrow, RightSide, Sym, Symbols, useOutline, Words } from "./symbols.tsx";

interface Props {
  items: MarkedItem[];
  /** How many more there are. */
  hidden?: number;
  lookaheads?: boolean;
  onAsk?: (item: MarkedItem, lookahead: Word) => void;
}

/** Items with their arrows in line: the kernel on top, the closure shaded below a rule. */
export function ItemSet({ items, hidden = 0, lookaheads = true, onAsk }: Props): VNode {
  const { rules } = useOutline();
  const litRule = useBench().selection.value.rule;
  return (
    <div class="items">
      {items.map((item, index) => (
        <div
          key={index}
          class={classes("item", item.isKernel ? "kernel" : "closure", item.mark, item.rule === litRule && "lit")}
          data-rule={item.rule}
        >
          <span class="lhs">
            <Sym id={rules[item.rule]?.lhs ?? -1} />
          </span>
          <span class="rhs">
            <Arrow />
            <RightSide rule={item.rule} dot={item.dot} />
            {item.backup && (
              <span class="backup" title="Shifted ahead, to be handed back">
                + <Symbols word={item.backup} />
              </span>
            )}
          </span>
          <span class="lookaheads">
            {lookaheads && item.lookaheads && (
              <Words set={item.lookaheads} isTerse onAsk={onAsk && ((word) => onAsk(item, word))} />
            )}
            {item.gained && (
              <ins class="gained">
                <Words set={item.gained} isTerse />
              </ins>
            )}
          </span>
        </div>
      ))}
      {hidden > 0 && <div class="more">and {countOf(hidden, "more item")}</div>}
    </div>
  );
}
