// The heavy parts as classic scripts, which unlike workers and fetches may come from any origin, or stand in the page.
// scripts/build-site.js writes them. Each adds its strings to `lrLabParts`.
import { siteUrl } from "../state/site-url.ts";

interface Parts {
  engine: { worker: string; base64: string };
  layout: { worker: string };
}

declare global {
  var lrLabParts: Partial<Parts> | undefined;
}

const loading = new Map<string, Promise<unknown>>();

async function part<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  if (!globalThis.lrLabParts?.[name] && !loading.has(name)) {
    const script = Object.assign(document.createElement("script"), {
      src: `${siteUrl}lr-lab-${name}.js`,
      charset: "utf-8",
    });
    const ended = new Promise((resolve) => Object.assign(script, { onload: resolve, onerror: resolve }));
    loading.set(
      name,
      ended.then(() => {
        script.remove();
        loading.delete(name);
      }),
    );
    document.head.append(script);
  }
  await loading.get(name);
  const loaded = globalThis.lrLabParts?.[name];
  if (!loaded) throw new Error(`${siteUrl}lr-lab-${name}.js could not be loaded`);
  return loaded;
}

async function startWorker(name: keyof Parts): Promise<Worker> {
  const url = URL.createObjectURL(new Blob([(await part(name)).worker], { type: "text/javascript" }));
  const worker = new Worker(url);
  worker.addEventListener("message", () => URL.revokeObjectURL(url), { once: true });
  return worker;
}

export const hasLeanModule: boolean = false;

export async function fetchModule(): Promise<BufferSource> {
  const text = atob((await part("engine")).base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

export const startCoreWorker = (): Promise<Worker> => startWorker("engine");
export const startLayoutWorker = (): Promise<Worker> => startWorker("layout");
