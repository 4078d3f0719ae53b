import { useEffect, useState } from "preact/hooks";
import type { TableSummary } from "../../wasm/api.ts";
import { backgroundEngine } from "../engine/engine.ts";
import { type GrammarRecipe, smallBudget } from "../engine/protocol.ts";
import { useQuery } from "../engine/use-query.ts";
import { optionsFor, useBench } from "./workbench.ts";

/** By method. Null where the small budget was not enough. */
export type Summaries = Record<string, TableSummary | null>;

/** Lets a burst of typing pass first. */
const delay = 120;

/** Builds every method in the background, one after another. `last` also has what is known from before a change. */
export function useSummaries(from: GrammarRecipe | undefined): { fresh: Summaries; last: Summaries } {
  const bench = useBench();
  const k = bench.k.value;
  const methods = bench.methods.value;
  const mergeNodes = bench.mergeNodes.value;
  const inputs = [from, k, mergeNodes, methods];
  const [filled, setFilled] = useState({ inputs, fresh: {} as Summaries, last: {} as Summaries });
  useEffect(() => {
    if (!from) return;
    const work = new AbortController();
    const fill = async () => {
      const fresh: Summaries = {};
      for (const method of methods) {
        const options = { ...optionsFor(method, { k, mergeNodes }), ...smallBudget };
        const table = backgroundEngine.ask({ kind: "table", from, options }, { signal: work.signal });
        fresh[method.name] = await table.describe().catch(() => null);
        if (work.signal.aborted) return;
        setFilled(({ last }) => ({ inputs, fresh: { ...fresh }, last: { ...last, ...fresh } }));
      }
    };
    const timer = setTimeout(fill, delay);
    return () => {
      clearTimeout(timer);
      work.abort();
    };
  }, inputs);
  return { fresh: inputs.every((input, i) => input === filled.inputs[i]) ? filled.fresh : {}, last: filled.last };
}

/** The cells of the LL(1) table that hold more than one rule. */
export function useLl1Conflicts(from: GrammarRecipe | undefined): number | undefined {
  return useQuery((signal) => from && backgroundEngine.ask(from, { signal }).ll1Conflicts(), [from]).value;
}
