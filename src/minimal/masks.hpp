#pragma once

#include <unordered_map>

#include "build/workspace.hpp"

namespace lrlab {

/// For each kernel item of each core, the lookaheads that a splitting method has to tell apart.
class LookaheadMasks {
 public:
  explicit LookaheadMasks(Workspace& workspace) : workspace_(workspace), masks_(workspace.lr0().states().size()) {}

  /// With one symbol of lookahead: these tokens matter for this item.
  void add(State core, uint32_t kernel_index, Set tokens);
  /// With more: for every item that has been added, what matters of a lookahead is how far it begins as one of these
  /// words ends.
  void watch_endings_of(Set words);

  bool empty() const { return is_empty_; }
  /// False where any merge is safe.
  bool concern(State core) const { return !masks_[core].empty(); }
  /// Takes from the kernel of a core that they concern all that does not matter.
  void filter(State core, std::span<Set> kernel) const;

 private:
  Set blurred(Set lookaheads) const;

  Workspace& workspace_;
  IdVector<State, std::vector<Set>> masks_;
  bool is_empty_ = true;
  Interner<uint32_t, Symbol> endings_;
  mutable std::unordered_map<Set, Set> blurred_;
};

}  // namespace lrlab
