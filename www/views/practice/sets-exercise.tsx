import type { VNode } from "preact";
import { engine } from "../../engine/engine.ts";
import { range } from "../../parts/format.ts";
import { nameOf, Sym } from "../../parts/symbols.tsx";
import type { ExerciseProps } from "./practice-view.tsx";
import { Blank, Choices, Response } from "./worksheet.tsx";

export function SetsExercise({ table: { outline, recipe }, sheet }: ExerciseProps): VNode {
  const symbols = range(outline.terminalCount + 1, outline.symbols.length);
  const question = (set: "nullable" | "first" | "follow", symbol: number) => ({
    sheet,
    id: `${set}.${symbol}`,
    label: `${set === "nullable" ? "Nullable" : set.toUpperCase()} of ${nameOf(outline, symbol)}`,
    check: (answer: string) => engine.ask(recipe.from).checkSet(set, symbol, answer),
  });
  return (
    <>
      <p class="hint">
        List terminals in any order, parted by spaces, and press Enter. Write <code>$</code> for the end of the input.
      </p>
      <table class="booktabs">
        <thead>
          <tr>
            <th scope="col">Symbol</th>
            <th scope="col">Nullable</th>
            <th scope="col">FIRST</th>
            <th scope="col">FOLLOW</th>
          </tr>
        </thead>
        <tbody>
          {symbols.map((symbol) => (
            <tr key={symbol}>
              <th scope="row">
                <Sym id={symbol} />
              </th>
              <td>
                <Choices
                  {...question("nullable", symbol)}
                  options={[
                    ["yes", "yes"],
                    ["no", "no"],
                  ]}
                />
              </td>
              <td>
                <Blank {...question("first", symbol)} />
              </td>
              <td>
                <Blank {...question("follow", symbol)} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Response
        sheet={sheet}
        done={Object.values(sheet.answers.value).filter(({ isRight }) => isRight).length}
        count={3 * symbols.length}
      />
    </>
  );
}
