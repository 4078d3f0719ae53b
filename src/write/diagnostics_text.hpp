#pragma once

#include <span>
#include <string_view>

#include "support/diagnostics.hpp"
#include "support/source.hpp"
#include "write/output.hpp"

namespace lrlab {

std::string_view name_of(Severity severity);

/// Writes each as `file:line:column: error: ...`, with the line, a caret and the hint.
void write_diagnostics(Output& out, std::string_view file, const Source& source,
                       std::span<const Diagnostic> diagnostics);

}  // namespace lrlab
