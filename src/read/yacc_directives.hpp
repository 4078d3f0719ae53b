#pragma once

#include <string>
#include <string_view>

namespace lrlab {

/// Whether some member of the yacc family has this directive, spelled with its `%` and with hyphens.
bool is_known_directive(std::string_view name);

/// What to do about an unknown directive, with the known one that may have been meant.
std::string directive_hint(std::string_view name);

}  // namespace lrlab
