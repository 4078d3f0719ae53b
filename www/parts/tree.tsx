import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { FlatTree, Outline } from "../../wasm/api.ts";
import { useBench } from "../state/workbench.ts";
import { clamp, classes, pixels } from "./format.ts";
import { nameOf, useOutline } from "./symbols.tsx";
import { widthOf } from "./text-width.ts";
import { layOutForest, type TreeNode } from "./tree-layout.ts";

export interface Branch<Data> extends TreeNode {
  /** Null for the ε under an empty rule. */
  symbol: number | null;
  children: Branch<Data>[];
  /** Drawn as a triangle that stands for its subtree. */
  isFolded?: boolean;
  /** A lexeme, written under it. */
  caption?: string;
  /** Nodes between it and its child are left out. */
  isAbridged?: boolean;
  data: Data;
}

export function branch<Data>(outline: Outline, symbol: number | null, data: Data): Branch<Data> {
  return { symbol, data, children: [], width: Math.max(24, symbol === null ? 0 : widthOf(outline, [symbol]) + 12) };
}

interface Props<Data> {
  label: string;
  roots: Branch<Data>[];
  /** The classes of a node and of the lines to its children. One with `focus` is kept in view. */
  classOf: (data: Data) => string;
  /** A line is drawn to the right of this node's subtree, or before the first tree if there is no such node. */
  divideAfter?: (data: Data) => boolean;
}

/** A tree shrinks no further than this to fit, unless it is asked to. */
const leastScale = 0.8;

export function Tree<Data>({ label, roots, classOf, divideAfter }: Props<Data>): VNode {
  const outline = useOutline();
  const lit = useBench().selection.value.symbol;
  const { nodes, width, levels } = useMemo(() => layOutForest(roots), [roots]);
  const rise = levels > 10 ? 36 : 48;
  const height = (levels - 1) * rise + 52;
  const y = (level: number) => height - 32 - level * rise;

  const divide = divideAfter && (nodes.find(({ node }) => divideAfter(node.data))?.right ?? 0);

  const frame = useRef<HTMLElement>(null);
  const [isFitted, setFitted] = useState(false);
  const [overflows, setOverflows] = useState(false);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const observer = new ResizeObserver(() =>
      setOverflows(width * leastScale > element.clientWidth || element.scrollHeight > element.clientHeight + 12),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [width, height]);
  useLayoutEffect(() => {
    const node = frame.current?.querySelector("g.focus")?.getBoundingClientRect();
    const room = frame.current?.getBoundingClientRect();
    if (!node || !room) return;
    const overshoot = (start: number, end: number, from: number, to: number) =>
      clamp(0, end - to + 40, start - from - 20);
    frame.current?.scrollBy(
      overshoot(node.left, node.right, room.left, room.right),
      overshoot(node.top, node.bottom, room.top, room.bottom),
    );
  });

  return (
    <div class="tree-frame">
      {(overflows || isFitted) && (
        <button type="button" class="button fit" aria-pressed={isFitted} onClick={() => setFitted(!isFitted)}>
          Fit
        </button>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section ref={frame} class="tree" aria-label={label} tabIndex={0}>
        <svg
          viewBox={`0 0 ${width} ${height}`}
          style={{
            ...pixels({ maxWidth: width * 1.3, minWidth: isFitted ? 0 : width * leastScale }),
            maxHeight: isFitted ? "100%" : `max(100%, ${height * leastScale}px)`,
          }}
          role="img"
          aria-label={label}
        >
          {divide !== undefined && <line class="divide" x1={divide} x2={divide} y1={0} y2={height} />}
          {nodes.map(
            ({ x, level, parent }, i) =>
              parent && (
                // It bends just below the parent and drops within the child's own strip, so it crosses no other subtree.
                <polyline
                  key={i}
                  class={classes(classOf(parent.node.data), parent.node.isAbridged && "abridged")}
                  points={`${parent.x},${y(parent.level) + 11} ${x},${y(parent.level - 1) - 12} ${x},${y(level) - 12}`}
                />
              ),
          )}
          {nodes.map(({ node, x, level }, i) => (
            <g
              key={i}
              class={classes("node", classOf(node.data), node.symbol === lit && "lit")}
              transform={`translate(${x} ${y(level)})`}
              data-symbol={node.symbol ?? undefined}
            >
              {node.symbol !== null && <rect x={-node.width / 2} y={-11} width={node.width} height={22} rx={6} />}
              {node.caption && (
                <text y={26} class="lexeme">
                  {node.caption}
                </text>
              )}
              {node.isFolded && <path d="M0 12l8 13h-16z" />}
              <text
                y={5}
                class={
                  node.symbol === null ? "epsilon" : node.symbol < outline.terminalCount ? "terminal" : "nonterminal"
                }
              >
                {node.symbol === null ? "ε" : nameOf(outline, node.symbol)}
              </text>
            </g>
          ))}
        </svg>
      </section>
    </div>
  );
}

/** A tree of the core, in which a leaf's data is its place among the leaves. A long chain of single children is cut to its ends. */
export function unflatten(outline: Outline, flat: FlatTree, longestChain = Infinity): Branch<number | null>[] {
  const open: { node: Branch<number | null>; missing: number; chain: number }[] = [];
  let leaves = 0;
  let root: Branch<number | null> | undefined;
  for (const [index, { symbol, children }] of flat.entries()) {
    const parent = open.at(-1);
    const isLink = parent && parent.chain >= longestChain && children === 1 && flat[index + 1]?.children !== undefined;
    if (isLink) {
      parent.node.isAbridged = true;
      continue;
    }
    const node = branch(outline, symbol, children === undefined ? leaves++ : null);
    root ??= node;
    parent?.node.children.push(node);
    if (parent && --parent.missing === 0) open.pop();
    if (children === 0) node.children.push(branch(outline, null, null));
    if (children) open.push({ node, missing: children, chain: children === 1 ? (parent?.chain ?? 0) + 1 : 0 });
  }
  return root ? [root] : [];
}
