#pragma once

#include <string_view>

#include "grammar/draft.hpp"
#include "read/notation.hpp"

namespace lrlab {

/// Reads textbook notation: `E -> E + T | T`, in the dialect that is asked for or else guessed.
Draft read_arrows(std::string_view text, std::optional<Notation> asked, Notation& dialect, Diagnostics& diagnostics);

}  // namespace lrlab
