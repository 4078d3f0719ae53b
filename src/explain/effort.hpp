#pragma once

#include <cstdint>

namespace lrlab {

/// A search's budget, in steps and not seconds, so that results repeat.
class Effort {
 public:
  explicit Effort(uint64_t steps = UINT64_MAX) : left_(steps) {}

  /// False once the budget is used up. A search that fails with an exhausted budget has shown nothing.
  bool spend(uint64_t steps = 1) {
    left_ -= steps < left_ ? steps : left_;
    return left_ > 0;
  }
  bool is_exhausted() const { return left_ == 0; }
  uint64_t left() const { return left_; }

 private:
  uint64_t left_;
};

}  // namespace lrlab
