#include "build/automaton.hpp"

#include <algorithm>

namespace lrlab {

Automaton automaton_of_cores(Workspace& workspace) {
  Automaton automaton;
  workspace.budget().store(workspace.lr0().edges.values().size_bytes() / 2);  // a copy has no spare room
  automaton.edges = workspace.lr0().edges;
  for (const State state : automaton.states()) automaton.cores.add(state);
  return automaton;
}

void add_reductions(Workspace& workspace, Automaton& automaton, std::span<const Set> slots) {
  const State core = automaton.cores[State{automaton.reductions.size()}];
  const auto rules = workspace.lr0().reductions[core];
  const Shape& shape = workspace.shapes().of(core);
  for (size_t i = 0; i < rules.size(); ++i) automaton.reductions.push({rules[i], 0, slots[shape.reduction_slots[i]]});
  automaton.reductions.end_row();
  workspace.budget().store(rules.size() * sizeof(Reduction));
}

std::vector<Item> kernel_of(Workspace& workspace, const Automaton& automaton, State state) {
  const auto kernel = workspace.lr0().kernels[automaton.cores[state]];
  return {kernel.begin(), kernel.end()};
}

std::vector<StateItem> items_of(Workspace& workspace, const Automaton& automaton, State state) {
  const Grammar& grammar = workspace.grammar();
  const State core = automaton.cores[state];
  const auto kernel = workspace.lr0().kernels[core];
  std::vector<StateItem> items;
  if (automaton.kernel_lookaheads.empty()) {
    Closer closer(grammar);
    for (const Item item : closer.close(kernel)) items.push_back({item, items.size() < kernel.size(), Set::empty});
    return items;
  }
  std::vector<Set> slots;
  workspace.shapes().evaluate(core, automaton.kernel_lookaheads[state], slots);
  for (const auto& [item, slot] : workspace.shapes().of(core).items) {
    items.push_back({item, slot < kernel.size(), slots[slot]});
  }
  return items;
}

IdVector<State, Edge> shortest_ways_back(const Automaton& automaton) {
  // States are numbered breadth first, so the first edge into a state lies on a shortest path.
  IdVector<State, Edge> back(automaton.states().size(), {none<Symbol>, none<State>});
  for (const State state : automaton.states()) {
    for (const auto& [symbol, target] : automaton.edges[state]) {
      if (target != State::start && back[target].target == none<State>) back[target] = {symbol, state};
    }
  }
  return back;
}

}  // namespace lrlab
