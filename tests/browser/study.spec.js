// Exercises are worked by keyboard alone.
import { readFileSync } from "node:fs";
import { button, editor, expect, expectAccessible, link, replaceGrammar, tab, test } from "./support.js";

const nested = "S -> ( S ) | x";
const response = (page) => page.locator(".response");
const field = (page, name) => page.getByRole("textbox", { name, exact: true });

async function tabTo(page, target) {
  await expect(target).toBeVisible();
  const place = () =>
    target.evaluate((element) =>
      element === document.activeElement ? 0 : element.compareDocumentPosition(document.activeElement),
    );
  for (let at = await place(); at !== 0; at = await place()) await page.keyboard.press(at & 4 ? "Shift+Tab" : "Tab");
}
async function press(page, target) {
  await tabTo(page, target);
  await page.keyboard.press("Enter");
}
async function answer(page, name, text, key = "Enter") {
  await tabTo(page, field(page, name));
  await page.keyboard.press("Control+a");
  await page.keyboard.type(text);
  await page.keyboard.press(key);
}
const answered = (page, count) => expect(response(page)).toContainText(new RegExp(`\\D${count} of`));

test("sets, with a hint, an explanation and a reload", async ({ page, open }) => {
  await open(link(nested, "practice=sets"));
  await press(page, button(page, "no"));
  await answer(page, "FIRST of S", "x, (");
  await answer(page, "FOLLOW of S", "$");
  await expect(response(page)).toContainText("Not yet.");
  await press(page, button(page, "Explain"));
  await expect(page.locator(".response .explanation")).toContainText("S → ( • S )");
  await expectAccessible(page);
  await page.reload();
  await answered(page, 2);
  await editor(page).press("Control+End");
  await page.keyboard.press("Enter");
  await expect(page.locator(".stage")).toHaveAttribute("data-status", "ready");
  await answer(page, "FOLLOW of S", "$ )");
  await expect(response(page)).toContainText("Finished.");
});

test("frozen practice answers of format 1 open", async ({ page, open }) => {
  const [[key, value]] = Object.entries(JSON.parse(readFileSync("tests/cases/frozen/practice-v1.json", "utf8")));
  await page.addInitScript((entry) => localStorage.setItem(...entry), [key, JSON.stringify(value)]);
  await open(link(nested, "practice=sets"));
  await expect(field(page, "FIRST of S")).toHaveValue("x (");
  await answered(page, 2);
});

test("item sets, numbered by the student", async ({ page, open }) => {
  await open(link(nested, "practice=items&m=slr"));
  await answer(page, "State", "10");
  await answer(page, "Items", "$accept -> . S", "Control+Enter");
  await expect(response(page)).toContainText("Not yet.");
  const work = [
    "S -> . x\nS -> . ( S )\nS' -> . S",
    "3",
    "S' -> S .",
    "7",
    "S -> . x\nS -> ( . S )\nS -> . ( S )",
    "1",
    "S -> x .",
    "7",
    "1",
    "0",
    "S -> ( S . )",
    "4",
    "S -> ( S ) .",
  ];
  for (const [index, text] of work.entries()) {
    await (text.includes("->") ? answer(page, "Items", text, "Control+Enter") : answer(page, "State", text));
    await answered(page, index + 2);
  }
  await expect(response(page)).toContainText("Finished.");
  await expectAccessible(page);
});

test("the table, with states renumbered", async ({ page, open }) => {
  await open(link(nested, "practice=table&m=slr"));
  await answer(page, "Number of the state in row 3", "3");
  await answer(page, "State 0 on (", "s2");
  await expect(response(page)).toContainText("Not yet.");
  const cells = "0 ( s3,0 x s2,0 S 1,1 $ acc,3 ( s3,3 x s2,3 S 4,2 ) r2,2 $ r2,4 ) s5,5 ) r1,5 $ r1".split(",");
  for (const [state, on, text] of cells.map((cell) => cell.split(" ")))
    await answer(page, `State ${state} on ${on}`, text);
  await expect(response(page)).toContainText("Finished.");
  await expectAccessible(page);
});

test("the parser's next action, with one stack and with two", async ({ page, open }) => {
  const choose = (name) => press(page, page.locator(".choices").getByRole("button", { name }));
  const work = async (names) => {
    await choose("Report an error");
    await expect(response(page)).toContainText("Not yet.");
    for (const [index, name] of names.entries()) {
      await choose(name);
      await answered(page, index + 1);
    }
    await expect(response(page)).toContainText("Finished.");
  };
  await open(link(nested, "practice=parse&input=(x)"));
  await work(["Shift", "Shift", /→ x/, "Shift", /→ \(/, "Accept"]);
  await open(link(nested, "practice=parse&input=x&m=two-stack"));
  await answered(page, 0);
  await work(["Shift", /→ x/, "Shift", "Accept"]);
});

test("whether Honalee merges", async ({ page, open }) => {
  await open("example=crossed&practice=honalee");
  await press(page, button(page, "Merge them"));
  await expect(response(page)).toContainText("Not yet.");
  await press(page, button(page, "Keep them apart"));
  await expect(response(page)).toContainText("Finished.");
});

test("a new exercise travels as its class and seed", async ({ page, open }) => {
  await open();
  await button(page, "More…").click();
  await button(page, "New exercise").click();
  await expect(page).toHaveURL(/exercise=lalr&seed=\d+/);
  const text = await editor(page).innerText();
  const address = page.url();
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(address);
  await expect(editor(page)).toHaveText(text, { useInnerText: true });
  await tab(page, "Overview").click();
  await expect(page.locator(".verdict").first()).toContainText("LALR(1)");
});

test("a transformation is previewed, applied and undone, and LL(1) follows", async ({ page, open }) => {
  await open("example=expressions&view=transform");
  await expect(page.getByRole("row", { name: "LL(1)" })).toHaveText(/4 conflicts✓/);
  await expectAccessible(page);
  await button(page, "Apply").click();
  await page.getByRole("button", { name: "LL(1), top-down" }).click();
  await expect(page.locator(".verdict")).toHaveText("This grammar is LL(1).");
  await button(page, "Last step").click();
  await expect(page.locator(".sentence")).toContainText(/accept/i);
  await expectAccessible(page);
  await button(page, "Undo").click();
  await expect(page.locator(".verdict")).toContainText("Not LL(1)");
});

test("tests are run again as the grammar changes, and a sentence leads to its derivations", async ({ page, open }) => {
  await open(link(nested, "view=sentences&tests=-(x"));
  await answer(page, "Input to test", "((x))");
  await expect(page.locator(".sheet output")).toHaveText("2 of 2 tests as expected");
  await expect(page).toHaveURL(/tests=-%28x%0A%2B%28%28x/);
  await expectAccessible(page);
  await replaceGrammar(page, "S -> ( S | x");
  await expect(page.locator(".sheet output")).toHaveText("0 of 2 tests as expected");
  await page.getByRole("list", { name: "Shortest" }).getByRole("button").nth(1).click();
  await page.getByLabel("Beside the tree").selectOption("rightmost");
  await expect(page.locator(".derivation-forms li")).toHaveText(["S", "⇒ ( S", "⇒ ( x"]);
});

test("a sentence that precedence bars is marked", async ({ page, open }) => {
  await open(link("%nonassoc <\nE -> E < E | x", "view=sentences"));
  const shortest = page.getByRole("list", { name: "Shortest" }).getByRole("button");
  await expect(shortest.nth(1)).toHaveText("x < x");
  await expect(shortest.nth(2)).toContainText("the table rejects it");
});
