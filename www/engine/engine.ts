import { proxy, type Remote, wrap } from "comlink";
import type { FailureReason, Progress } from "../../wasm/api.ts";
import { fetchCore, startCoreWorker } from "./assets.ts";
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

let compiled: Promise<WebAssembly.Module> | undefined;

interface Running {
  worker: Worker;
  service: Remote<Service>;
  ready: Promise<void>;
}

/** The core in a worker. It answers one request at a time, in order. */
export class Engine {
  #running: Running | undefined;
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

  #start(): Running {
    const worker = startCoreWorker();
    const service = wrap<Service>(worker);
    compiled ??= fetchCore().then((bytes) => WebAssembly.compile(bytes));
    const ready = new Promise<void>((resolve, reject) => {
      worker.onerror = () => reject(new Error("the engine could not be started"));
      const report = proxy((progress: Progress) => this.#onProgress?.(progress));
      compiled?.then((wasm) => service.start(wasm, report)).then(resolve, reject);
    });
    ready.catch(() => (compiled = undefined));
    return { worker, service, ready };
  }

  async #send(recipe: Recipe, method: string, parameters: unknown[], options: AskOptions): Promise<unknown> {
    const { signal } = options;
    signal?.throwIfAborted();
    this.#running ??= this.#start();
    const { worker, service, ready } = this.#running;
    const answered = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const answer = await ready
      .then(() => {
        if (signal?.aborted) return undefined;
        this.#onProgress = options.onProgress;
        const outstayed = new Promise<never>((_, reject) => {
          const wait = () => (timer = setTimeout(() => reject(signal?.reason), patience));
          signal?.addEventListener("abort", wait, { signal: answered.signal });
        });
        return Promise.race([service.ask(recipe, method, parameters), outstayed]);
      })
      .catch((error: unknown) => {
        worker.terminate();
        this.#running = undefined;
        throw error;
      })
      .finally(() => {
        answered.abort();
        clearTimeout(timer);
        this.#onProgress = undefined;
      });
    if (!answer || signal?.aborted) throw signal?.reason;
    if ("failure" in answer) throw new Failure(answer.failure.reason, answer.failure.message);
    return answer.value;
  }
}

/** For what is on show. */
export const engine = new Engine();
/** For what fills in behind it, so that it never holds the first one up. */
export const backgroundEngine = new Engine();
