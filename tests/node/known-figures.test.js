// Figures from GNU Bison, against both builds.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { casesOf, corpus, lrlab, rowsOf, summaryOfBoth, withTable } from "./support.js";

const methodOfColumn = { lalr: "lalr", lr1: "lr", ielr: "ielr" };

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

  const small = ["honalee", "pager", "lane-pager", "lane"];
  test.each(rows)("the small LR methods build $file", (row) => {
    const text = readFileSync(`${corpus}/${row.file}`);
    const published = { "ansi-c.y": [349, 349, 349, 349], "cpp.y": [9785, 1404, 1261, 1496] }[row.file];
    for (const [index, method] of small.entries()) {
      const { states } = summaryOfBoth(text, method);
      expect(states).toBeGreaterThanOrEqual(Number(row.lalr_states));
      if (published) expect(states, method).toBeLessThanOrEqual(published[index]);
    }
  });

  test.each([
    ["ftp.y", "two-stack", 1, 201],
    ["pascal.y", "two-stack", 1, 3614],
    ["ansi-c.y", "two-stack", 1, 1755],
    ["pascal.y", "lalr", 2, 409],
    ["ansi-c.y", "lalr", 2, 349],
  ])("%s by %s at k = %i", (file, method, k, states) => {
    expect(summaryOfBoth(readFileSync(`${corpus}/${file}`), method, k).states).toBe(states);
  });
});

test.each(rowsOf("tests/cases/precedence/expected.tsv"))("$file on $input", (row) => {
  const text = readFileSync(`tests/cases/precedence/${row.file}`);
  for (const [method, wanted] of Object.entries({ lalr: row.lalr, lr: row.ielr_and_lr, ielr: row.ielr_and_lr })) {
    const native = lrlab(["parse", "-", "-m", method, "--input", row.input, "-f", "json"], text);
    const { accepted, reductions } = native.json();
    expect(accepted ? `accept ${reductions.join(" ")}` : "reject", method).toBe(wanted);
    expect(withTable(text, { method }, (table) => table.parse(row.input).write("json"))).toBe(native.stdout);
  }
});
