#pragma once

#include <vector>

#include "parse/parser.hpp"

namespace lrlab {

/// Visits a tree depth first, without recursion: `enter(node, depth, is_last_child)` before a node's children and
/// `leave(node)` after them.
template <class Enter, class Leave>
void walk_tree(const Machine& machine, NodeId root, Enter enter, Leave leave) {
  struct Visit {
    NodeId node;
    uint32_t depth;
    bool is_last_child;
    bool is_entered;
  };
  for (std::vector<Visit> pending{{root, 0, true, false}}; !pending.empty();) {
    const Visit visit = pending.back();
    if (visit.is_entered) {
      pending.pop_back();
      leave(visit.node);
      continue;
    }
    pending.back().is_entered = true;
    enter(visit.node, visit.depth, visit.is_last_child);
    const std::vector<NodeId> children = machine.children(visit.node);
    for (size_t at = children.size(); at-- > 0;) {
      pending.push_back({children[at], visit.depth + 1, at + 1 == children.size(), false});
    }
  }
}

/// The trees on the left stack at the end: the one of the start symbol, if the input was accepted.
inline std::vector<NodeId> roots_of(const Parse& parse) {
  std::vector<NodeId> roots(parse.last.left_depth);
  FrameId frame = parse.last.left;
  for (size_t at = roots.size(); at-- > 0; frame = parse.machine.frame(frame).below)
    roots[at] = parse.machine.frame(frame).node;
  return roots;
}

}  // namespace lrlab
