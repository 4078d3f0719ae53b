#pragma once

#include <string_view>

#include "grammar/draft.hpp"

namespace lrlab {

/// Reads a yacc or Bison file for its symbols, precedence and rules.
Draft read_yacc(std::string_view text, Diagnostics& diagnostics);

}  // namespace lrlab
