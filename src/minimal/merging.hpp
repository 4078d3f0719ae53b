// Building LR(k) states and merging them on the way. The loop is Tribble's (the Honalee algorithm), and a `MergeRule`
// says which sets may merge. Two things that his text lacks are here: a set that grows goes back on incList, and its
// successors are then chosen again, not merely enlarged.
#pragma once

#include <span>

#include "build/automaton.hpp"
#include "minimal/masks.hpp"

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

  virtual bool allows(const Meeting& meeting) = 0;
  /// Whether a set that holds all of a new kernel's lookaheads takes it without being asked.
  virtual bool takes_any_subset() const { return true; }
};

/// Builds from the start item.
Automaton build_by_merging(Workspace& workspace, MergeRule& rule, Trace* trace);

/// Builds again just those states of `automaton` that `masks` concern, with just the lookaheads that they keep. A state
/// that may not take a kernel gets a copy.
void regenerate(Workspace& workspace, Automaton& automaton, const LookaheadMasks& masks, MergeRule& rule, Trace* trace);

}  // namespace lrlab
