// The loaders that Emscripten writes; package.json maps the names to their files.
declare module "#lean-module" {
  const loader: import("./core.ts").Loader;
  export default loader;
}
declare module "#whole-module" {
  const loader: import("./core.ts").Loader;
  export default loader;
}
