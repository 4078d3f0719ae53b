// The JavaScript API. Calls are synchronous, so a page should make them in a worker.
import { Handle, instantiate, invoke, type Native } from "./core.ts";
import { defaultLimits } from "./limits.ts";
import type * as T from "./types.ts";

export { type FailureReason, LabError } from "./core.ts";
export { defaultLimits } from "./limits.ts";
export type * from "./types.ts";

/** A count that stands for "all". */
const all = 0xffff_ffff;

/** Calls `act` with the options as the core takes them. */
function withOptions<R>(options: T.BuildOptions, act: (native: object) => R): R {
  const { method = "", k = 1, maxStates = defaultLimits.maxStates, maxMemory = defaultLimits.maxMemory } = options;
  let thrown: { error: unknown } | undefined; // it must not pass through the core's frames
  const report = (states: number, memory: number): boolean => {
    try {
      return options.onProgress?.({ states, memory }) !== false;
    } catch (error) {
      thrown = { error };
      return false;
    }
  };
  try {
    const limits = { maxStates: Math.min(maxStates, all), maxMemory: Math.min(maxMemory, 2 ** 40) };
    return act({ method, k, ...limits, report, mergeNodes: options.mergeNodes === true });
  } catch (error) {
    throw thrown ? thrown.error : error;
  }
}

export class Lab {
  readonly #module: Native;

  private constructor(module: Native) {
    this.#module = module;
  }

  /** `wasm` is the file `core.wasm`, compiled or not. */
  static async load(wasm: WebAssembly.Module | BufferSource): Promise<Lab> {
    return new Lab(await instantiate(wasm));
  }

  #call<R>(name: string, ...parameters: unknown[]): R {
    return invoke(this.#module, this.#module, name, parameters);
  }

