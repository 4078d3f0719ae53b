// The grammars of grammars/. Each file begins with comments such as `# title: ...`; an indented one goes on with the last.
import { blankScene, type Scene } from "./scene.ts";

export interface Example {
  name: string;
  title: string;
  lesson: string;
  scene: Scene;
}

const files = import.meta.glob<string>("../../grammars/*", { query: "?raw", import: "default", eager: true });

function toExample(path: string, content: string): Example {
  const header = /^(?:(?:#|\/\/) .*\n)*/.exec(content)?.[0] ?? "";
  const lines = header.replace(/\n(?:#|\/\/) {2,}/g, " ").matchAll(/^\S+ (\w+): ?(.*)$/gm);
  const fields: Record<string, string> = Object.fromEntries([...lines].map(([, key, value]) => [key, value]));
  const { title = "", lesson = "", input = "", method = "", k = "1" } = fields;
  const scene = { ...blankScene, text: content.slice(header.length), input, method, k: Number(k) };
  return { name: path.replace(/^.*\/\d+-|\.\w+$/g, ""), title, lesson, scene };
}

/** In teaching order, which is that of the numbers in the files' names. */
export const examples: Example[] = Object.entries(files)
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([path, content]) => toExample(path, content));

export const exampleWithText = (text: string): Example | undefined => examples.find(({ scene }) => scene.text === text);
