// Building LR(k) states and merging them on the way. The loop is Tribble's (the Honalee algorithm), and a `MergeRule`
// says which sets may merge. Two things that his text lacks are here: a set that grows goes back on incList, and its
// successors are then chosen again, not merely enlarged.
#pragma once

#include <span>

#include "build/automaton.hpp"

namespace lrlab {

/// A new kernel, and a permanent set of the same core that might take it.
struct Meeting {
  State core;
  std::span<const Set> existing;
  std::span<const Set> incoming;
  Trace* trace;  ///< where a rule records its reasons
  SetId existing_set;
  SetId incoming_set;
};

class MergeRule {
 public:
  virtual ~MergeRule() = default;

  /// A set that holds all of a new kernel's lookaheads already takes it without being asked.
  virtual bool allows(const Meeting& meeting) = 0;
};

/// Builds from the start item. `title` names the chapter of the trace.
Automaton build_by_merging(Workspace& workspace, MergeRule& rule, Trace* trace, std::string_view title);

}  // namespace lrlab
