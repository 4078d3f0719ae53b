// The address follows the scene after a pause, since browsers limit how often it may be rewritten.
import { compressedFragment, fieldsOf, plainFragment, readFragment } from "./link.ts";
import type { Scene } from "./scene.ts";

const pause = 150;
const longestPlain = 2_000;
/** Browsers refuse addresses not much longer. */
const longestAddress = 1_000_000;

export class Address {
  #unwritten: Scene | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** The scene that the address names; null if it names none. */
  read(): Promise<Scene | null> {
    this.#unwritten = undefined;
    return readFragment(location.hash);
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
