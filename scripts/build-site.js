// Builds build/site: the page, the element with its parts, the offline file and the service worker.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { bundle } from "./bundle.js";

const site = "build/site";
const write = (name, content) => writeFileSync(`${site}/${name}`, content);
const part = (name, strings) => `(globalThis.lrLabParts ??= {}).${name} = ${JSON.stringify(strings)};\n`;
/** So that a host page may have any encoding, and an inline script cannot end early. */
const plain = (code) =>
  code
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/<(?=\/script|!--)/gi, "\\x3c");

await build({ root: "www", logLevel: "warn" });

const engine = plain(
  part("engine", {
    worker: (await bundle("www/engine/worker.ts")).code,
    base64: readFileSync("build/wasm/lr-lab.wasm", "base64"),
  }),
);
const layout = plain(part("layout", { worker: (await bundle("www/views/automaton/layout-worker.ts")).code }));
write("lr-lab-engine.js", engine);
write("lr-lab-layout.js", layout);
write("lr-lab.js", plain((await bundle("www/embed/element.tsx")).code));

const page = await bundle("www/main.tsx");
const scripts = [engine, layout, plain(page.code)].map((code) => `<script>${code}</script>`).join("");
const offline = readFileSync("www/index.html", "utf8")
  .replace("./icon.svg", `data:image/svg+xml;base64,${readFileSync("www/icon.svg", "base64")}`)
  .replace(/<script .*<\/script>/, () => `<style>${page.css}</style>`)
  .replace("</body>", () => `${scripts}</body>`);
write("lr-lab-offline.html", offline);

const files = ["index.html", ...readdirSync(`${site}/assets`).map((name) => `assets/${name}`)];
const name = createHash("sha256")
  .update(files.join() + readFileSync(`${site}/index.html`))
  .digest("hex")
  .slice(0, 12);
write(
  "service-worker.js",
  (await bundle("www/service-worker.ts", { define: { release: JSON.stringify({ name, files }) } })).code,
);
