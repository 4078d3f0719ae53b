import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  cacheDir: "../build/vite",
  worker: { format: "es" },
  build: { outDir: "../build/site", emptyOutDir: true, target: "es2023", chunkSizeWarningLimit: 2000 },
});
