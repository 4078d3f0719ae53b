// Names are the user's text, and stay text in every format.
#pragma once

#include <string>
#include <string_view>

namespace lrlab {

/// A whole field. One that a spreadsheet would take for a formula gets an apostrophe in front.
std::string csv_field(std::string_view text);
std::string markdown_text(std::string_view text);
std::string html_text(std::string_view text);
/// For text mode under pdfLaTeX with the T1 encoding. What that cannot set becomes `[U+4E2D]`.
std::string latex_text(std::string_view text);
/// For the inside of a quoted label.
std::string dot_text(std::string_view text);
/// A string literal, with its quotes, for C++ and JavaScript alike.
std::string source_literal(std::string_view text, bool is_cpp);
std::string url_text(std::string_view text);

}  // namespace lrlab
