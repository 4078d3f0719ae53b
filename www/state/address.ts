// The address follows the scene after a pause, since browsers limit how often it may be rewritten.
import { compressedFragment, type Fields, fieldsOf, plainFragment, readFragment, sceneOf } from "./link.ts";
import type { Scene } from "./scene.ts";

const pause = 150;
const longestPlain = 2_000;
/** Browsers refuse addresses not much longer. */
const longestAddress = 1_000_000;
const unwrittenKey = "lrlab.unwritten";

/** A page that is left within the pause notes in the tab's storage what its address should have been. */
function noteUnwritten(scene: Scene): void {
  try {
    sessionStorage.setItem(unwrittenKey, JSON.stringify({ hash: location.hash, fields: fieldsOf(scene) }));
  } catch {
    // Without storage the last moment's steps are lost, and no more.
  }
}

/** The note counts once, and only on a return to the page that left it. */
function takeUnwritten(): Scene | undefined {
  try {
    const note: { hash: string; fields: Fields } | null = JSON.parse(sessionStorage.getItem(unwrittenKey) ?? "null");
    sessionStorage.removeItem(unwrittenKey);
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return note?.hash === location.hash && arrival?.type !== "navigate" ? sceneOf(note.fields) : undefined;
  } catch {
    return undefined;
  }
}

export class Address {
  #unwritten: Scene | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    addEventListener("pagehide", ({ persisted }) => this.#unwritten && !persisted && noteUnwritten(this.#unwritten));
  }

  /** The scene that the address names; null if it names none. */
  async read(): Promise<Scene | null> {
    this.#unwritten = undefined;
    return takeUnwritten() ?? readFragment(location.hash);
  }

  follow(scene: Scene): void {
    this.#unwritten = scene;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#write(), pause);
  }

  /** Brings the entry of the history that is being left up to date, and begins the next. */
  pushEntry(): void {
    if (this.#unwritten && this.#unwritten.text.length < longestPlain) void this.#write();
    history.pushState(history.state, "");
  }

  async #write(): Promise<void> {
    const scene = this.#unwritten;
    if (!scene) return;
    const fields = fieldsOf(scene, true);
    const isShort = Object.values(fields).join().length < longestPlain;
    const fragment = isShort ? plainFragment(fields) : await compressedFragment(fields);
    if (scene !== this.#unwritten) return;
    history.replaceState(history.state, "", `#${fragment.length < longestAddress ? fragment : ""}`);
    this.#unwritten = undefined;
  }
}
