import type { FlatTree, MarkedItem, Phrase, Word } from "../types.ts";

export type ExerciseClass = "lr0" | "slr" | "lalr" | "lr1" | "lr2";
export type TransformationName =
  "remove-left-recursion" | "left-factor" | "remove-empty" | "remove-unit" | "remove-useless" | "inline";

export interface Ll1Row {
  symbol: number;
  cells: { on: number; rules: number[] }[];
}

export interface Ll1Step {
  index: number;
  steps: number;
  accepted: boolean;
  sentence: Phrase;
  /** The top first. */
  stack: number[];
  /** How many tokens are behind. */
  matched: number;
  /** The tokens ahead; null for text that is no token. */
  input: (number | null)[];
  /** Absent if it is too large to draw. */
  tree?: FlatTree;
}

export interface GeneratedSentence {
  tokens: Word;
  /** Text that reads as those tokens. */
  input: string;
}

export interface SententialForm {
  symbols: Word;
  /** Which symbol is expanded next, and by what. The last form has neither. */
  place?: number;
  rule?: number;
}

export interface Feedback {
  isRight: boolean;
  /** Points at the rule behind a mistake, without giving the answer. */
  hint: Phrase;
  explanation: Phrase[];
}

export interface PredictedAction {
  action: "shift" | "reduce" | "accept" | "error";
  rule?: number;
  backup?: number;
}

export interface Meeting {
  event: number;
  /** The new set, then the permanent one. */
  sets: { name: string; items: MarkedItem[] }[];
}
