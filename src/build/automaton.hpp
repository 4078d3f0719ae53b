#pragma once

#include <vector>

#include "build/workspace.hpp"

namespace lrlab {

struct Reduction {
  RuleId rule;
  uint32_t backup;  ///< how many symbols go back to the right stack first
  Set lookaheads;
};

/// An item as people see it.
struct StateItem {
  Item item;
  bool is_kernel;
  Set lookaheads;  ///< empty where the method gives the item none
};

/// What a method builds: states with their edges and reductions, before conflicts are looked at.
struct Automaton {
  Jagged<State, Edge> edges;            ///< sorted by symbol
  Jagged<State, Reduction> reductions;  ///< sorted by rule
  IdVector<State, State> cores;
  Jagged<State, Set> kernel_lookaheads;  ///< no rows if the method keeps none

  IdRange<State> states() const { return edges.ids(); }
};

/// The LR(0) automaton, with its reductions still to be added.
Automaton automaton_of_cores(Workspace& workspace);

/// Adds the reductions of the next state that has none yet, from the lookaheads of its slots.
void add_reductions(Workspace& workspace, Automaton& automaton, std::span<const Set> slots);

std::vector<Item> kernel_of(Workspace& workspace, const Automaton& automaton, State state);
/// A state's items, kernel first.
std::vector<StateItem> items_of(Workspace& workspace, const Automaton& automaton, State state);

/// For each state, the edge by which a breadth-first search first reaches it, pointing backwards.
IdVector<State, Edge> shortest_ways_back(const Automaton& automaton);

}  // namespace lrlab
