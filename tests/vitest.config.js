import { defineConfig } from "vitest/config";

export default defineConfig({
  cacheDir: "build/vitest",
  test: { include: ["tests/node/*.test.js"], testTimeout: 180_000, reporters: ["dot"] },
});
