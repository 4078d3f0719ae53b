// Pager's lane tracing. A lane runs backwards from an item, along edges and from closure items to the items that call
// for them, to the places where its lookaheads (here called contexts) are generated.
#pragma once

#include <map>
#include <set>

#include "build/automaton.hpp"

namespace lrlab {

/// Phase 1: the LR(0) automaton, with the LALR(1) contexts that its lanes give.
Automaton trace_lanes(Workspace& workspace, Trace* trace);

/// The states on the lanes of an inadequate state's reductions (Pager and Chen, "The lane table method", 2012).
struct LaneTable {
  struct Row {
    std::vector<Set> contexts;  ///< those that the state generates, for each reduction
    std::set<State> connected;  ///< where its lanes lead
    bool is_head = true;        ///< lanes start here, and none passes through
  };

  std::map<State, Row> rows;

  uint32_t store_in(Trace& trace) const;
};

/// `inadequate` are states of one core.
LaneTable lane_table(Workspace& workspace, const Automaton& automaton, const Jagged<State, Entrance>& entrances,
                     std::span<const State> inadequate);

}  // namespace lrlab
