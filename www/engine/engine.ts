import { proxy, type Remote, wrap } from "comlink";
import { fetchModule, hasLeanModule, startCoreWorker } from "#assets";
import type { FailureReason, Progress } from "../../wasm/api.ts";
import type { Made, Recipe, Service } from "./protocol.ts";

/** Why the engine gave no answer. `crash` is a fault of ours, or of the network. */
export class Failure extends Error {
  readonly reason: FailureReason | "crash";

  constructor(reason: FailureReason | "crash", message: string) {
    super(message);
    this.reason = reason;
  }

  static from(error: unknown): Failure {
    return error instanceof Failure ? error : new Failure("crash", error instanceof Error ? error.message : `${error}`);
  }
}

/** An object's methods, made asynchronous. */
export type Asked<T> = {
  [K in keyof T]: T[K] extends (...parameters: infer P) => infer R ? (...parameters: P) => Promise<R> : never;
};

export interface AskOptions {
  /** Once it aborts, the request is dropped, or stopped if it is slow. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** How long work that nobody wants may go on before its worker is ended, and all that the worker holds is lost. */
const patience = 250;

/** The page starts on the lean module, and changes to the whole one when it first needs more. */
let wantsWhole = !hasLeanModule;
const compiled = new Map<boolean, Promise<WebAssembly.Module>>();

async function compile(isWhole: boolean): Promise<WebAssembly.Module> {
  const wasm = compiled.get(isWhole) ?? fetchModule(isWhole).then((bytes) => WebAssembly.compile(bytes));
  compiled.set(isWhole, wasm);
  wasm.catch(() => compiled.delete(isWhole));
  return wasm;
}

interface Running {
  worker: Worker;
  service: Remote<Service>;
}

/** The core in a worker. It answers one request at a time, in order. */
export class Engine {
  #running: Running | undefined;
  #isWhole = false;
  #queue: Promise<unknown> = Promise.resolve();
  #onProgress: AskOptions["onProgress"];

  ask<R extends Recipe>(recipe: R, options: AskOptions = {}): Asked<Made[R["kind"]]> {
    const call =
      (_: object, method: string) =>
      (...parameters: unknown[]) => {
        const answer = this.#queue.then(() => this.#send(recipe, method, parameters, options));
        this.#queue = answer.catch(() => {});
        return answer;
      };
    return new Proxy({}, { get: call }) as Asked<Made[R["kind"]]>;
  }

  async #start(): Promise<Running> {
    const isWhole = wantsWhole;
    this.#isWhole = isWhole;
    const loading = compile(isWhole);
    const worker = await startCoreWorker();
    const service = wrap<Service>(worker);
    return new Promise<Running>((resolve, reject) => {
      worker.onerror = () => reject(new Error("the engine could not be started"));
      const report = proxy((progress: Progress) => this.#onProgress?.(progress));
      loading.then((wasm) => service.start(wasm, isWhole, report)).then(() => resolve({ worker, service }), reject);
    }).catch((error: unknown) => {
      worker.terminate();
      throw error;
    });
  }

  #stop(): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
  }

  async #send(recipe: Recipe, method: string, parameters: unknown[], options: AskOptions): Promise<unknown> {
    const { signal } = options;
    signal?.throwIfAborted();
    this.#running ??= await this.#start();
    signal?.throwIfAborted();
    const answered = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    this.#onProgress = options.onProgress;
    const outstayed = new Promise<never>((_, reject) => {
      const wait = () => (timer = setTimeout(() => reject(signal?.reason), patience));
      signal?.addEventListener("abort", wait, { signal: answered.signal });
    });
    const answer = await Promise.race([this.#running.service.ask(recipe, method, parameters), outstayed])
      .catch((error: unknown) => {
        this.#stop();
        throw error;
      })
      .finally(() => {
        answered.abort();
        clearTimeout(timer);
        this.#onProgress = undefined;
      });
    signal?.throwIfAborted();
    if ("failure" in answer && answer.failure.reason === "missing" && !this.#isWhole) {
      wantsWhole = true;
      this.#stop();
      return this.#send(recipe, method, parameters, options);
    }
    if ("failure" in answer) throw new Failure(answer.failure.reason, answer.failure.message);
    return answer.value;
  }
}

/** For what is on show. */
export const engine = new Engine();
/** For what fills in behind it, so that it never holds the first one up. */
export const backgroundEngine = new Engine();
