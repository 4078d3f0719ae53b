// Warnings for what makes a grammar ambiguous outright.
#pragma once

#include "grammar/grammar.hpp"

namespace lrlab {

void warn_of_duplicate_rules(const Grammar& grammar, Diagnostics& diagnostics);
/// Warns once for each group of nonterminals that derive themselves and nothing more.
void warn_of_cycles(const Grammar& grammar, Diagnostics& diagnostics);

}  // namespace lrlab
