import { gzipSync } from "node:zlib";
import {
  button,
  corpus,
  dropFile,
  expect,
  expectAccessible,
  link,
  replaceGrammar,
  tab,
  test,
  views,
} from "./support.js";

test("results follow typing, and an error keeps the last good result", async ({ page, open }) => {
  await open("view=table");
  await replaceGrammar(page, "S -> a S | b");
  await expect(page.getByRole("rowheader")).toHaveCount(5);
  await expect(page.locator("[data-method=lr]")).toContainText("5 states");
  await page.keyboard.type(" 'c");
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("1:14 this quote is not closed");
  await expect(page.locator(".cm-lintRange-error")).toBeVisible();
  await expect(page.locator(".view.stale").getByRole("rowheader")).toHaveCount(5);
  await page.keyboard.type("'");
  await expect(page.locator(".view:not(.stale)").getByRole("rowheader")).toHaveCount(6);
});

test("each view shows the first example, and one selection runs through them", async ({ page, open }) => {
  await open();
  await expect(page.getByRole("list", { name: "Rules" }).getByRole("listitem")).toHaveCount(7);
  await tab(page, "Sets").click();
  await expect(page.getByRole("row").nth(2)).toHaveText("Tno{ (, id }{ +, *, ), $ }");
  await tab(page, "Automaton").click();
  await expect(page.locator(".box:visible")).toHaveCount(12);
  await expect(page.locator(".arc")).toHaveCount(22);
  await button(page, "State 9").click();
  await tab(page, "Table").click();
  await expect(page.locator(".grid-row.crossed")).toHaveText("9r1s7r1r1");
  await page.getByRole("grid").press("ArrowRight");
  await expect(page.locator(".cell-detail")).toContainText("reduce 1 E → E + T");
  await page.locator(".cell-detail .rule .arrow").first().click();
  await expect(page.locator(".cm-content .lit").first()).toContainText("E");
  await page.getByLabel("Dense").check();
  await expect(page.getByRole("table", { name: "Dense table" })).toHaveAttribute("aria-rowcount", "46");
  await page.locator("[data-method=lr0]").click();
  await expect(tab(page, "Conflicts")).toContainText("2");
});

test("a parse steps forward and back", async ({ page, open }) => {
  await open("example=expressions&view=parse");
  const stack = page.getByRole("list", { name: "Stack" });
  await expect(page.locator(".outcome")).toHaveText("Accepted");
  await button(page, "Step forward").click();
  await expect(stack).toHaveText("0id5");
  await expect(page.locator(".sentence")).toContainText("reduce by rule 6, F → id");
  await expect(page.locator("[role=gridcell][aria-selected=true]")).toHaveText("r6");
  for (let i = 0; i < 6; i++) await page.keyboard.press("ArrowRight");
  await expect(stack).toHaveText("0E1");
  await page.keyboard.press("ArrowLeft");
  await button(page, "Step back").click();
  await expect(stack).toHaveText("0T2");
  await button(page, "Last step").click();
  await expect(page.locator(".tree .node:not(.unmade, .coming, .unread)")).toHaveCount(13);
  await page.getByLabel("Input to parse").fill("id+*");
  await expect(page.locator(".problem")).toHaveText("At 1:4, * cannot come here. Expected ( or id.");
});

test("either action of a conflict can be taken", async ({ page, open }) => {
  await open("example=ambiguous-sum&view=parse&step=8");
  await page.getByRole("button", { name: /^reduce 1/ }).click();
  await button(page, "Step forward").click();
  await expect(page.getByRole("list", { name: "Stack" })).toHaveText("0E");
});

/** Its canonical automaton has millions of states. */
const explosive = Array.from({ length: 20 }, (_, i) => `S -> a${i} S B${i} | c\nB${i} -> b${i} | ε`).join("\n");

test("a limit offers to go on, and a long build shows progress and can be cancelled", async ({ page, open }) => {
  await open(link(explosive, "m=lr"));
  const status = page.locator(".status-bar");
  await expect(status).toContainText("limit of 500,000 states");
  await button(page, "Go on to 2,000,000 states").click();
  await expect(status).toContainText(/Building… [\d,]+ states/);
  await button(page, "Cancel").click();
  await expect(status).toContainText("cancelled");
  await page.locator("[data-method=slr]").click();
  await expect(page.locator(".stage")).toHaveAttribute("data-status", "ready");
});

test("the first load is small, and graph layout waits for its first use", async ({ page, open, site }) => {
  await open("view=table");
  await expect(page.getByRole("gridcell", { name: "acc" })).toBeVisible();
  await expect(page.locator(".outdated")).toHaveCount(0);
  const files = new Map(site.requests.map(({ path, body }) => [path, body ? gzipSync(body).length : 0]));
  expect([...files.values()].reduce((a, b) => a + b)).toBeLessThanOrEqual(500_000);
  expect([...files.keys()].join()).not.toContain("layout-worker");
});

test("a dropped postgresql.y gives a table to scroll and a SELECT to step", async ({ page, open }) => {
  test.skip(!corpus, "LRLAB_CORPUS is not set");
  await open("view=table");
  await dropFile(page, `${corpus}/postgresql.y`);
  await expect(page.locator("[data-method=lalr]")).toContainText("6,450 states");
  await page.getByRole("grid").press("Control+End");
  await expect(page.getByRole("rowheader", { name: "6449" })).toBeInViewport();
  expect(await page.getByRole("gridcell").count()).toBeLessThan(2500);
  await page.getByLabel("Dense").check();
  const dense = page.getByRole("table", { name: "Dense table" });
  await expect(dense.getByRole("cell").first()).toBeVisible();
  await dense.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(dense.getByRole("row").last()).toContainText("6449");
  await expect(dense.getByRole("row").last()).toBeInViewport();
  await tab(page, "Automaton").click();
  await page.getByLabel("Find a state").fill("4000");
  await page.keyboard.press("Enter");
  await expect(page.locator(".box.selected:visible")).toContainText("4000");
  await tab(page, "Parse").click();
  await page.getByLabel("Input to parse").fill("SELECT IDENT, IDENT FROM IDENT WHERE IDENT = ICONST");
  await expect(page.locator(".outcome")).toHaveText("Accepted");
  await button(page, "Last step").click();
  await expect(page.locator(".tree .node.stacked")).toHaveText("parse_toplevel");
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 360],
]) {
  test(`no view or dialog has an axe violation, ${colorScheme} at ${width} px`, async ({ page, open }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 900 });
    for (const view of views) {
      await open(`example=ambiguous-sum&view=${view}&step=8&state=7`);
      await expect(page.locator(".view .nonterminal:visible").first()).toBeAttached();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(width);
    }
    for (const name of ["Examples", "Share", "Help"]) {
      await button(page, name).click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
    }
  });
}

test("an empty cell can be picked", async ({ page, open }) => {
  await open("view=table");
  const { x, y, width } = await page.getByRole("columnheader", { name: "*" }).boundingBox();
  await page.mouse.click(x + width / 2, y + 42);
  await expect(page.getByRole("gridcell", { selected: true })).toHaveAttribute("aria-colindex", "3");
});
