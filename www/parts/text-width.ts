import type { Outline } from "../../wasm/api.ts";
import { nameOf } from "./symbols.tsx";

/** About how wide symbols are when typeset, in pixels: enough to give them room without measuring the page. */
export function widthOf(outline: Outline, word: number[]): number {
  let width = 4 * (word.length - 1);
  for (const symbol of word) {
    for (const character of nameOf(outline, symbol)) {
      const isWide = character > "\u2e7f";
      width += isWide ? 15 : symbol < outline.terminalCount ? 8 : /[A-Zmw@]/.test(character) ? 10.5 : 7.4;
    }
  }
  return Math.ceil(width);
}
