export const grouped = (count: number): string => count.toLocaleString("en-US");

/** "1 state", "6,450 states" */
export const countOf = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function conflictsText(counts: { shiftReduce: number; reduceReduce: number }): string {
  const parts = [
    counts.shiftReduce > 0 && countOf(counts.shiftReduce, "shift/reduce conflict"),
    counts.reduceReduce > 0 && countOf(counts.reduceReduce, "reduce/reduce conflict"),
  ];
  return parts.filter(Boolean).join(" and ") || "no conflicts";
}

/** The names that are not false, as a `class` attribute. */
export const classes = (...names: (string | false | null | undefined)[]): string => names.filter(Boolean).join(" ");

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

export const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

export const sameWord = (a?: number[], b?: number[]): boolean => a !== undefined && `${a}` === `${b}`;

/** Lengths in pixels, as a `style` attribute. */
export const pixels = (lengths: Record<string, number>): Record<string, string> =>
  Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`]));

/** What a method calls its states. */
export const nounOf = ({ isTwoStack }: { isTwoStack: boolean }): string => (isTwoStack ? "node" : "state");

export const labelAt = ({ label, maxK }: { label: string; maxK: number }, k: number): string =>
  label.replace("#", `${Math.min(k, maxK)}`);

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;
