// Marks in the editor that come from the core's reading: nonterminals, and what is selected.
import { type Extension, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Span } from "../../wasm/api.ts";

export interface Marks {
  nonterminals: Set<string>;
  litName?: string;
  /** Rules, with the class to give each. */
  spans: (Span & { class: string })[];
}

export const setMarks = StateEffect.define<Marks>();

const marksField = StateField.define<Marks>({
  create: () => ({ nonterminals: new Set(), spans: [] }),
  update(marks, transaction) {
    const effect = transaction.effects.findLast((candidate) => candidate.is(setMarks));
    return effect?.value ?? (transaction.docChanged ? { ...marks, spans: [] } : marks);
  },
});

const names = /<[\p{L}][^<>\n]*>|[\p{L}\p{N}_.]+(?:-[\p{L}\p{N}_]+)*['′’]*|[^\s\p{L}\p{N}_'"]/gu;

function decorate(view: EditorView): DecorationSet {
  const { nonterminals, litName, spans } = view.state.field(marksField);
  const ranges: Range<Decoration>[] = [];
  const add = (name: string, from: number, to: number) => ranges.push(Decoration.mark({ class: name }).range(from, to));
  for (const { from, to } of view.visibleRanges) {
    for (const { 0: name, index } of view.state.sliceDoc(from, to).matchAll(names)) {
      if (nonterminals.has(name)) add("paint-nonterminal", from + index, from + index + name.length);
      if (name === litName) add("lit", from + index, from + index + name.length);
    }
  }
  for (const span of spans) {
    if (span.from < span.to && span.to <= view.state.doc.length) add(span.class, span.from, span.to);
  }
  return Decoration.set(ranges, true);
}

const marksPlugin = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    update(update: ViewUpdate) {
      const hasNewMarks = update.startState.field(marksField) !== update.state.field(marksField);
      if (hasNewMarks || update.viewportChanged) this.decorations = decorate(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

export const marks: Extension = [marksField, marksPlugin];

export const reveal = (position: number): StateEffect<unknown> => EditorView.scrollIntoView(position, { yMargin: 40 });
