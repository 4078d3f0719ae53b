import { button, expect, expectAccessible, test } from "./support.js";

async function expectStacks(page, left, right) {
  await expect(page.getByRole("list", { name: "Left stack" })).toHaveText(left);
  await expect(page.getByRole("list", { name: "Right stack" })).toHaveText(right);
}

async function stepBy(page, count) {
  for (let i = 0; i < Math.abs(count); i++) await button(page, count > 0 ? "Step forward" : "Step back").click();
}

test("G6: a reduction is put off, and made with a nonterminal ahead", async ({ page, open }) => {
  await open("example=bnf-without-ends&view=parse");
  await stepBy(page, 10);
  await expect(page.locator(".sentence")).toContainText("that decision is put off");
  await stepBy(page, 3);
  await expectStacks(page, "0P2", "Pn$");
  await expect(page.locator(".sentence")).toContainText("with P ahead, the decision that was put off is made");
  await expect(page.locator(".grid-key.crossed")).toHaveText("P");
  await stepBy(page, 1);
  await expectStacks(page, "0", "SPn$");
  await stepBy(page, -2);
  await expectStacks(page, /^0P2n\d::=\d$/, "n$");
});

test("G7a: a backup hands a symbol back", async ({ page, open }) => {
  await open("example=backing-up&view=parse");
  await stepBy(page, 7);
  await expectStacks(page, /^0a\dC\d+$/, "d$");
  await expect(page.locator(".tile.handed")).toContainText("C");
  await expect(page.locator("[role=gridcell][aria-selected=true]")).toHaveText("R4+1", { useInnerText: true });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await stepBy(page, 1);
  await expectStacks(page, "0", "BCd$");
  await expectAccessible(page);
  await stepBy(page, -1);
  await expectStacks(page, /^0a\dC\d+$/, "d$");
});

test("an LR table runs in the two-stack display too, and nodes can be merged", async ({ page, open }) => {
  await open("example=expressions&view=parse&step=3");
  await expect(page.getByRole("list", { name: "Stack" })).toHaveText("0F");
  await page.getByRole("radio", { name: "Two stacks" }).click();
  await expectStacks(page, "0", "F+id*id$");
  await open("example=bnf-without-ends&view=automaton");
  await expect(page.locator(".defers:visible").first()).toContainText("defers on n");
  await page.getByLabel("Merge nodes").check();
  await expect(page.locator(".box:visible")).toHaveCount(8);
});
