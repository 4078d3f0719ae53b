import { expect, test } from "vitest";
import { expressions, lrlab } from "./support.js";

const sum = "E -> E + E | n\n";

test("table -f summary and -f json have the documented fields", () => {
  expect(lrlab(["table", "-", "-f", "summary"], expressions).json()).toEqual({
    version: 1,
    method: "lalr",
    k: 1,
    states: 12,
    shift_reduce: 0,
    reduce_reduce: 0,
  });
  const table = lrlab(["table", "-", "-f", "json"], "%nonassoc <\nE -> E < E | E + E | n").json();
  expect(table).toMatchObject({ version: 1, terminals: ["<", "+", "n", "$end"], nonterminals: ["$accept", "E"] });
  expect(table.rules[0]).toEqual({ lhs: "$accept", rhs: ["E"] });
  expect(table.states[0].actions).toContainEqual({ on: ["E"], do: "shift", state: 1 });
  expect(table.states[1].actions).toContainEqual({ on: ["$end"], do: "accept" });
  expect(table.states[5].actions).toEqual([
    { on: ["<"], do: "error" },
    { on: ["+"], do: "shift", state: 4 },
    { on: ["+"], do: "reduce", rule: 1, backup: 0 },
    { on: ["$end"], do: "reduce", rule: 1, backup: 0 },
  ]);
  expect(table.settled).toEqual([{ state: 5, on: ["<"], rule: 1, as: "error" }]);
});

test("the dense table is sorted rows without errors", () => {
  const rows = lrlab(["table", "-", "-m", "slr", "-f", "dense"], expressions).stdout.trim().split("\n");
  expect(rows.length).toBe(1 + 45);
  expect(rows.slice(1, 9).map((row) => row.replaceAll("\t", " "))).toEqual([
    "0 ( 4 S",
    "0 id 5 S",
    "0 E 1 S",
    "0 T 2 S",
    "0 F 3 S",
    "1 + 6 S",
    "1 $end 0 A",
    "2 + 2 R",
  ]);
});

test("parse gives reductions, a tree, or the error", () => {
  const good = lrlab(["parse", "-", "--input", "id", "-f", "json", "--dense"], expressions);
  expect(good.status).toBe(0);
  expect(good.json()).toMatchObject({ accepted: true, reductions: [6, 4, 2], tree: { symbol: "E", rule: 2 } });
  const bad = lrlab(["parse", "-", "--input", "id + )", "-f", "json"], expressions);
  expect(bad.status).toBe(1);
  expect(bad.json()).toMatchObject({ accepted: false, error: { token: 2, expected: ["(", "id"] }, tree: null });
  expect(bad.stderr).toBe(
    "<input>:1:6: error: `)` cannot come here\n    id + )\n         ^\n    Expected `(` or `id`.\n",
  );
});

test("a table that would loop is stopped with a message", () => {
  const { status, stderr } = lrlab(["parse", "-", "-m", "lr0", "--input", "b"], "S -> A S b | a\nA -> ε");
  expect(status).toBe(1);
  expect(stderr).toContain("would loop for ever");
});

test("sets", () => {
  expect(lrlab(["sets", "-", "-f", "json"], "S -> A b\nA -> a | ε").json().nonterminals).toEqual([
    { name: "S", nullable: false, first: [["b"], ["a"]], follow: [["$end"]] },
    { name: "A", nullable: true, first: [[], ["a"]], follow: [["b"]] },
  ]);
});

test.each([
  [0, ["table", "-"], `%expect 1\n${sum}`, ""],
  [1, ["table", "-"], sum, "1 shift/reduce conflict"],
  [2, ["table", "-"], "S -> 'a", "<stdin>:1:6: error: "],
  [2, ["table", "no-such-file"], "", "cannot read no-such-file"],
  [2, ["table", "tests"], "", "cannot read tests"],
  [2, ["table", "-", "-m", "best"], sum, "best"],
  [2, ["table", "-", "-m", "slr", "-k", "2"], sum, "k"],
  [2, ["parse", "-"], sum, "--input"],
  [2, [], "", "subcommand"],
  [2, ["tabel", "-"], sum, "no command `tabel`"],
  [2, ["ll1", "-", "-k", "2"], sum, "-k"],
  [2, ["link", "-", "-m", "slr", "-k", "3"], sum, "no choice of k"],
  [2, ["link", "-", "--view", "bogus"], sum, "bogus"],
  [2, ["transform", "-", "inline", "Q"], sum, "`Q` cannot be inlined"],
  [0, ["transform", "-", "left-factor"], `%left +\n${sum}`, "precedence lines may not"],
  [1, ["ll1", "-", "-i", "a c"], "S -> a S b | ε", "<input>:1:3: error: `c` is no token"],
  [3, ["table", "-", "--max-states", "3"], sum, "--max-states"],
  [3, ["table", "-", "--max-memory", "100B"], sum, "--max-memory"],
])("status %i for %j", (status, words, input, message) => {
  const result = lrlab(words, input);
  expect(result.status).toBe(status);
  expect(result.stderr).toContain(message);
  expect(result.stdout === "").toBe(status > 1);
});

test.each(["table", "parse", "sets"])("%s has help", (command) => {
  expect(lrlab([command, "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--format") });
});
