import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Frame, Step, Token } from "../../../wasm/api.ts";
import { classes, grouped } from "../../parts/format.ts";
import { Sym, useOutline } from "../../parts/symbols.tsx";

/** A token keeps its identity as it moves from the input to the stack, so it can be seen to slide. */
const identity = (piece: Frame | Token): string =>
  piece.token === undefined ? `n${(piece as Frame).node}` : `t${piece.token}-${piece.symbol}`;

export function TokenText({ token }: { token: Token }): VNode {
  return token.symbol === null ? (
    <span class="terminal unknown">{token.text.slice(0, 24)}</span>
  ) : (
    <Sym id={token.symbol} />
  );
}

/** Slides each tile from where it was at the last step, and lets new ones grow in. */
function useSliding(step: Step) {
  const strip = useRef<HTMLElement>(null);
  const last = useRef({ index: step.index, places: new Map<string, number>() });
  useLayoutEffect(() => {
    const isAnimated =
      Math.abs(step.index - last.current.index) === 1 && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const places = new Map<string, number>();
    const tiles = [...(strip.current?.querySelectorAll<HTMLElement>("[data-piece]") ?? [])];
    for (const tile of tiles) places.set(tile.dataset.piece ?? "", tile.offsetLeft);
    for (const tile of isAnimated ? tiles : []) {
      const [before, now = 0] = [last.current.places, places].map((map) => map.get(tile.dataset.piece ?? ""));
      const start =
        before === undefined ? { opacity: 0, transform: "scale(0.5)" } : { transform: `translateX(${before - now}px)` };
      tile.animate([start, {}], { duration: 280, easing: "ease-out" });
    }
    last.current = { index: step.index, places };
  }, [step]);
  return strip;
}

/** The stack and the input with their tops facing each other. What the step will take is marked. */
export function Stacks({ step }: { step: Step }): VNode {
  const { rules } = useOutline();
  const strip = useSliding(step);
  const { action, left, right, input } = step;
  const handle = action.do === "reduce" ? (rules[action.rule]?.rhs.length ?? 0) : 0;
  const looked = step.key?.length ?? 1;
  const ahead = (place: number) =>
    place < looked && (action.do === "error" || action.do === "discard" ? "wrong" : "ahead");
  const hiddenInput = step.unread - input.length;
  return (
    <section ref={strip} class="stacks" aria-label="Stack and input">
      <div class="half left">
        <h3>Stack</h3>
        <ol aria-label="Stack">
          {step.leftDepth > left.length ? (
            <li class="hint">{grouped(step.leftDepth - left.length)} more</li>
          ) : (
            <li class="tile bottom">
              <sub>0</sub>
            </li>
          )}
          {left.map((frame, place) => (
            <li
              key={identity(frame)}
              data-piece={identity(frame)}
              class={classes(
                "tile",
                left.length - place <= handle && "handle",
                action.do === "pop" && place === left.length - 1 && "wrong",
              )}
            >
              <Sym id={frame.symbol} />
              <sub>{frame.state}</sub>
            </li>
          ))}
        </ol>
      </div>
      <div class="half right">
        <h3>Input</h3>
        <ol aria-label="Input">
          {right.map((frame, place) => (
            <li key={identity(frame)} data-piece={identity(frame)} class={classes("tile made", ahead(place))}>
              <Sym id={frame.symbol} />
            </li>
          ))}
          {input.map((token, place) => (
            <li key={identity(token)} data-piece={identity(token)} class={classes("tile", ahead(right.length + place))}>
              <TokenText token={token} />
            </li>
          ))}
          {hiddenInput > 0 && <li class="hint">{grouped(hiddenInput)} more</li>}
        </ol>
      </div>
    </section>
  );
}
