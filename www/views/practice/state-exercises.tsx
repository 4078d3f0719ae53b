// Item sets and the table. In both, the student numbers the states.

import type { VNode } from "preact";
import type { StateInfo } from "../../../wasm/api.ts";
import { engine } from "../../engine/engine.ts";
import { useQuery } from "../../engine/use-query.ts";
import { range } from "../../parts/format.ts";
import { ItemSet } from "../../parts/item-set.tsx";
import { Symbols, wordText } from "../../parts/symbols.tsx";
import type { TableResult } from "../../state/workbench.ts";
import type { ExerciseProps } from "./practice-view.tsx";
import { Blank, Lines, Response } from "./worksheet.tsx";

function useStates(table: TableResult): StateInfo[] | undefined {
  return useQuery(
    (signal) =>
      Promise.all(range(0, table.summary.states).map((state) => engine.ask(table.recipe, { signal }).state(state))),
    [table],
  ).value;
}

/** To say which state an edge leads to, or with `isItems` what a state holds. The start state has no edge. */
interface Task {
  id: string;
  state: number;
  from?: { state: number; symbol: number };
  isItems?: boolean;
}

function tasksOf(states: StateInfo[]): Task[] {
  const tasks: Task[] = [
    { id: "start", state: 0 },
    { id: "items.0", state: 0, isItems: true },
  ];
  const reached = new Set([0]);
  for (const source of reached) {
    for (const { symbol, target: to } of states[source]?.edges.toSorted((a, b) => a.target - b.target) ?? []) {
      const from = { state: source, symbol };
      tasks.push({ id: `goto.${source}.${symbol}`, state: to, from });
      if (!reached.has(to)) tasks.push({ id: `items.${to}`, state: to, from, isItems: true });
      reached.add(to);
    }
  }
  return tasks;
}

export function ItemsExercise({ table, sheet }: ExerciseProps): VNode | null {
  const states = useStates(table);
  if (!states) return null;
  const tasks = tasksOf(states);
  const labels = states.map(() => "");
  for (const { id, state, isItems } of tasks) if (!isItems) labels[state] ||= sheet.solved(id)?.trim() ?? "";
  const done = tasks.filter(({ id }) => sheet.solved(id) !== undefined).length;
  const task = tasks[done];
  const asked = engine.ask(table.recipe);
  const hasLookaheads = table.summary.method === "lr";
  const source = task?.from ? (
    <>
      goto({labels[task.from.state]}, <Symbols word={[task.from.symbol]} />)
    </>
  ) : (
    "the start state"
  );
  return (
    <>
      {task && (
        <section key={task.id} class="question">
          {task.isItems ? (
            <>
              <p>
                Write the items of state {labels[task.state]}, which is {source}: kernel and closure, a line each, in
                any order.
              </p>
              <Lines
                sheet={sheet}
                id={task.id}
                label="Items"
                example={hasLookaheads ? "A -> x . B y , a b" : "A -> x . B y"}
                check={(answer) => asked.checkItems(task.state, answer)}
              />
            </>
          ) : (
            <>
              <p>
                {task.from ? (
                  <>Which state is {source}? Give the number of one that you have, or a new number.</>
                ) : (
                  "Give the start state a number. You may number the states as you like."
                )}
              </p>
              <Blank
                isAlone
                sheet={sheet}
                id={task.id}
                label="State"
                check={(answer) => asked.checkLabel(task.state, answer, labels)}
              />
            </>
          )}
        </section>
      )}
      <Response sheet={sheet} done={done} count={tasks.length} />
      <div class="state-cards">
        {states
          .filter(({ state }) => sheet.solved(`items.${state}`) !== undefined)
          .map(({ state, items }) => (
            <section key={state} class={state === task?.from?.state ? "source" : ""}>
              <h3>State {labels[state]}</h3>
              <ItemSet items={items} lookaheads={hasLookaheads} />
            </section>
          ))}
      </div>
    </>
  );
}

export function TableExercise({ table, sheet }: ExerciseProps): VNode | null {
  const states = useStates(table);
  const asked = engine.ask(table.recipe);
  const grid = useQuery(
    async () => ({ columns: await asked.columns(), cells: await asked.cells(0, table.summary.states) }),
    [table],
  ).value;
  if (!states || !grid) return null;
  const answers = sheet.answers.value;
  const labels = states.map(({ state }) => answers[`label.${state}`]?.text ?? `${state}`);
  const done = grid.cells.filter(({ state, column }) => sheet.solved(`cell.${state}.${column}`) !== undefined).length;
  const mistakes = Object.values(answers).filter(({ isRight }) => !isRight).length;
  // A number that is taken changes places. Cells that named the states by their old numbers are asked again.
  const renumber = (state: number, text: string) => {
    const other = labels.indexOf(text);
    const isOutdated = (id: string) =>
      grid.cells.some(
        (cell) =>
          id === `cell.${cell.state}.${cell.column}` &&
          cell.actions.some((action) => action.do === "shift" && [state, other].includes(action.state)),
      );
    const kept = Object.fromEntries(Object.entries(answers).filter(([id]) => !isOutdated(id)));
    const swapped = other < 0 ? {} : { [`label.${other}`]: { text: labels[state] ?? "", isRight: true } };
    sheet.keep({ ...kept, ...swapped, [`label.${state}`]: { text, isRight: true } });
  };
  return (
    <>
      <p class="hint">
        Write <code>s4</code>, <code>r2</code>, <code>acc</code>, a bare number for a goto, and <code>s4/r2</code> for a
        conflict; leave errors empty. Change the states' numbers first if you have your own.
      </p>
      <div class="scroller">
        <table class="booktabs blanks">
          <thead>
            <tr>
              <th scope="col">State</th>
              <th scope="col">Items</th>
              {grid.columns.map((key, column) => (
                <th key={column} scope="col">
                  <Symbols word={key} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {states.map(({ state, items }) => (
              <tr key={state}>
                <th scope="row">
                  <input
                    type="text"
                    class="blank"
                    aria-label={`Number of the state in row ${state + 1}`}
                    inputMode="numeric"
                    key={labels[state]}
                    defaultValue={labels[state]}
                    onChange={({ currentTarget: field }) => {
                      if (/^\d+$/.test(field.value)) renumber(state, field.value);
                      else field.value = labels[state] ?? "";
                    }}
                  />
                </th>
                <td>
                  <ItemSet items={items} />
                </td>
                {grid.columns.map((key, column) => (
                  <td key={column}>
                    <Blank
                      sheet={sheet}
                      id={`cell.${state}.${column}`}
                      label={`State ${labels[state]} on ${wordText(table.outline, key)}`}
                      check={(answer) => asked.checkCell(state, key, answer, labels)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Response
        sheet={sheet}
        done={Math.min(done, grid.cells.length - Math.min(mistakes, 1))}
        count={grid.cells.length}
      />
    </>
  );
}
