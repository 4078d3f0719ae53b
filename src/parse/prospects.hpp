// What could come next. The table's own row does not say: it may reduce on a token that is wrong further on, and it may
// be asked only after reductions that the wrong token brought about. So the machine is tried on each candidate.
#pragma once

#include <optional>
#include <vector>

#include "parse/machine.hpp"

namespace lrlab {

/// The decisions by which the machine gets through `symbols` from a configuration, if some continuation lets it.
/// They end with the shift of the last symbol, or with the accept.
std::optional<std::vector<Decision>> way_through(Machine& machine, const Configuration& from,
                                                 std::vector<Symbol> symbols);

/// The terminals, `error` apart, that the machine can take after `prefix`.
std::vector<Symbol> terminals_after(Machine& machine, const Configuration& from, std::span<const Symbol> prefix);

}  // namespace lrlab
