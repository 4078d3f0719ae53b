import type { VNode } from "preact";
import type { TraceFrame, TraceGraph } from "../../../wasm/api.ts";
import { classes, countOf } from "../../parts/format.ts";
import { ItemSet } from "../../parts/item-set.tsx";
import { Sym } from "../../parts/symbols.tsx";
import { Graph } from "../automaton/graph.tsx";
import { isRefusal } from "./desk.tsx";

const mostKernelItems = 4;

/** The automaton so far. All that it will ever hold is laid out at once and then uncovered, so nothing moves. */
export function GrowingGraph({ graph, frame }: { graph: TraceGraph; frame: TraceFrame }): VNode {
  const present = new Map(frame.sets.map((set) => [set.id, set]));
  const roles = new Map(frame.cards.map(({ id, role }) => [id, role]));
  const lanes = new Map(frame.lit?.map(({ id, links }) => [id, links]));
  const places = new Map(graph.sets.map(({ id }, place) => [id, place]));
  const boxes = graph.sets.map(({ id, kernel }) => {
    const set = present.get(id);
    const role = roles.get(id);
    const isRefusing = isRefusal(frame.kind) && role === "same core";
    return {
      key: id,
      class: classes(
        !set && "unborn",
        lanes.has(id) && "on-lane",
        set?.isProvisional && "provisional",
        isRefusing ? "conflict" : role && role !== "from" && "selected",
      ),
      content: (
        <>
          <div class="box-title">{set?.name ?? "\u00a0"}</div>
          <ItemSet items={kernel.slice(0, mostKernelItems)} hidden={kernel.length - mostKernelItems} />
        </>
      ),
    };
  });
  const arcs = graph.arcs.map(({ from, to, symbol }) => {
    const isThere = present.get(from)?.arcs.some((arc) => arc.symbol === symbol && arc.id === to);
    const isLit = frame.arc?.from === from && frame.arc.symbol === symbol;
    return {
      from: places.get(from) ?? 0,
      to: places.get(to) ?? 0,
      label: <Sym id={symbol} />,
      class: !isThere
        ? "unborn"
        : isLit
          ? "near"
          : lanes.get(from)?.includes(to)
            ? "on-lane"
            : lanes.size > 0
              ? "far"
              : "",
    };
  });
  const focus = frame.cards.map(({ id }) => places.get(id)).findLast((place) => place !== undefined);
  return <Graph label="The automaton so far" shape={graph} boxes={boxes} arcs={arcs} focus={focus} leastScale={0.6} />;
}

/** In place of an automaton too large to draw: the edges so far of the set in hand. */
export function Fan({ frame }: { frame: TraceFrame }): VNode {
  const set = frame.sets.find(({ id }) => id === (frame.arc?.from ?? frame.cards[0]?.id)) ?? frame.sets[0];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="fan" aria-label="Edges so far" tabIndex={0}>
      <p class="hint">
        This automaton is too large to draw whole.{set && ` So far, ${set.name} has ${countOf(set.arcCount, "edge")}.`}
      </p>
      <div class="chips">
        {set?.arcs.map(({ symbol, name }) => (
          <span key={symbol} class={classes("chip", frame.arc?.symbol === symbol && "lit")}>
            <Sym id={symbol} /> <b>{name}</b>
          </span>
        ))}
      </div>
    </section>
  );
}
