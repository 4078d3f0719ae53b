// Links, drafts and history: nothing typed is lost.
import { readFileSync } from "node:fs";
import { button, editor, expect, link, replaceGrammar, tab, test } from "./support.js";

test("a shared link opens on the very step", async ({ page, open, browser }) => {
  await open(link("L → L , é | é", "m=slr&view=parse&input=é,é&step=4"));
  await button(page, "Share").click();
  for (const name of ["Link", "Plain link"]) {
    const address = await page.getByLabel(name, { exact: true }).inputValue();
    expect(address).toMatch(name === "Link" ? /#v1=[\w-]+$/ : /#g=/);
    const other = await browser.newPage();
    await other.goto(address);
    await expect(editor(other)).toHaveText("L → L , é | é");
    await expect(other.getByRole("radio", { name: /SLR/ })).toBeChecked();
    await expect(other.locator(".count")).toHaveText("Step 4 of 8");
    await other.close();
  }
});

test("a link carries a broken grammar, and a damaged link says so", async ({ page, open }) => {
  await open(link("S -> 'a"));
  await expect(editor(page)).toHaveText("S -> 'a");
  await expect(page.locator(".stage")).toHaveAttribute("data-status", "invalid");
  await open("v1=AAAA");
  await expect(page.getByRole("alert")).toContainText("cut short");
});

test("a draft survives a reload, a link and an edited example", async ({ page, open, site }) => {
  await open();
  await replaceGrammar(page, "Mine -> a Mine | b");
  await page.reload();
  await expect(editor(page)).toHaveText("Mine -> a Mine | b");
  await open(link("Theirs -> x"));
  await expect(editor(page)).toHaveText("Theirs -> x");
  await page.goto(site.url);
  await expect(editor(page)).toHaveText("Mine -> a Mine | b");
  await button(page, "Examples").click();
  await page.getByRole("button", { name: /Nested brackets/ }).click();
  await replaceGrammar(page, "Other -> y");
  await button(page, "Examples").click();
  await page.getByRole("button", { name: /Mine -> a Mine/ }).click();
  await expect(editor(page)).toHaveText("Mine -> a Mine | b");
});

test("the address follows the page, and Back returns without undoing typing", async ({ page, open }) => {
  await open("example=nested");
  await tab(page, "Table").click();
  await expect(page).toHaveURL(/#example=nested&view=table$/);
  await replaceGrammar(page, "A -> a");
  await tab(page, "Sets").click();
  await editor(page).press("End");
  await page.keyboard.type(" b");
  await page.goBack();
  await expect(tab(page, "Table")).toHaveAttribute("aria-selected", "true");
  await expect(editor(page)).toHaveText("A -> a b");
  await page.goBack();
  await expect(editor(page)).toContainText("S -> ( S ) | x");
});

test("a frozen draft of format 1 opens", async ({ page, open }) => {
  const draft = readFileSync("tests/cases/frozen/draft-v1.json", "utf8");
  await page.addInitScript((text) => localStorage.setItem("lrlab.draft.frozen", text), draft);
  await open();
  await expect(editor(page)).toHaveText("L -> L , x | x");
  await expect(page.locator(".count")).toHaveText("Step 3 of 8");
});
