// Where the page's heavy parts come from.
import wasmUrl from "../../build/wasm/core.wasm?url";
import LayoutWorker from "../views/automaton/layout-worker.ts?worker";
import CoreWorker from "./worker.ts?worker";

export async function fetchCore(): Promise<ArrayBuffer> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`the engine could not be loaded (status ${response.status})`);
  return response.arrayBuffer();
}

export const startCoreWorker = (): Worker => new CoreWorker();
export const startLayoutWorker = (): Worker => new LayoutWorker();
