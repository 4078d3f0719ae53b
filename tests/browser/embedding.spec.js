import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { button, expect, serve, tab, test } from "./support.js";

const hostileStyles = `<style>
  * { color: red !important; font: 40px/3 cursive !important; letter-spacing: 9px !important; text-transform: uppercase !important; }
  div, button, span, figure, svg { display: none !important; }
</style>`;
const frozen = readFileSync("tests/cases/frozen/embeds.html", "utf8");

/** Opens a page on an origin of its own. */
async function openHost(page, body) {
  const host = await serve((path) =>
    path === "/grammar.y" ? readFileSync("tests/cases/notations/actions.y") : `<!doctype html>${body}`,
  );
  page.on("close", host.close);
  await page.goto(host.origin);
  return host;
}
const script = (site) => `<script src="${site.url}lr-lab.js"></script>`;

test("twenty embeds, the frozen ones among them, share one engine and leave a hostile host alone", async ({
  page,
  site,
}) => {
  const more = '<lr-lab view="parse" input="x" data-shows="Step 1 of 4">S -> x</lr-lab>'.repeat(5);
  const keys = "<script>keys = []; onkeydown = (event) => keys.push(event.key)</script>";
  const host = await openHost(
    page,
    `${hostileStyles}${script(site)}${keys}<p style="height: 3000px">Notes</p>${frozen}${more}`,
  );
  const figures = await page.locator("lr-lab").all();
  expect(figures).toHaveLength(20);
  expect(site.requests.map(({ path }) => path)).toEqual(["/course/lab/lr-lab.js"]);
  for (const figure of figures) {
    await figure.scrollIntoViewIfNeeded();
    await expect(figure.locator(".embed")).toContainText(await figure.getAttribute("data-shows"));
  }
  await expect(figures[2].locator(".embed .items").first()).toBeVisible();
  expect(site.requests.filter(({ path }) => path.includes("engine"))).toHaveLength(1);

  const last = figures[19];
  await expect(last.locator(".count")).toHaveCSS("letter-spacing", "normal");
  await expect(last.locator(".count")).toHaveCSS("text-transform", "none");
  await page.keyboard.press("ArrowRight");
  await last.locator(".sentence").click();
  await page.keyboard.press("ArrowRight");
  await expect(last.locator(".count")).toHaveText("Step 2 of 4");
  await expect(figures[18].locator(".count")).toHaveText("Step 1 of 4");
  await expect(last.getByRole("link")).toHaveAttribute(
    "href",
    `${site.url}#g=S%20-%3E%20x%0A&view=parse&input=x&step=2`,
  );
  await last.getByRole("button", { name: "Reset" }).click();
  await expect(last.locator(".count")).toHaveText("Step 1 of 4");
  await figures[12].getByRole("button", { name: "no", exact: true }).click();
  await expect(figures[12].locator(".response")).toContainText("1 of 3");
  expect(await page.evaluate(() => [keys, localStorage.length, location.href])).toEqual([
    ["ArrowRight"],
    0,
    `${host.origin}/`,
  ]);
});

test("the Embed dialog's snippets work elsewhere, the iframe in a sandbox", async ({ page, open }) => {
  await open("example=precedence&view=automaton&state=1");
  await button(page, "Embed").click();
  const snippets = [];
  for (const form of ["Element", "Iframe"]) {
    await page.getByRole("radio", { name: form }).check();
    const preview = page.frameLocator(".embed-preview");
    await expect((form === "Iframe" ? preview.frameLocator("iframe") : preview).locator("figcaption")).toContainText(
      "states",
    );
    snippets.push(await page.getByRole("textbox", { name: "Snippet" }).inputValue());
  }
  expect(snippets[0]).not.toContain("\n\n");
  expect(snippets[1]).not.toContain("allow-same-origin");
  await openHost(page, snippets.join(""));
  await page.locator("iframe").scrollIntoViewIfNeeded();
  for (const root of [page, page.frameLocator("iframe")])
    await expect(root.locator(".graph .items").first()).toBeVisible();
  const overflow = (html) => html.scrollHeight - html.clientHeight;
  expect(await page.frameLocator("iframe").locator("html").evaluate(overflow)).toBe(0);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });
  test("the grammar still shows", async ({ page, site }) => {
    await page.goto(`${site.url}chapter.html`);
    await expect(page.getByText("F -> ( E ) | id")).toBeVisible();
  });
});

test("every figure of the sample chapter works", async ({ page, site }) => {
  await page.goto(`${site.url}chapter.html`);
  for (const figure of await page.locator("lr-lab").all()) {
    await figure.scrollIntoViewIfNeeded();
    await expect(figure.locator(".stage")).toHaveAttribute("data-status", "ready");
  }
});

test("the offline file works from disk, graphs included", async ({ page, context }) => {
  await context.setOffline(true);
  await page.goto(`file://${resolve("build/site/lr-lab-offline.html")}#view=automaton`);
  await expect(page.locator(".graph .items")).toHaveCount(12);
  await tab(page, "Parse").click();
  await expect(page.locator(".outcome")).toHaveText("Accepted");
});

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });
  test("the site updates, and works offline after a visit", async ({ page, context }) => {
    let release = "First";
    const site = await serve(async (path) => {
      const file = readFileSync(`build/site${path}`);
      if (path === "/service-worker.js") return `${file}`.replace(/name:\s*.\w{12}/g, (name) => name + release);
      return path === "/index.html" ? `${file}`.replace("<title>", `<title>${release} `) : file;
    });
    await page.goto(site.origin);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    release = "Second";
    await page.reload();
    await expect(page).toHaveTitle(/Second/);
    await expect
      .poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
      .toBe(true);
    await page.goto("about:blank");
    await expect
      .poll(() =>
        context
          .serviceWorkers()
          .at(-1)
          .evaluate(() => caches.keys()),
      )
      .toEqual([expect.stringMatching(/Second$/)]);
    site.close();
    await page.goto(site.origin);
    await expect(page).toHaveTitle(/Second/);
    await tab(page, "Automaton").click();
    await expect(page.locator(".graph .items")).toHaveCount(12);
  });
});

test("pictures and text are downloaded", async ({ page, open }) => {
  await open("view=automaton");
  await button(page, "Export").click();
  const download = async (format, ending) => {
    await button(page, format).click();
    const [file] = await Promise.all([page.waitForEvent("download"), button(page, `Download .${ending}`).click()]);
    return readFileSync(await file.path(), "latin1");
  };
  expect(await download("PNG", "png")).toMatch(/^.PNG/);
  expect(await download("SVG", "svg")).toContain("<title>automaton</title>");
  await page.getByRole("radio", { name: "Tree" }).check();
  expect(await download("SVG", "svg")).toContain("<title>tree</title>");
  await page.getByRole("radio", { name: "Table", exact: true }).check();
  expect(await download("CSV", "csv")).toContain("acc");
});
