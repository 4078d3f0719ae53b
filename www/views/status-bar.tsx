import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { defaultLimits } from "../../wasm/limits.ts";
import type { Failure } from "../engine/engine.ts";
import { countOf, grouped, sentenceCase } from "../parts/format.ts";
import { IconButton } from "../parts/icons.tsx";
import { Prose } from "../parts/symbols.tsx";
import { type Status, useBench } from "../state/workbench.ts";

const megabytes = (bytes: number): string => `${grouped(Math.round(bytes / 2 ** 20))} MB`;

function Working({ status }: { status: Status & { is: "working" } }): VNode | null {
  const bench = useBench();
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), 300);
    return () => clearTimeout(timer);
  }, []);
  if (!isSlow) return null;
  const { progress } = status;
  return (
    <div class="status working">
      <span class="spinner" />
      <span>Building…{progress && ` ${countOf(progress.states, "state")}, ${megabytes(progress.memory)}`}</span>
      <button type="button" class="button" onClick={() => bench.cancel()}>
        Cancel
      </button>
    </div>
  );
}

function Stopped({ failure }: { failure: Failure }): VNode {
  const bench = useBench();
  const limits = { ...defaultLimits, ...bench.limits.value };
  const ways: Partial<Record<Failure["reason"], [string, object]>> = {
    states: [`Go on to ${countOf(limits.maxStates * 4, "state")}`, { maxStates: limits.maxStates * 4 }],
    memory: [`Go on to ${megabytes(limits.maxMemory * 2)}`, { maxMemory: limits.maxMemory * 2 }],
    cancelled: ["Build again", {}],
    crash: ["Try again", {}],
  };
  const way = ways[failure.reason];
  return (
    <div class="status stopped">
      <span>
        {sentenceCase(failure.message)}.{bench.table.value && " The last table that was built is still shown."}
      </span>
      {way && (
        <button type="button" class="button" onClick={() => (bench.limits.value = { ...limits, ...way[1] })}>
          {way[0]}
        </button>
      )}
    </div>
  );
}

function Invalid(): VNode {
  const bench = useBench();
  const [first] = bench.diagnostics.value.list;
  return (
    <div class="status invalid">
      <span>
        {bench.text.value.trim() === "" ? (
          "Type a grammar, or pick one under Examples"
        ) : (
          <Prose text={`Line ${first?.line}: ${first?.message}`} />
        )}
        .{bench.table.value && " The last good result is still shown."}
      </span>
    </div>
  );
}

function UndoOffer(): VNode | null {
  const bench = useBench();
  const edit = bench.lastEdit.value;
  if (edit?.after !== bench.text.value) return null;
  return (
    <div class="status">
      <span>{edit.description}</span>
      <button type="button" class="button" onClick={() => bench.change(edit.before)}>
        Undo
      </button>
      <IconButton icon="close" label="Dismiss" onClick={() => (bench.lastEdit.value = null)} />
    </div>
  );
}

/** Says why the view is out of date, and what can be done about it. */
export function StatusBar(): VNode {
  const status = useBench().status.value;
  return (
    <div class="status-bar" role="status">
      {status.is === "working" && <Working status={status} />}
      {status.is === "stopped" && <Stopped failure={status.failure} />}
      {status.is === "invalid" && <Invalid />}
      {status.is === "ready" && <UndoOffer />}
    </div>
  );
}
