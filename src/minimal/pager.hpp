#pragma once

#include "minimal/merging.hpp"

namespace lrlab {

/// Pager's weak compatibility ("A practical general method for constructing LR(k) parsers", 1977): two kernels may
/// merge if no two items come to share a lookahead, unless those two share one in either kernel already. The test looks
/// at the kernels alone, so it may split a state for nothing, and it is blind to precedence.
class WeakCompatibility final : public MergeRule {
 public:
  explicit WeakCompatibility(Workspace& workspace) : workspace_(workspace) {}

  bool allows(const Meeting& meeting) override;

 private:
  Workspace& workspace_;
};

Automaton build_pager(const Job& job);

}  // namespace lrlab
