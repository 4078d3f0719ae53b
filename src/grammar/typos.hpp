#pragma once

#include "grammar/draft.hpp"

namespace lrlab {

/// `undeclared` have neither rules nor a declaration. Where tokens must be declared that is an error; elsewhere they
/// are terminals, with a warning for each that looks like a slip.
void report_undeclared(const Draft& draft, const IdVector<Symbol, bool>& has_rules, std::span<const Symbol> undeclared,
                       Diagnostics& diagnostics);

}  // namespace lrlab
