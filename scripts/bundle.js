import { build, defaultClientConditions } from "vite";

/** One self-contained script, with fonts and pictures inside and the heavy parts taken from packed-assets.ts. */
export async function bundle(entry, { define = {}, format = "iife" } = {}) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    cacheDir: "build/vite",
    define: { "process.env.NODE_ENV": '"production"', ...define },
    resolve: { conditions: ["packed", ...defaultClientConditions] },
    build: {
      write: false,
      target: "es2023",
      lib: { entry, formats: [format], name: "lrLab", cssFileName: "styles" },
    },
  });
  return { code: output[0].code, css: output.find(({ fileName }) => fileName.endsWith(".css"))?.source };
}
