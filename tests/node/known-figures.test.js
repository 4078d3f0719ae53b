// Figures from GNU Bison, against both builds.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { casesOf, corpus, lrlab, rowsOf, summaryOfBoth, withTable } from "./support.js";

const methodOfColumn = { lalr: "lalr", lr1: "lr" };

function checkFigures(text, row) {
  for (const [column, method] of Object.entries(methodOfColumn)) {
    if (row[`${column}_states`] === "-") continue;
    const { states, shift_reduce: sr, reduce_reduce: rr } = summaryOfBoth(text, method);
    for (const [name, found] of Object.entries({ states, sr, rr })) {
      const figure = `${column}_${name}`;
      if (figure in row) expect(found, figure).toBe(Number(row[figure]));
    }
  }
}

test.each(casesOf("classes.tsv"))("case $name", (row) => checkFigures(row.grammar, row));

describe.skipIf(!corpus)("the corpus", () => {
  const rows = corpus ? rowsOf(`${corpus}/expected.tsv`) : [{}];
  test.each(rows)("$file", (row) => checkFigures(readFileSync(`${corpus}/${row.file}`), row));
});

test.each(rowsOf("tests/cases/precedence/expected.tsv"))("$file on $input", (row) => {
  const text = readFileSync(`tests/cases/precedence/${row.file}`);
  for (const [method, wanted] of Object.entries({ lalr: row.lalr, lr: row.ielr_and_lr })) {
    const native = lrlab(["parse", "-", "-m", method, "--input", row.input, "-f", "json"], text);
    const { accepted, reductions } = native.json();
    expect(accepted ? `accept ${reductions.join(" ")}` : "reject", method).toBe(wanted);
    expect(withTable(text, { method }, (table) => table.parse(row.input).write("json"))).toBe(native.stdout);
  }
});
