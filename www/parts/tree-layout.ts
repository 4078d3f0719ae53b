export interface TreeNode {
  width: number;
  children: TreeNode[];
}

export interface PlacedNode<T> {
  node: T;
  x: number;
  /** Where the strip of its subtree ends. */
  right: number;
  /** Leaves are at level 0; a parent is one above its highest child. */
  level: number;
  parent?: PlacedNode<T>;
}

const gap = 14;

/**
 * Lays out a forest as a bottom-up parser builds it: the leaves on one line, in order. A node's place does not depend on
 * its ancestors, so nothing moves as the trees grow. Each subtree gets a strip as wide as its widest label needs.
 */
export function layOutForest<T extends TreeNode>(
  roots: T[],
): { nodes: PlacedNode<T>[]; width: number; levels: number } {
  const order: PlacedNode<T>[] = roots.map((node) => ({ node, x: 0, right: 0, level: 0 }));
  const childrenOf = new Map<PlacedNode<T>, PlacedNode<T>[]>();
  for (const parent of order) {
    const children = parent.node.children.map((node) => ({ node: node as T, x: 0, right: 0, level: 0, parent }));
    childrenOf.set(parent, children);
    for (const child of children) order.push(child);
  }

  const strips = new Map<PlacedNode<T>, number>();
  const sum = (nodes: PlacedNode<T>[]) => nodes.reduce((total, node) => total + (strips.get(node) ?? 0), 0);
  for (const placed of order.toReversed()) {
    strips.set(placed, Math.max(placed.node.width + gap, sum(childrenOf.get(placed) ?? [])));
    if (placed.parent) placed.parent.level = Math.max(placed.parent.level, placed.level + 1);
  }
  const spread = (nodes: PlacedNode<T>[], middle: number) => {
    let left = middle - sum(nodes) / 2;
    for (const node of nodes) {
      node.x = left + (strips.get(node) ?? 0) / 2;
      left += strips.get(node) ?? 0;
      node.right = left;
    }
  };
  const tops = order.slice(0, roots.length);
  spread(tops, sum(tops) / 2);
  for (const placed of order) spread(childrenOf.get(placed) ?? [], placed.x);

  // Over the middle of its children, as far as its own strip allows.
  for (const placed of order.toReversed()) {
    const children = childrenOf.get(placed) ?? [];
    const middle = ((children[0]?.x ?? placed.x) + (children.at(-1)?.x ?? placed.x)) / 2;
    const slack = ((strips.get(placed) ?? 0) - placed.node.width - gap) / 2;
    placed.x = Math.max(placed.x - slack, Math.min(placed.x + slack, middle));
  }
  return { nodes: order, width: sum(tops), levels: Math.max(0, ...tops.map(({ level }) => level)) + 1 };
}
