// The page in Chromium: its first load, a keystroke, and long tasks.
import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { dropFile, serve } from "../browser/support.js";
import config from "../playwright.config.js";
import { corpus, printTable, shown } from "./measures.js";

/** Runs in the page: from the next key to the frame after the table is ready again. */
const timeToRepaint = () => {
  const stage = document.querySelector(".stage");
  globalThis.repainted = new Promise((resolve) => {
    addEventListener(
      "keydown",
      ({ timeStamp }) => {
        const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        const watcher = new MutationObserver(() => {
          if (stage.dataset.status !== "ready") return;
          watcher.disconnect();
          painted();
        });
        watcher.observe(stage, { attributeFilter: ["data-status"] });
      },
      { once: true, capture: true },
    );
  });
};

export async function page() {
  const site = await serve((path) => readFile(`build/site${path}`));
  const browser = await chromium.launch(config.use.launchOptions);
  const tab = await browser.newPage({ viewport: config.use.viewport, serviceWorkers: "block" });
  const settled = async (states) => {
    await tab.locator("[data-method=lalr]:not(.outdated)", { hasText: `${states} states` }).waitFor();
    await tab.waitForTimeout(1000);
  };
  const keystroke = async () => {
    await tab.evaluate(timeToRepaint);
    await tab.keyboard.press("Space");
    const time = await tab.evaluate(() => repainted);
    await tab.waitForTimeout(100);
    return time;
  };
  const keystrokes = async (count) => {
    await tab.locator(".cm-content").focus();
    const times = [];
    while (times.length < count) times.push(await keystroke());
    return times.sort((a, b) => a - b);
  };

  await tab.goto(`${site.origin}/#view=table`);
  await settled(12);
  const loaded = new Map(site.requests.map(({ path, body }) => [path, body ? gzipSync(body).length : 0]));
  const rows = [["first load, gzipped", `${shown([...loaded.values()].reduce((a, b) => a + b) / 1000)} KB`]];

  await dropFile(tab, `${corpus}/ansi-c.y`);
  await settled(349);
  const times = await keystrokes(15);
  rows.push(["a keystroke in ansi-c.y to the table", `median ${shown(times[7])} ms, worst ${shown(times[14])} ms`]);

  await dropFile(tab, `${corpus}/postgresql.y`);
  await settled("");
  await tab.waitForTimeout(3000);
  await tab.evaluate(() => {
    globalThis.tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: "longtask",
    });
  });
  const watch = async (name, act) => {
    await tab.evaluate(() => tasks.splice(0));
    await act();
    await tab.waitForTimeout(500);
    const long = await tab.evaluate(() => tasks);
    rows.push([
      `postgresql.y, ${name}`,
      long.length === 0 ? "no task over 50 ms" : `${long.length} tasks over 50 ms, the longest ${Math.max(...long)} ms`,
    ]);
  };
  await watch("5 edits", () => keystrokes(5));
  await tab.getByRole("grid").hover();
  await watch("20 scrolls", async () => {
    for (let turn = 0; turn < 20; turn++) await tab.mouse.wheel(300, 900).then(() => tab.waitForTimeout(50));
  });
  await tab.getByRole("tab", { name: "Parse" }).click();
  await tab.getByRole("textbox", { name: "Input to parse" }).fill("SELECT IDENT FROM IDENT");
  await tab.getByText("Accepted").waitFor();
  await watch("20 steps", async () => {
    for (let step = 0; step < 20; step++) await tab.getByLabel("Step forward").press("Enter");
  });
  await browser.close();
  site.close();
  printTable("The page", ["what", "figure"], rows);
}
