// The loader that Emscripten writes; package.json maps the name to its file.
declare module "#core" {
  export default function createModule(settings: object): Promise<import("./core.ts").Native>;
}
