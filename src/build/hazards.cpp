#include "build/hazards.hpp"

#include <algorithm>
#include <unordered_map>

namespace lrlab {

IdVector<State, Set> merge_suspects(Workspace& workspace, const Automaton& automaton) {
  Words& words = workspace.words();
  IdVector<State, Set> suspects(workspace.lr0().states().size());
  for (const State state : automaton.states()) {
    Set taken = automaton.shift_lookaheads.empty() ? Set::empty : automaton.shift_lookaheads[state];
    for (const Reduction& reduction : automaton.reductions[state]) {
      words.grow(suspects[automaton.cores[state]], words.intersect(taken, reduction.lookaheads));
      words.grow(taken, reduction.lookaheads);
    }
  }
  return suspects;
}

Hazards::Hazards(Workspace& workspace, const Automaton& automaton, IdVector<State, Set> suspects)
    : workspace_(workspace), suspects_(std::move(suspects)), is_concerned_(suspects_.size()) {
  if (std::all_of(suspects_.begin(), suspects_.end(), [](Set set) { return set == Set::empty; })) return;
  for (const State core : suspects_.ids()) masks_.add(std::vector<Set>(workspace.lr0().kernels[core].size()));
  is_on_lane_.resize(masks_.values().size());
  mark_lanes(automaton);
  keep_suspect_words(automaton);
}

/// Walks back from the items that meet, to every kernel item from which they inherit lookaheads.
void Hazards::mark_lanes(const Automaton& automaton) {
  const Grammar& grammar = workspace_.grammar();
  Shapes& shapes = workspace_.shapes();
  std::vector<std::pair<State, uint32_t>> pending;
  const auto mark = [&](State core, uint32_t slot) {
    shapes.for_each_source(core, slot, [&](uint32_t index) {
      if (!is_on_lane_[masks_.offset(core) + index]) pending.emplace_back(core, index);
      is_on_lane_[masks_.offset(core) + index] = true;
    });
  };
  for (const State state : automaton.states()) {
    const State core = automaton.cores[state];
    if (suspects_[core] == Set::empty) continue;
    const Shape& shape = shapes.of(core);
    for (size_t i = 0; i < shape.reduction_slots.size(); ++i) {
      if (workspace_.words().overlap(automaton.reductions[state][i].lookaheads, suspects_[core]))
        mark(core, shape.reduction_slots[i]);
    }
    for (const auto& [item, slot] : shape.items) {
      if (workspace_.k() > 1 && grammar.is_terminal(grammar.after_dot(item))) mark(core, slot);
    }
  }
  const auto entrances = entrances_of(workspace_.lr0().edges);
  while (!pending.empty()) {
    const auto [core, index] = pending.back();
    pending.pop_back();
    for (const auto& [source, edge] : entrances[core]) mark(source, shapes.of(source).sources[edge][index]);
  }
}

/// A lookahead can become a suspect only if it begins as some suspect ends.
void Hazards::keep_suspect_words(const Automaton& automaton) {
  Words& words = workspace_.words();
  Interner<uint32_t, Symbol> endings;
  for (const Word word : words.members(words.unite(std::span(&*suspects_.begin(), suspects_.size())))) {
    const auto symbols = words.symbols(word);
    for (size_t from = 0; from < symbols.size(); ++from) endings.intern(symbols.subspan(from));
  }
  const auto is_harmless = [&](Word word) {
    const auto symbols = words.symbols(word);
    for (size_t length = 1; length <= symbols.size(); ++length) {
      if (endings.find(symbols.first(length)) != none<uint32_t>) return false;
    }
    return true;
  };
  std::unordered_map<Set, Set> kept;
  for (const State state : automaton.states()) {
    const State core = automaton.cores[state];
    for (uint32_t index = 0; index < masks_[core].size(); ++index) {
      if (!is_on_lane_[masks_.offset(core) + index]) continue;
      const auto [entry, is_new] = kept.try_emplace(automaton.kernel_lookaheads[state][index]);
      if (is_new) {
        std::vector<Word> members = words.members(entry->first);
        std::erase_if(members, is_harmless);
        entry->second = words.of(members);
      }
      if (words.grow(masks_[core][index], entry->second)) is_concerned_[core] = true;
    }
  }
}

void Hazards::filter(State core, std::span<Set> kernel) const {
  for (size_t i = 0; i < kernel.size(); ++i) kernel[i] = workspace_.words().intersect(kernel[i], masks_[core][i]);
}

}  // namespace lrlab
