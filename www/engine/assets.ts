// Where the site's heavy parts come from. Embeds and the offline file use packed-assets.ts instead.
import leanUrl from "../../build/wasm/core.wasm?url";
import wholeUrl from "../../build/wasm/lr-lab.wasm?url";
import LayoutWorker from "../views/automaton/layout-worker.ts?worker";
import CoreWorker from "./worker.ts?worker";

export const hasLeanModule: boolean = true;

export async function fetchModule(isWhole: boolean): Promise<BufferSource> {
  const response = await fetch(isWhole ? wholeUrl : leanUrl);
  if (!response.ok) throw new Error(`the engine could not be loaded (status ${response.status})`);
  return response.arrayBuffer();
}

export const startCoreWorker = async (): Promise<Worker> => new CoreWorker();
export const startLayoutWorker = async (): Promise<Worker> => new LayoutWorker();
