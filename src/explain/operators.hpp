// What languages usually do with their operators, and what a grammar's precedence lines really do.
#pragma once

#include "explain/explanation.hpp"

namespace lrlab {

struct UsualLevel {
  uint32_t rank;  ///< higher binds tighter
  std::string_view directive;
};
UsualLevel usual_level(const Grammar& grammar, Symbol token);

/// The loosest declared level that has an operator known to bind tighter than `rank`, or `none`.
uint32_t first_level_tighter_than(const Grammar& grammar, uint32_t rank);

/// How `edited`, which is `grammar` with more precedence lines, groups the operators that met in these conflicts.
Phrase grouping_examples(const Grammar& grammar, const Grammar& edited, const ConflictGroup& group);

}  // namespace lrlab
