import { instance } from "@viz-js/viz";
import { expose } from "comlink";

const graphviz = instance();

async function render(dot: string, format: string): Promise<string> {
  return (await graphviz).renderString(dot, { format });
}

export type Render = typeof render;
expose(render);
