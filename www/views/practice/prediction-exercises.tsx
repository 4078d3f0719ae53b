// What will the parser do next, and will Honalee merge?

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { PredictedAction, Step } from "../../../wasm/api.ts";
import { engine } from "../../engine/engine.ts";
import type { ParseRecipe, TraceRecipe } from "../../engine/protocol.ts";
import { useQuery } from "../../engine/use-query.ts";
import { range } from "../../parts/format.ts";
import { InputField } from "../../parts/input-field.tsx";
import { ItemSet } from "../../parts/item-set.tsx";
import { Rule } from "../../parts/symbols.tsx";
import { useBench } from "../../state/workbench.ts";
import { Stacks } from "../parse/stacks.tsx";
import { isGoto } from "../table/grid.tsx";
import type { ExerciseProps } from "./practice-view.tsx";
import { Choices, Response } from "./worksheet.tsx";

const mostQuestions = 200;

export function ParseExercise({ table, sheet }: ExerciseProps): VNode {
  const { input } = useBench().scene.value;
  const recipe = useMemo<ParseRecipe>(
    () => ({ kind: "parse", from: table.recipe, input, choices: [] }),
    [table, input],
  );
  const { isTwoStack } = table.summary;
  const isAsked = ({ action, key }: Step) =>
    ["shift", "reduce", "accept", "error"].includes(action.do) &&
    (isTwoStack || action.do !== "shift" || !isGoto(table, key));
  const steps = useQuery((signal) => engine.ask(recipe, { signal }).steps(0, mostQuestions), [recipe]).value?.filter(
    isAsked,
  );
  const done = steps?.filter(({ index }) => sheet.solved(`step.${index}`) !== undefined).length ?? 0;
  const step = steps?.[done];
  const mostBackup = Math.max(0, ...(steps ?? []).map(({ action }) => (action.do === "reduce" ? action.backup : 0)));
  const option = (action: PredictedAction, content: VNode | string): [string, VNode | string] => [
    JSON.stringify(action),
    content,
  ];
  const reductions = range(1, table.outline.rules.length).flatMap((rule) =>
    range(0, mostBackup + 1).map((backup) =>
      option(
        { action: "reduce", rule, backup },
        <>
          Reduce <Rule id={rule} />
          {backup > 0 && `, handing back ${backup}`}
        </>,
      ),
    ),
  );
  return (
    <>
      <InputField />
      {step && (
        <section class="question">
          {/* Shown as if it were a shift of one symbol, so that the marks give nothing away. */}
          <Stacks step={{ ...step, action: { do: "shift", state: 0 }, key: undefined }} twoStacks={isTwoStack} />
          <p>What does the parser do next?</p>
          <Choices
            sheet={sheet}
            id={`step.${step.index}`}
            label="Next action"
            check={(answer) => engine.ask(recipe).checkStep(step.index, JSON.parse(answer))}
            options={[
              option({ action: "shift" }, "Shift"),
              ...reductions,
              option({ action: "accept" }, "Accept"),
              option({ action: "error" }, "Report an error"),
            ]}
          />
        </section>
      )}
      {steps && <Response sheet={sheet} done={done} count={steps.length} />}
    </>
  );
}

export function HonaleeExercise({ table, sheet }: ExerciseProps): VNode | null {
  const recipe = useMemo<TraceRecipe>(
    () => ({ kind: "trace", from: table.recipe.from, options: { method: "honalee" } }),
    [table],
  );
  const meetings = useQuery((signal) => engine.ask(recipe, { signal }).meetings(mostQuestions), [recipe]).value;
  if (!meetings) return null;
  if (meetings.length === 0)
    return (
      <p class="hint">
        No two sets of this grammar share a core, so Honalee has nothing to decide. Try a new exercise, or the example
        “A merge refused”.
      </p>
    );
  const done = meetings.filter(({ event }) => sheet.solved(`event.${event}`) !== undefined).length;
  const meeting = meetings[done];
  return (
    <>
      {meeting && (
        <section class="question">
          <p>A new set has the same core as a permanent one. What does Honalee do?</p>
          <div class="state-cards">
            {meeting.sets.map(({ name, items }, index) => (
              <section key={index}>
                <h3>
                  {index === 0 ? "New" : "Permanent"} set {name}
                </h3>
                <ItemSet items={items} />
              </section>
            ))}
          </div>
          <Choices
            sheet={sheet}
            id={`event.${meeting.event}`}
            label="Decision"
            options={[
              ["merge", "Merge them"],
              ["refuse", "Keep them apart"],
            ]}
            check={(answer) => engine.ask(recipe).checkMeeting(meeting.event, answer === "merge")}
          />
        </section>
      )}
      <Response sheet={sheet} done={done} count={meetings.length} />
    </>
  );
}
