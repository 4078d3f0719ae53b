import type { Choice } from "../../wasm/api.ts";

export const viewNames = [
  "overview",
  "sets",
  "automaton",
  "table",
  "construction",
  "parse",
  "conflicts",
  "compare",
] as const;
export type ViewName = (typeof viewNames)[number];

/** All that a link or a draft keeps. */
export interface Scene {
  text: string;
  /** Empty for the grammar's default. */
  method: string;
  k: number;
  view: ViewName;
  input: string;
  /** From 1, as the stepper shows it. */
  step: number;
  choices: Choice[];
  /** The method to compare with; empty for a fitting one. */
  rival: string;
  dense: boolean;
  mergeNodes: boolean;
  /** Shows an LR parse with two stacks. */
  twoStacks: boolean;
  /** The selected state. */
  state: number | null;
}

export const blankScene: Scene = {
  text: "",
  method: "",
  k: 1,
  view: "overview",
  input: "",
  step: 1,
  choices: [],
  rival: "",
  dense: false,
  mergeNodes: false,
  twoStacks: false,
  state: null,
};
