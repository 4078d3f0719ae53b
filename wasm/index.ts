// The entry of the npm package.
import { Lab } from "./api.ts";

export * from "./api.ts";

/** Set by scripts/build-package.js. As a literal here, the bundler would inline the file. */
declare const wasmFile: string;
declare const process: { getBuiltinModule(name: string): { readFileSync(path: URL): BufferSource } };

/** Loads the core from the file beside this one, in Node or a browser. */
export async function load(): Promise<Lab> {
  const url = new URL(wasmFile, import.meta.url);
  if (url.protocol === "file:") return Lab.load(process.getBuiltinModule("node:fs").readFileSync(url));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded (status ${response.status})`);
  return Lab.load(await response.arrayBuffer());
}
