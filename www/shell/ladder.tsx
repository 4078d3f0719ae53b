import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { TableSummary } from "../../wasm/api.ts";
import { backgroundEngine } from "../engine/engine.ts";
import { smallBudget } from "../engine/protocol.ts";
import { useQuery } from "../engine/use-query.ts";
import { Check } from "../parts/controls.tsx";
import { classes, conflictsText, countOf, labelAt, nounOf } from "../parts/format.ts";
import { Icon, IconButton } from "../parts/icons.tsx";
import { optionsFor, useBench, type Workbench } from "../state/workbench.ts";

/** Null where the small budget was not enough. */
type Rungs = Record<string, TableSummary | null>;

/** Lets a burst of typing pass first. */
const delay = 120;

/** Builds the methods that are not on show, one after another, once the chosen one is done. */
function useRungs(bench: Workbench): { rungs: Rungs; fresh: Set<string> } {
  const from = bench.grammar.value?.recipe;
  const k = bench.k.value;
  const methods = bench.methods.value;
  const mergeNodes = bench.mergeNodes.value;
  const [filled, setFilled] = useState({ from, k, rungs: {} as Rungs, fresh: new Set<string>() });
  useEffect(() => {
    if (!from) return;
    const work = new AbortController();
    const fill = async () => {
      const fresh = new Set<string>();
      for (const method of methods) {
        const { name } = method;
        const options = { ...optionsFor(method, { k, mergeNodes }), ...smallBudget };
        const table = backgroundEngine.ask({ kind: "table", from, options }, { signal: work.signal });
        const summary = await table.describe().catch(() => null);
        if (work.signal.aborted) return;
        setFilled(({ rungs }) => ({ from, k, rungs: { ...rungs, [name]: summary }, fresh: fresh.add(name) }));
      }
    };
    const timer = setTimeout(fill, delay);
    return () => {
      clearTimeout(timer);
      work.abort();
    };
  }, [from, k, mergeNodes, methods]);

  const rungs = { ...filled.rungs };
  const fresh = new Set(filled.from === from && filled.k === k ? filled.fresh : []);
  const shown = bench.table.value?.summary;
  if (shown && bench.status.value.is === "ready") {
    rungs[shown.method] = shown;
    fresh.add(shown.method);
  }
  return { rungs, fresh };
}

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 }).format;

function Outcome({ summary }: { summary: TableSummary | null | undefined }): VNode {
  if (!summary) return <span class="rung-states wide">{summary === null ? "large: pick to build" : "…"}</span>;
  const { shiftReduce, reduceReduce } = summary;
  const counts = [shiftReduce > 0 && `${compact(shiftReduce)} s/r`, reduceReduce > 0 && `${compact(reduceReduce)} r/r`];
  return (
    <>
      <span class="rung-states">{countOf(summary.states, nounOf(summary))}</span>
      <span
        class={classes("rung-verdict", summary.conflictCells > 0 ? "bad" : "good")}
        title={conflictsText(summary)}
        role="img"
        aria-label={conflictsText(summary)}
      >
        {summary.conflictCells > 0 ? counts.filter(Boolean).join(", ") : <Icon name="check" />}
      </span>
    </>
  );
}

/** LL(1) is no LR method to choose, so its rung leads to a view. */
function TopDownRung(): VNode {
  const bench = useBench();
  const from = bench.grammar.value?.recipe;
  const conflicts = useQuery((signal) => from && backgroundEngine.ask(from, { signal }).ll1Conflicts(), [from]).value;
  return (
    <button
      type="button"
      class="rung top-down"
      title="Show the LL(1) table"
      onClick={() => bench.change({ view: "ll1" })}
    >
      <span class="rung-name">LL(1), top-down</span>
      {conflicts !== undefined && (
        <span
          class={classes("rung-verdict", conflicts > 0 ? "bad" : "good")}
          role="img"
          aria-label={countOf(conflicts, "conflict")}
        >
          {conflicts > 0 ? countOf(conflicts, "cell") : <Icon name="check" />}
        </span>
      )}
    </button>
  );
}

export function Ladder(): VNode {
  const bench = useBench();
  const { rungs, fresh } = useRungs(bench);
  const methods = bench.methods.value;
  const chosen = bench.method.value;
  const mostK = Math.max(1, ...methods.map(({ maxK }) => maxK));
  const k = Math.min(bench.k.value, mostK);
  const [isOpen] = useState(() => matchMedia("(min-width: 860px)").matches);
  const isInvalid = bench.status.value.is === "invalid";
  return (
    <div class="ladder">
      <details open={isOpen}>
        <summary>
          <Icon name="down" />
          Method <strong>{chosen && labelAt(chosen, k)}</strong>
        </summary>
        <div class="rungs" role="radiogroup" aria-label="Method">
          {methods.map((method, index) => [
            method.family !== methods[index - 1]?.family && (
              <div key={method.family} class="family">
                {method.family}
              </div>
            ),
            <label
              key={method.name}
              class={classes("rung", (isInvalid || !fresh.has(method.name)) && "outdated")}
              title={method.summary}
              data-method={method.name}
            >
              <input
                type="radio"
                name="method"
                checked={method === chosen}
                onChange={() => bench.change({ method: method.name })}
              />
              <span class="rung-name">{labelAt(method, k)}</span>
              <Outcome summary={rungs[method.name]} />
            </label>,
          ])}
          <TopDownRung />
        </div>
        {chosen?.isTwoStack && (
          <Check
            label="Merge nodes"
            value={bench.mergeNodes.value}
            onChange={(mergeNodes) => bench.change({ mergeNodes })}
          />
        )}
      </details>
      {mostK > 1 && (
        <div class="k-control" title="Symbols of lookahead">
          <IconButton
            icon="minus"
            label="Less lookahead"
            isIdle={k === 1}
            onClick={() => bench.change({ k: Math.max(1, k - 1) })}
          />
          <span aria-live="polite">
            <i>k</i> = {k}
          </span>
          <IconButton
            icon="plus"
            label="More lookahead"
            isIdle={k === mostK}
            onClick={() => bench.change({ k: Math.min(mostK, k + 1) })}
          />
        </div>
      )}
    </div>
  );
}
