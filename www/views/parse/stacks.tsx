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

export const stackNames = (twoStacks: boolean): [string, string] =>
  twoStacks ? ["Left stack", "Right stack"] : ["Stack", "Input"];

/** With one stack, the nonterminal that a reduction has made lies on it, waiting for the state that its goto gives. */
export function arranged(step: Step, twoStacks: boolean): Step {
  const [made, ...right] = step.right;
  if (twoStacks || !made || made.token !== undefined) return step;
  return { ...step, left: [...step.left, made], leftDepth: step.leftDepth + 1, right, key: [] };
}

/** The stack and the input with their tops facing each other. What the step will take is marked. */
export function Stacks(props: { step: Step; twoStacks: boolean }): VNode {
  const step = arranged(props.step, props.twoStacks);
  const [leftName, rightName] = stackNames(props.twoStacks);
  const { rules } = useOutline();
  const strip = useSliding<HTMLElement>(step.index, props.step);
  const { action, left, right, input } = step;
  const handle = action.do === "reduce" ? (rules[action.rule]?.rhs.length ?? 0) : 0;
  const backup = action.do === "reduce" ? action.backup : 0;
  const roleAt = (depth: number) => (depth <= backup ? "handed" : depth <= backup + handle && "handle");
  const looked = step.key?.length ?? 1;
  const ahead = (place: number) =>
    place < looked && (action.do === "error" || action.do === "discard" ? "wrong" : "ahead");
  const hiddenInput = step.unread - input.length;
  return (
    <section ref={strip} class="stacks" aria-label="Stack and input">
      <div class="half left">
        <h3>{leftName}</h3>
        <ol aria-label={leftName}>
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
                frame.state === undefined ? "made ahead" : roleAt(left.length - place),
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
        <h3>{rightName}</h3>
        <ol aria-label={rightName}>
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
