import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lrlab } from "./support.js";

test.each(readdirSync("grammars"))("%s is of the class that it states", (file) => {
  const [, stated] = /^\S+ class: (\w+)$/m.exec(readFileSync(`grammars/${file}`, "utf8"));
  const { json, stderr } = lrlab(["check", `grammars/${file}`, "-f", "json"]);
  expect(stderr).not.toMatch(/warning|error/);
  expect(json().class).toBe(stated);
});
