#pragma once

#include <string_view>

#include "grammar/draft.hpp"

namespace lrlab {

/// Reads textbook notation: `E -> E + T | T`, a rule a line.
Draft read_arrows(std::string_view text, Diagnostics& diagnostics);

}  // namespace lrlab
