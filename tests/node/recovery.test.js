// Error recovery beside a parser that Bison generates.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withTable } from "./support.js";

const cwd = "build/scratch/recovery";
mkdirSync(cwd, { recursive: true });

const wordsOf = (length) =>
  length === 0 ? [""] : wordsOf(length - 1).flatMap((word) => [..."abc"].map((c) => word + c));
const inputs = [0, 1, 2, 3, 4, 5].flatMap(wordsOf);

const program = (rules) => `%{
#include <stdio.h>
char *next;
int yylex(void) { return *next > ' ' ? *next++ : 0; }
void yyerror(const char *message) {}
%}
%%
${rules}
%%
int main(void) { for (char line[9]; (next = fgets(line, 9, stdin));) printf("%d", !yyparse()); }`;

test.each([
  "p: s | p s; s: 'a' l 'c' | 'a' error 'c'; l: 'b' | l 'b';",
  "s: 'c' error | 'a' t; t: %empty | 'c' 'a' 'b';",
  "s: 'a' 'c' | 'b' t; t: error error;",
  "s: t 'c' s | 'a' 'b' 'a' error | %empty; t: 'a' | error 'a' 'c';",
  "s: %empty | s 'a' 'b' | s 'c' s 'b' | s error;",
])("%s accepts what Bison's parser accepts", (rules) => {
  writeFileSync(`${cwd}/parser.y`, program(rules));
  execFileSync("bison", ["-Wnone", "-o", "parser.cpp", "parser.y"], { cwd });
  execFileSync("c++", ["parser.cpp", "-o", "parser"], { cwd });
  const verdicts = execFileSync("./parser", { cwd, input: `${inputs.join("\n")}\n`, encoding: "utf8" });
  const ours = withTable(program(rules), {}, (table) =>
    inputs.filter((input) => table.parse(input).describe().accepted),
  );
  expect(ours).toEqual(inputs.filter((_, index) => verdicts[index] === "1"));
});
