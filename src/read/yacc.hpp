#pragma once

#include <string_view>

#include "grammar/draft.hpp"
#include "read/notation.hpp"

namespace lrlab {

/// Reads a yacc, Bison, Jison or ocamlyacc file for its symbols, precedence and rules.
Draft read_yacc(std::string_view text, Notation dialect, Diagnostics& diagnostics);

}  // namespace lrlab
