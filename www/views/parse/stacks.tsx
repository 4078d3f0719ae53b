import type { VNode } from "preact";
import type { Frame, Step, Token } from "../../../wasm/api.ts";
import { classes, grouped } from "../../parts/format.ts";
import { useSliding } from "../../parts/sliding.ts";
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

/** The stack and the input with their tops facing each other. What the step will take is marked. */
export function Stacks({ step }: { step: Step }): VNode {
  const { rules } = useOutline();
  const strip = useSliding<HTMLElement>(step.index, step);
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
