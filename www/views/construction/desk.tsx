import type { VNode } from "preact";
import type { Card, Sheet, TraceFrame } from "../../../wasm/api.ts";
import { classes, countOf } from "../../parts/format.ts";
import { ItemSet } from "../../parts/item-set.tsx";
import { Sentence } from "../../parts/symbols.tsx";

export function SheetTable({ sheet }: { sheet: Sheet }): VNode {
  return (
    <div class="sheet-table">
      <table class="booktabs">
        <thead>
          <tr>
            {sheet.headings.map((heading, column) => (
              <th key={column} scope="col">
                <Sentence phrase={heading} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sheet.rows.map(({ cells, isLit }, row) => (
            <tr key={row} class={classes(isLit && "current")}>
              {cells.map((cell, column) => (
                <td key={column}>
                  <Sentence phrase={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {sheet.omitted > 0 && <p class="more">and {countOf(sheet.omitted, "more row")}</p>}
    </div>
  );
}

export const refusals = ["refuse", "incompatible", "outvoted"];
export const isRefusal = (kind: string): boolean => refusals.includes(kind);

function SetCard({ card, kind, noun }: { card: Card; kind: string; noun: string }): VNode {
  const name = /^\d/.test(card.name) ? `${noun} ${card.name}` : card.name;
  const isRefusing = isRefusal(kind) && card.role === "same core";
  return (
    <section
      class={classes("card", card.role === "in hand" && "in-hand", isRefusing && "refusing")}
      aria-label={`${name}, ${card.role}`}
    >
      <h3>
        {name} <small>{isRefusing ? "same core, but refused" : card.role}</small>
      </h3>
      <ItemSet items={card.items} hidden={card.itemCount - card.items.length} />
    </section>
  );
}

/** What an event is about, close up: its sets with the changes lit, and its table if it has one. */
export function Desk({ frame, noun }: { frame: TraceFrame; noun: string }): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="desk" aria-label="This step" tabIndex={0}>
      {frame.sheet && <SheetTable sheet={frame.sheet} />}
      {frame.cards.map((card) => (
        <SetCard key={card.id} card={card} kind={frame.kind} noun={noun} />
      ))}
    </section>
  );
}
