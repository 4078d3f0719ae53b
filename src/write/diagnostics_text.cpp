#include "write/diagnostics_text.hpp"

#include <algorithm>

namespace lrlab {
namespace {

/// Control characters would move the caret, or drive the terminal.
std::string harmless(std::string_view text) {
  std::string result(text);
  std::replace_if(
      result.begin(), result.end(), [](char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7F'; }, ' ');
  return result;
}

void write_excerpt(Output& out, const Source& source, Span span) {
  constexpr uint32_t context = 80;
  const std::string_view text = source.text();
  const uint32_t line_begin = source.line_begin(span.begin);
  const uint32_t line_end = source.line_end(span.begin);
  uint32_t begin = span.begin - std::min(context, span.begin - line_begin);
  uint32_t end = std::min(line_end, span.begin + context);
  while (begin > line_begin && is_continuation_byte(text[begin])) --begin;
  while (end < line_end && is_continuation_byte(text[end])) ++end;

  const std::string before = cat(begin > line_begin ? "..." : "", text.substr(begin, span.begin - begin));
  const uint32_t marked = count_code_points(text.substr(span.begin, std::min(span.end, end) - span.begin));
  out.line("    ", harmless(before), harmless(text.substr(span.begin, end - span.begin)), end < line_end ? "..." : "");
  out.line("    ", std::string(count_code_points(before), ' '), '^', std::string(std::max(marked, 1U) - 1, '~'));
}

}  // namespace

std::string_view name_of(Severity severity) {
  return severity == Severity::error ? "error" : severity == Severity::warning ? "warning" : "note";
}

void write_diagnostics(Output& out, std::string_view file, const Source& source,
                       std::span<const Diagnostic> diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) {
    const auto [line, column] = source.place(diagnostic.span.begin);
    out.line(file, ':', line, ':', column, ": ", name_of(diagnostic.severity), ": ", harmless(diagnostic.message));
    write_excerpt(out, source, diagnostic.span);
    out.line("    ", harmless(diagnostic.hint));
  }
}

}  // namespace lrlab
