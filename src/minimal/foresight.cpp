#include "minimal/foresight.hpp"

#include <algorithm>

namespace lrlab {

bool Foresight::allows(const Meeting& meeting) {
  if (!hazards_.masks().concern(meeting.core)) return true;
  Shapes& shapes = workspace_.shapes();
  walk_.clear();
  left_.assign(meeting.existing.begin(), meeting.existing.end());
  right_.assign(meeting.incoming.begin(), meeting.incoming.end());
  reach(meeting.core, none<uint32_t>, none<Symbol>);
  for (uint32_t visit = 0; visit < walk_.size(); ++visit) {
    const auto pair = pairs_[walk_[visit].pair];
    const State core{raw(pair.back())};
    const size_t size = pair.size() / 2;
    shapes.evaluate(core, pair.first(size), left_slots_);
    shapes.evaluate(core, pair.subspan(size, size), right_slots_);
    if (const auto clash = find_clash(core)) {
      for (const Visit& seen : walk_) is_cleared_[seen.pair] = false;
      if (meeting.trace) record(meeting, *clash, visit);
      return false;
    }
    const auto edges = workspace_.lr0().edges[core];
    workspace_.budget().work(edges.size_bytes());
    for (const auto& [edge, next_core] : shapes.of(core).successors) {
      if (!hazards_.masks().concern(next_core)) continue;
      shapes.advance(core, edge, left_slots_, left_);
      shapes.advance(core, edge, right_slots_, right_);
      reach(next_core, visit, edges[edge].symbol);
    }
  }
  return true;
}

/// Adds the kernels in `left_` and `right_` to the walk. Once one holds the other, their union is nothing new.
void Foresight::reach(State core, uint32_t parent, Symbol symbol) {
  if (left_ == right_) return;
  hazards_.masks().filter(core, left_);
  hazards_.masks().filter(core, right_);
  if (workspace_.words().includes_each(left_, right_) || workspace_.words().includes_each(right_, left_)) return;
  left_.insert(left_.end(), right_.begin(), right_.end());
  left_.push_back(Set{raw(core)});
  const auto [pair, is_new] = pairs_.intern(left_);
  if (is_new) {
    workspace_.budget().store(Interner<uint32_t, Set>::bytes_for(left_.size()));
    is_cleared_.push_back(false);
  }
  if (!is_cleared_[pair]) walk_.push_back({pair, parent, symbol});
  is_cleared_[pair] = true;
}

std::optional<Foresight::Clash> Foresight::find_clash(State core) {
  if (hazards_.suspects(core) == Set::empty) return std::nullopt;
  Words& words = workspace_.words();
  struct Claim {
    RuleId rule;
    Set only_left;
    Set only_right;
  };
  std::vector<Claim> claims;
  const auto claim = [&](RuleId rule, Set left, Set right) {
    left = words.intersect(left, hazards_.suspects(core));
    right = words.intersect(right, hazards_.suspects(core));
    claims.push_back({rule, words.subtract(left, right), words.subtract(right, left)});
  };
  const Shape& shape = workspace_.shapes().of(core);
  for (size_t i = 0; i < shape.reduction_slots.size(); ++i) {
    claim(workspace_.lr0().reductions[core][i], left_slots_[shape.reduction_slots[i]],
          right_slots_[shape.reduction_slots[i]]);
  }
  if (workspace_.k() > 1) {
    const Set left = shift_lookaheads_of(workspace_, core, left_slots_);
    claim(none<RuleId>, left, shift_lookaheads_of(workspace_, core, right_slots_));
  }
  for (auto a = claims.begin(); a != claims.end(); ++a) {
    for (auto b = a + 1; b != claims.end(); ++b) {
      const Set crossed = words.intersect(a->only_left, b->only_right);
      const Set met = words.unite(crossed, words.intersect(a->only_right, b->only_left));
      if (met != Set::empty) return Clash{a->rule, b->rule, met};
    }
  }
  return std::nullopt;
}

void Foresight::record(const Meeting& meeting, const Clash& clash, uint32_t visit) const {
  std::vector<uint32_t> path;
  for (; walk_[visit].parent != none<uint32_t>; visit = walk_[visit].parent) path.push_back(raw(walk_[visit].symbol));
  std::reverse(path.begin(), path.end());
  meeting.trace->add({.kind = EventKind::refuse,
                      .set = meeting.incoming_set,
                      .other = meeting.existing_set,
                      .rule = clash.rule,
                      .rival = clash.rival,
                      .words = clash.words,
                      .numbers = meeting.trace->store(path)});
}

}  // namespace lrlab
