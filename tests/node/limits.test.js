// Each limit, and large input below it, under a cap on memory and processor time. The caps are far above the need: they
// are there to turn a blow-up into a failure, not to measure speed.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lab, withTable } from "./support.js";

function capped(words, input, megabytes = 1500) {
  const script = `ulimit -v ${megabytes * 1024} -t 60 -s 1024; exec build/native/lrlab "$@"`;
  return spawnSync("bash", ["-c", script, "-", ...words], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
}

function scratch(name, content) {
  mkdirSync("build/scratch", { recursive: true });
  writeFileSync(`build/scratch/${name}`, content);
  return `build/scratch/${name}`;
}

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const explosive = lines(24, (i) => `S -> a${i} S B${i} | c\nB${i} -> b${i} | ε`);
const summary = ["-", "-f", "summary"];

test.each([
  ["16 MB", ["table", ...summary], `S -> ${"a ".repeat(9e6)}`],
  ["1,000", ["table", ...summary, "--notation", "ebnf"], `S -> ${"(".repeat(1e6)}a`],
  ["500,000 states", ["table", ...summary, "-m", "lr"], explosive],
  ["100 MB", ["table", ...summary, "-m", "lalr", "-k", "8", "--max-memory", "100M"], explosive],
  ["1,024 MB", ["sets", "-", "-k", "8"], explosive],
  [
    "memory limit",
    ["parse", ...summary, "--input", "", "--max-memory", "100"],
    `${lines(60, (i) => `A${i} -> A${i + 1} A${i + 1}`)}\nA60 -> ε`,
  ],
])("the limit of %s is a refusal", (limit, words, input) => {
  const { status, stderr, stdout } = capped(words, input, 2500);
  expect({ status, stdout }).toEqual({ status: 3, stdout: "" });
  expect(stderr).toContain(limit);
});

test("ten million tokens parse, and one more is refused", () => {
  const parse = (count) =>
    capped(["parse", ...summary, "--input-file", scratch("long", "a ".repeat(count))], "S -> S a | a", 2500);
  expect(JSON.parse(parse(1e7).stdout)).toMatchObject({ accepted: true, tokens: 1e7 });
  expect(parse(1e7 + 1)).toMatchObject({ status: 3, stderr: expect.stringContaining("10 million") });
});

const large = {
  "a 10,000-symbol rule": [`S -> ${"a ".repeat(1e4)}`, "a ".repeat(1e4)],
  "a 100,000-rule chain": [`${lines(1e5, (i) => `A${i} -> A${i + 1}`)}\nA100000 -> a b`, "a b"],
  "a chain with 100,000 terminals": [
    `${lines(1e5, (i) => `A${i} -> t${i} A${i + 1}`)}\nA100000 -> ε`,
    lines(1e5, (i) => `t${i}`),
  ],
  "a million nested braces in an action": [`%%\ns: 'a' ${"{".repeat(1e6)}${"}".repeat(1e6)};`, "a"],
  "input nested 200,000 deep": ["S -> ( S ) | x", `${"(".repeat(2e5)}x${")".repeat(2e5)}`],
  "a pattern that backtracking would choke on": [
    "%token B /(a|aa)*b/\n%token A /a/\nS -> S A | A | B",
    "a".repeat(5e5),
  ],
};

test.each(Object.keys(large))("%s overflows no stack, in either build", (name) => {
  const [text, input] = large[name];
  const file = scratch("input", input);
  for (const { name: method, isTwoStack } of lab.methods()) {
    if (isTwoStack && name.includes("chain")) continue; // their contexts grow with the square of a chain
    const { stdout } = capped(["parse", ...summary, "-m", method, "--input-file", file], text);
    if (method !== "lr0" || !name.includes("terminals")) expect(JSON.parse(stdout).accepted, method).toBe(true);
  }
  expect(JSON.parse(capped(["check", "-", "-f", "json"], text).stdout).class).toMatch(/^(lr0|slr)$/);
  const written = withTable(text, {}, (table) => table.parse(input).write("json"));
  expect(written.startsWith('{"version":1,"accepted":true')).toBe(true);
});
