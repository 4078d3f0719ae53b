#include "support/relation.hpp"

#include <algorithm>

namespace lrlab {

Jagged<uint32_t, uint32_t> components(const Relation& relation) {
  constexpr uint32_t unseen = 0;
  constexpr uint32_t finished = UINT32_MAX;
  struct Visit {
    uint32_t node;
    uint32_t depth;
    uint32_t next_edge;
  };

  Jagged<uint32_t, uint32_t> result;
  std::vector<uint32_t> low(relation.size(), unseen);  // the least depth in `open` that the node is known to reach
  std::vector<uint32_t> open;
  std::vector<Visit> path;
  const auto enter = [&](uint32_t node) {
    open.push_back(node);
    low[node] = size32(open);
    path.push_back({node, size32(open), 0});
  };

  for (const uint32_t root : relation.ids()) {
    if (low[root] == unseen) enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      const auto successors = relation[visit.node];
      if (visit.next_edge < successors.size()) {
        const uint32_t next = successors[visit.next_edge];
        if (low[next] == unseen) {
          enter(next);
        } else {
          low[visit.node] = std::min(low[visit.node], low[next]);
          ++visit.next_edge;
        }
        continue;
      }
      if (low[visit.node] == visit.depth) {
        for (; open.size() >= visit.depth; open.pop_back()) {
          low[open.back()] = finished;
          result.push(open.back());
        }
        result.end_row();
      }
      path.pop_back();
    }
  }
  return result;
}

}  // namespace lrlab
