#pragma once

#include "read/arrow_lexer.hpp"

namespace lrlab {

/// Points out bare terminals that were probably meant as something else: several symbols, ε, a range or the end marker.
/// Quoting a terminal or declaring it ends the doubt.
void report_doubtful_terminals(const ArrowText& text, bool words_are_whole, Diagnostics& diagnostics);

}  // namespace lrlab
