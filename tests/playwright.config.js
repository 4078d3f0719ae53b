import { execSync } from "node:child_process";
import { defineConfig } from "@playwright/test";

const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();

export default defineConfig({
  testDir: "browser",
  outputDir: "../build/playwright",
  reporter: "dot",
  workers: 2,
  retries: 1,
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 20_000,
    serviceWorkers: "block",
    launchOptions: { executablePath },
    viewport: { width: 1440, height: 900 },
  },
});
