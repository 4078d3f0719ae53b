import type { VNode } from "preact";
import type { Step } from "../../../wasm/api.ts";
import { engine } from "../../engine/engine.ts";
import type { ParseRecipe } from "../../engine/protocol.ts";
import { ActionText } from "../../parts/actions.tsx";
import { LongTable } from "../../parts/long-table.tsx";
import { Sym } from "../../parts/symbols.tsx";
import type { TableResult } from "../../state/workbench.ts";
import { isGoto } from "../table/grid.tsx";
import { arranged, stackNames, TokenText } from "./stacks.tsx";

const depth = 6;

function StackText({ step }: { step: Step }): VNode {
  return (
    <span class="log-stack">
      <span>
        {step.leftDepth > depth ? "…" : <sub>0</sub>}
        {step.left.map(({ node, symbol, state }) => (
          <span key={node}>
            {" "}
            <Sym id={symbol} />
            <sub>{state}</sub>
          </span>
        ))}
      </span>
    </span>
  );
}

function InputText({ step }: { step: Step }): VNode {
  return (
    <>
      {step.right.map(({ node, symbol }) => [<Sym key={node} id={symbol} />, " "])}
      {step.input.map((token) => [<TokenText key={`t${token.token}`} token={token} />, " "])}
      {step.unread > depth && "…"}
    </>
  );
}

interface Props {
  table: TableResult;
  twoStacks: boolean;
  recipe: ParseRecipe;
  count: number;
  current: number;
  onPick: (index: number) => void;
}

/** The classic log: stack, input and action, a row a step. */
export function Log({ table, twoStacks, recipe, count, current, onPick }: Props): VNode {
  return (
    <LongTable
      class="log"
      label="Parse log"
      headings={["Step", ...stackNames(twoStacks), "Action"]}
      count={count}
      source={recipe}
      load={(from, length, signal) => engine.ask(recipe, { signal }).steps(from, length, depth)}
      cells={(step) => [
        step.index + 1,
        <StackText key="stack" step={arranged(step, twoStacks)} />,
        <InputText key="input" step={arranged(step, twoStacks)} />,
        <ActionText key="action" action={step.action} isGoto={!twoStacks && isGoto(table, step.key)} />,
      ]}
      rowClass={(step) => step.index === current && "current"}
      current={current}
      onPick={(step) => onPick(step.index)}
    />
  );
}
