import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ConflictGroup } from "../../../wasm/api.ts";
import { engine } from "../../engine/engine.ts";
import type { ExplanationRecipe } from "../../engine/protocol.ts";
import { useQuery } from "../../engine/use-query.ts";
import { conflictsText, countOf, grouped } from "../../parts/format.ts";
import { Icon, IconButton } from "../../parts/icons.tsx";
import { Sentence, Symbols } from "../../parts/symbols.tsx";
import { useBench } from "../../state/workbench.ts";
import { CounterexampleFigure } from "./counterexample.tsx";

interface Props {
  recipe: ExplanationRecipe;
  method: string;
  group: ConflictGroup;
  /** The conflict to show first, if the group is open. */
  opened: number | undefined;
  onToggle: () => void;
}

function diagnosisLabel({ diagnosis, k }: ConflictGroup): string {
  const labels = {
    lr0: "LR(0) artefact",
    slr: "SLR artefact",
    merging: "merging artefact",
    lookahead: `needs ${k} tokens`,
    "two-stack": "needs two stacks",
    ambiguous: "ambiguous",
    undecided: "not decided",
  };
  return labels[diagnosis];
}

function Cures({ recipe, group }: Pick<Props, "recipe" | "group">): VNode | null {
  const bench = useBench();
  const { cure, twoStack } = group;
  const { value: edits = [], isFresh } = useQuery(
    (signal) => engine.ask(recipe, { signal }).cures(group.index),
    [recipe, group.index, group.conflicts],
  );
  const { text } = recipe.from.from;
  if (!cure && edits.length === 0) return null;
  return (
    <section class="cures">
      <h3>Cure</h3>
      <div class="chips">
        {cure && (
          <button type="button" class="button primary" onClick={() => bench.change({ method: cure.method, k: cure.k })}>
            Switch to {cure.label}
          </button>
        )}
        {twoStack && (
          <button
            type="button"
            class="button"
            onClick={() =>
              bench.change({
                method: twoStack.method,
                k: 1,
                mergeNodes: false,
                view: "automaton",
                state: twoStack.node,
              })
            }
          >
            See this place with two stacks: node {twoStack.node}
          </button>
        )}
      </div>
      {edits.map((edit) => (
        <div key={edit.lines} class="cure">
          <pre>{edit.lines}</pre>
          <p>
            <Sentence phrase={edit.meaning} /> <span class="hint">This leaves {conflictsText(edit)}.</span>
          </p>
          <button
            type="button"
            class="button"
            disabled={!isFresh || text !== bench.text.value}
            onClick={() =>
              bench.edit("Precedence lines were added.", {
                text: text.slice(0, edit.at) + edit.lines + text.slice(edit.at),
              })
            }
          >
            Add
          </button>
        </div>
      ))}
    </section>
  );
}

function Details({ recipe, method, group, opened = 0 }: Props): VNode {
  const bench = useBench();
  const [wanted, setWanted] = useState(opened);
  const at = Math.min(wanted, group.conflicts - 1);
  const { value: found } = useQuery(
    (signal) => engine.ask(recipe, { signal }).counterexample(group.index, at),
    [recipe, group.index, at],
  );
  useEffect(() => {
    bench.markedRules.value = group.rules;
    return () => {
      bench.markedRules.value = [];
    };
  }, [bench, `${group.rules}`]);
  return (
    <div class="group-details">
      <p class="lesson">
        <Sentence phrase={group.finding} />
      </p>
      <div class="heading">
        <h3>Counterexample</h3>
        <div class="pager">
          {found && (
            <button type="button" class="link" onClick={() => bench.showCell(found.state, found.key, { method })}>
              State {found.state} on <Symbols word={found.key} />
            </button>
          )}
          {group.conflicts > 1 && (
            <>
              <IconButton
                icon="back"
                label="Previous conflict"
                isIdle={at === 0}
                onClick={() => setWanted(Math.max(0, at - 1))}
              />
              {grouped(at + 1)} of {grouped(group.conflicts)}
              <IconButton
                icon="forward"
                label="Next conflict"
                isIdle={at === group.conflicts - 1}
                onClick={() => setWanted(at + 1)}
              />
            </>
          )}
        </div>
      </div>
      {found && <CounterexampleFigure found={found} method={method} />}
      <Cures recipe={recipe} group={group} />
    </div>
  );
}

/** One cause, with all the conflicts that it makes. */
export function Group(props: Props): VNode {
  const { group, opened, onToggle } = props;
  return (
    <li class="group">
      <button type="button" class="group-title" aria-expanded={opened !== undefined} onClick={onToggle}>
        <Icon name="down" />
        <span class="group-name">
          <Sentence phrase={group.title} />
        </span>
        <span class="hint">{countOf(group.conflicts, "conflict")}</span>
        <span class={`tag ${group.diagnosis}`}>{diagnosisLabel(group)}</span>
      </button>
      {opened !== undefined && <Details key={opened} {...props} />}
    </li>
  );
}
