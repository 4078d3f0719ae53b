// Builds build/package: the API as plain JavaScript with its types, and the WebAssembly beside it.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { bundle } from "./bundle.js";

const folder = "build/package";
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const define = { wasmFile: '"lr-lab.wasm"' };
writeFileSync(`${folder}/index.js`, (await bundle("wasm/index.ts", { format: "es", define })).code);
copyFileSync("build/wasm/lr-lab.wasm", `${folder}/lr-lab.wasm`);
execFileSync("tsc", ["-p", "wasm/tsconfig.json"], { stdio: "inherit" });
