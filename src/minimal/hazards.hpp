// Where merging can do harm. Only a conflict of the LALR(k) automaton can ever be made by a merge, and only by the
// lookaheads that can flow into it.
#pragma once

#include "build/automaton.hpp"
#include "minimal/masks.hpp"

namespace lrlab {

/// For each core, the lookaheads on which actions meet in a way that merging may have caused: two reductions, or,
/// beyond one symbol, a reduction and a shift.
IdVector<State, Set> merge_suspects(Workspace& workspace, const Automaton& automaton);

/// For each kernel item of each core, the lookaheads that may end up among the `suspects`.
class Hazards {
 public:
  /// `automaton` has every lookahead that a state of each core can have.
  Hazards(Workspace& workspace, const Automaton& automaton, IdVector<State, Set> suspects);

  Set suspects(State core) const { return suspects_[core]; }
  const LookaheadMasks& masks() const { return masks_; }

 private:
  void mark_lanes(const Automaton& automaton);
  void make_masks(const Automaton& automaton);

  Workspace& workspace_;
  IdVector<State, Set> suspects_;
  Jagged<State, uint8_t> is_on_lane_;
  LookaheadMasks masks_;
};

}  // namespace lrlab
