// Symbols, rules and items look the same in every view, and picking one lights it everywhere.
import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Outline, Phrase, Word, WordSet } from "../../wasm/api.ts";
import { useBench } from "../state/workbench.ts";
import { classes, grouped } from "./format.ts";

export const OutlineContext = createContext<Outline | null>(null);

export function useOutline(): Outline {
  const outline = useContext(OutlineContext);
  if (!outline) throw new Error("symbols need a grammar around them");
  return outline;
}

/** For a moment after an edit a view may still hold numbers of the grammar before, so an unknown one is no fault. */
export function nameOf(outline: Outline, symbol: number): string {
  const name = outline.symbols[symbol]?.name ?? "";
  return name === "$end" && !outline.symbols.some((other) => other.name === "$") ? "$" : name;
}

export const wordText = (outline: Outline, word: Word): string =>
  word.map((symbol) => nameOf(outline, symbol)).join(" ") || "ε";

export function Sym({ id }: { id: number }): VNode {
  const outline = useOutline();
  const lit = useBench().selection.value.symbol === id;
  const sign = ["(", "|", ")*", "*"][id - outline.symbols.length];
  if (sign) return <span class="sign">{sign}</span>;
  return (
    <span class={classes(id < outline.terminalCount ? "terminal" : "nonterminal", lit && "lit")} data-symbol={id}>
      {nameOf(outline, id)}
    </span>
  );
}

export function Symbols({ word }: { word: Word }): VNode {
  if (word.length === 0) return <span class="epsilon">ε</span>;
  return <>{word.map((symbol, index) => [index > 0 && " ", <Sym key={index} id={symbol} />])}</>;
}

/** With `isTerse`, single symbols are parted by spaces alone, as commas get lost among punctuation. */
export function Words({
  set,
  isTerse,
  onAsk,
}: {
  set: WordSet;
  isTerse?: boolean;
  onAsk?: (word: Word) => void;
}): VNode {
  const hasCommas = !isTerse || set.words.some((word) => word.length !== 1);
  const more = set.size - set.words.length;
  return (
    <>
      {set.words.map((word, index) => [
        index > 0 && (hasCommas ? " " : "\u2005 "),
        <span key={index} class="member">
          {onAsk ? (
            <button type="button" class="word askable" title="Why is this here?" onClick={() => onAsk(word)}>
              <Symbols word={word} />
            </button>
          ) : (
            <span class="word">
              <Symbols word={word} />
            </span>
          )}
          {hasCommas && index + 1 < set.words.length && <span class="comma">,</span>}
        </span>,
      ])}
      {more > 0 && <span class="more"> +{grouped(more)}</span>}
    </>
  );
}

const longestRule = 60;

/** A right side, with a dot if `dot` is given. A very long one is shown around its dot. */
export function RightSide({ rule, dot }: { rule: number; dot?: number }): VNode {
  const rhs = useOutline().rules[rule]?.rhs ?? [];
  const from = Math.max(0, (dot ?? 0) - longestRule);
  const to = (dot ?? 0) + longestRule;
  const before = rhs.slice(from, dot ?? 0);
  const after = rhs.slice(dot ?? 0, to);
  return (
    <>
      {from > 0 && "… "}
      {before.length > 0 && [<Symbols key="before" word={before} />, " "]}
      {dot !== undefined && [
        <span key="dot" class="dot">
          •
        </span>,
        after.length > 0 && " ",
      ]}
      {(after.length > 0 || dot === undefined) && <Symbols word={after} />}
      {to < rhs.length && " …"}
    </>
  );
}

export const Arrow = (): VNode => <span class="arrow"> → </span>;

export function Rule({ id, dot }: { id: number; dot?: number }): VNode {
  const lit = useBench().selection.value.rule === id;
  return (
    <span class={classes("rule", lit && "lit")} data-rule={id}>
      <Sym id={useOutline().rules[id]?.lhs ?? -1} />
      <Arrow />
      <RightSide rule={id} dot={dot} />
    </span>
  );
}

/** A state's number, which selects it. */
export function StateLink({ id, children }: { id: number; children?: ComponentChildren }): VNode {
  const bench = useBench();
  const lit = bench.state.value === id;
  return (
    <button type="button" class={classes("state-link", lit && "lit")} onClick={() => bench.select({}, id)}>
      {children ?? id}
    </button>
  );
}

function NumberedItem({ item }: { item: number }): VNode {
  const { rules } = useOutline();
  const rule = rules.findLastIndex(({ firstItem }) => firstItem <= item);
  return <Rule id={rule} dot={item - (rules[rule]?.firstItem ?? 0)} />;
}

/** Typesets a sentence of the core. */
export function Sentence({ phrase }: { phrase: Phrase }): VNode {
  const parts = phrase.split(/\{([a-z][\d,]*)\}/).map((part, index) => {
    if (index % 2 === 0) return part;
    const numbers = part.length > 1 ? part.slice(1).split(",").map(Number) : [];
    const [number = 0] = numbers;

    if (part.startsWith("r")) return <Rule key={index} id={number} />;
    if (part.startsWith("i")) return <NumberedItem key={index} item={number} />;
    return <Symbols key={index} word={numbers} />;
  });
  return <>{parts}</>;
}

/** Text in which backticks mark code, as in diagnostics and lessons. */
export function Prose({ text }: { text: string }): VNode {
  return (
    <>{text.split(/`(.+?)`(?!`)/).map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>))}</>
  );
}