  methods(): T.MethodInfo[] {
    return JSON.parse(this.#call("methods"));
  }

  /** A file's bytes as text, whatever its encoding and line breaks. */
  decode(bytes: Uint8Array): string {
    return this.#call("decode", bytes);
  }

  /** Errors in the text are no exception: see `describe().diagnostics`. */
  read(text: string | Uint8Array): Grammar {
    return new Grammar(this.#module, this.#call("read", text));
  }

  /** The bytes of WebAssembly memory, which never shrinks. */
  memorySize(): number {
    return this.#call("memorySize");
  }
}

export class Grammar extends Handle {
  describe(): T.Reading {
    return this.json("describe");
  }

  /** Nullable, FIRST and FOLLOW for a window of the nonterminals after `$accept`. */
  sets({ k = 1, from = 0, count = all, mostWords = all } = {}): T.SetsRow[] {
    return this.json("sets", k, from, count, mostWords);
  }

  /** What `lrlab sets` prints. */
  writeSets(format = "text", k = 1): string {
    return this.call("writeSets", k, format);
  }

  build(options: T.BuildOptions = {}): Table {
    return new Table(
      this.module,
      withOptions(options, (native) => this.call("build", native)),
    );
  }

  /** Builds a table and records how. */
  trace(options: T.BuildOptions = {}): Trace {
    return new Trace(
      this.module,
      withOptions(options, (native) => this.call("trace", native)),
    );
  }

  /** Finds the weakest class that takes the grammar, up to `k` symbols of lookahead, a piece at a time. */
  classify(options: Omit<T.BuildOptions, "method" | "onProgress"> = {}): Classification {
    return new Classification(
      this.module,
      withOptions({ k: 3, ...options }, (native) => this.call("classify", native)),
    );
  }

  /** The chain of rules that puts a word into a set; empty if it is not there. */
  why(set: "first" | "follow", symbol: number, word: T.Word, k = 1): T.Phrase[] {
    return this.json("why", set === "follow", symbol, word, k);
  }
}

export class Table extends Handle {
  describe(): T.TableSummary {
    return this.json("describe");
  }

  /** The keys of ACTION's columns, then GOTO's. */
  columns(): T.Word[] {
    return this.json("columns");
  }

  /** The filled cells of a rectangle of the grid. */
  cells(firstState: number, states: number, firstColumn = 0, columns = all): T.Cell[] {
    return this.json("cells", firstState, states, firstColumn, columns);
  }

  denseSize(): number {
    return this.call("denseSize");
  }

  /** Where a state's rows begin in the dense table. */
  denseOffset(state: number): number {
    return this.call("denseOffset", state);
  }

  denseRows(from: number, count: number): T.DenseRow[] {
    return this.json("denseRows", from, count);
  }

  conflicts(from = 0, count = all): T.Contest[] {
    return this.json("contests", false, from, count);
  }

  /** The cells in which precedence decided. */
  settled(from = 0, count = all): T.Contest[] {
    return this.json("contests", true, from, count);
  }

  state(state: number, { mostItems = all, mostWords = all } = {}): T.StateInfo {
    return this.json("state", state, mostItems, mostWords);
  }

  predecessors(state: number): number[] {
    return this.json("predecessors", state);
  }

  /** The states whose kernels hold a symbol beside the dot or on the left side. */
  search(symbol: number, most = all): T.SearchHit[] {
    return this.json("search", symbol, most);
  }

  /** The chain of items and rules that fills a cell. */
  whyCell(state: number, key: T.Word): T.Phrase[] {
    return this.json("whyCell", state, key);
  }

  /** `item` is a rule's `firstItem` plus the place of the dot. */
  whyLookahead(state: number, item: number, word: T.Word): T.Phrase[] {
    return this.json("whyLookahead", state, item, word);
  }

  explain(): Explanation {
    return new Explanation(this.module, this.call("explain"));
  }

  /** Builds another table of the same grammar, and says how the two differ. */
  compareWith(options: T.BuildOptions): T.Comparison {
    return withOptions(options, (native) => this.json("compare", native));
  }

  /** What `lrlab table` prints. */
  write(format = "text"): string {
    return this.call("write", format);
  }

  parse(input: string, { steps = true, dense = false, choices = [] }: T.ParseOptions = {}): Parse {
    return new Parse(this.module, this.call("parse", input, steps, dense, choices));
  }
}

export class Parse extends Handle {
  describe(): T.ParseSummary {
    return this.json("describe");
  }

  /** A window of the steps, each with the top `depth` symbols of both stacks. */
  steps(from = 0, count = all, depth = 32): T.Step[] {
    return this.json("steps", from, count, depth);
  }

  /** The trees that a window of the steps makes. */
  forest(from = 0, count = all): T.Forest {
    return this.json("forest", from, count);
  }

  /** What `lrlab parse` prints. */
  write(format = "text"): string {
    return this.call("write", format);
  }
}

export class Trace extends Handle {
  describe(): T.TraceSummary {
    return this.json("describe");
  }

  /** Null if there are more than `mostSets`. */
  graph(mostSets = all): T.TraceGraph | null {
    return this.json("graph", mostSets);
  }

  frame(event: number): T.TraceFrame {
    return this.json("frame", event);
  }

  /** The nearest event of one of these kinds after `from`, or before it; `from` if there is none. */
  seek(from: number, kinds: string[], forward = true): number {
    return this.call("seek", from, forward, kinds.join(" "));
  }

  /** What `lrlab trace` prints. */
  write(format = "text"): string {
    return this.call("write", format);
  }
}

export class Explanation extends Handle {
  /** Diagnoses up to `count` more conflicts. */
  advance(count = all): T.ExplanationProgress {
    return this.json("advance", count);
  }

  /** Those found so far. */
  groups(from = 0, count = all): T.ConflictGroup[] {
    return this.json("groups", from, count);
  }

  /** Where a cell's conflict is, among the groups found so far. */
  find(state: number, key: T.Word): { group: number; conflict: number } | null {
    return this.json("find", state, key);
  }

  counterexample(group: number, conflict = 0): T.Counterexample {
    return this.json("counterexample", group, conflict);
  }

  /** Precedence lines that were tried, and removed the group's conflicts. */
  cures(group: number): T.PrecedenceCure[] {
    return this.json("cures", group);
  }

  /** What `lrlab explain` prints. */
  write(format = "text"): string {
    return this.call("write", format);
  }
}

export class Classification extends Handle {
  /** Does one more piece of the work, and says what is known. */
  advance(): T.Verdict {
    return this.json("advance");
  }

  /** What `lrlab check` prints. */
  write(format = "text"): string {
    return this.call("write", format);
  }
}
