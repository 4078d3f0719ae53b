// Runs clang-tidy on every unit of the native build, and on the bindings with Emscripten's headers.
import { execFile, execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

const units = JSON.parse(readFileSync("build/native/compile_commands.json", "utf8"));
const emscripten = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
const jobs = [
  ["wasm/bindings.cpp", "wasm/tools.cpp", "--", "-std=c++20", "-Isrc", ...emscripten, "-fexceptions"],
  ...units.map(({ file }) => ["-p", "build/native", file]),
];

async function work() {
  for (let job = jobs.pop(); job; job = jobs.pop()) {
    await new Promise((done) => {
      execFile("clang-tidy", ["--quiet", "--config-file=.clang-tidy", ...job], { maxBuffer: 2 ** 28 }, (error, out) => {
        if (error) {
          console.error(out || error.message);
          process.exitCode = 1;
        }
        done();
      });
    });
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`clang-tidy checked ${units.length + 1} units`);
