import type { VNode } from "preact";
import type { Action, Step } from "../../wasm/api.ts";
import { Rule } from "./symbols.tsx";

/** As in a cell: `s4`, `r2`, `r3+1`, `acc`, or the bare state of a goto. */
export function shortAction(action: Action, isGoto: boolean): string {
  if (action.do === "shift") return `${isGoto ? "" : "s"}${action.state}`;
  if (action.do === "reduce") return `r${action.rule}${action.backup > 0 ? `+${action.backup}` : ""}`;
  return action.do === "accept" ? "acc" : "err";
}

export function ActionText({ action, isGoto = false }: { action: Step["action"]; isGoto?: boolean }): VNode {
  const verb = action.do === "shift" && isGoto ? "goto" : action.do;
  return (
    <span class="action">
      <span class={`verb ${verb}`}>
        {verb.replace("-", " ")}
        {action.do === "shift" && ` ${action.state}`}
        {action.do === "reduce" && ` ${action.rule}${action.backup > 0 ? ` + ${action.backup}` : ""}`}
      </span>
      {action.do === "reduce" && [" ", <Rule key="rule" id={action.rule} />]}
    </span>
  );
}
