import type { VNode } from "preact";
import { engine } from "../../engine/engine.ts";
import type { ParseRecipe } from "../../engine/protocol.ts";
import { useQuery } from "../../engine/use-query.ts";
import { Sym } from "../../parts/symbols.tsx";

const mostForms = 150;
const longestForm = 40;

/** The symbol that is expanded next is underlined. */
export function Derivation({ recipe, order }: { recipe: ParseRecipe; order: "leftmost" | "rightmost" }): VNode {
  const forms = useQuery(
    (signal) => engine.ask(recipe, { signal }).derivation(order, mostForms),
    [recipe, order],
  ).value;
  if (forms?.length === 0) return <p class="hint placeholder">Only an accepted input has a derivation.</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ol class="derivation-forms" aria-label={`The ${order} derivation`} tabIndex={0}>
      {forms?.map(({ symbols, place = -1 }, index) => {
        const from = Math.max(0, place - longestForm / 2);
        return (
          <li key={index}>
            <span class="arrow">{index > 0 && "⇒"}</span>
            {from > 0 && " …"}
            {symbols.slice(from, from + longestForm).map((symbol, at) => [
              " ",
              from + at === place ? (
                <u key={at}>
                  <Sym id={symbol} />
                </u>
              ) : (
                <Sym key={at} id={symbol} />
              ),
            ])}
            {symbols.length === 0 && <span class="epsilon"> ε</span>}
            {symbols.length > from + longestForm && " …"}
          </li>
        );
      })}
      {forms?.at(-1)?.place !== undefined && <li class="hint">and more steps</li>}
    </ol>
  );
}
