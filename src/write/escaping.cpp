#include "write/escaping.hpp"

#include <array>

#include "support/scanner.hpp"

namespace lrlab {
namespace {

/// `escape` gives what stands for a byte, or nothing to keep it.
template <class Escape>
std::string escaped(std::string_view text, Escape escape) {
  std::string result;
  for (const char c : text) {
    const std::string replacement = escape(c);
    result += replacement.empty() ? std::string(1, c) : replacement;
  }
  return result;
}

std::string hex_digits(uint32_t value, uint32_t count) {
  std::string digits;
  while (count-- > 0) digits += "0123456789ABCDEF"[value >> (4 * count) & 15];
  return digits;
}

std::string latex_character(char32_t c) {
  constexpr std::array greek{"alpha", "beta",   "gamma",   "delta",  "varepsilon", "zeta", "eta",  "theta", "iota",
                             "kappa", "lambda", "mu",      "nu",     "xi",         "circ", "pi",   "rho",   "varsigma",
                             "sigma", "tau",    "upsilon", "varphi", "chi",        "psi",  "omega"};
  if (c >= U'α' && c <= U'ω') return cat("$\\", greek.at(c - U'α'), "$");
  if (c == U'→' || c == U'′' || c == U'…') return c == U'→' ? "$\\to$" : c == U'′' ? "$'$" : "\\dots{}";
  std::string text;
  append_code_point(text, c);
  if (c >= 0xC0 && c <= 0xFF && c != 0xD7 && c != 0xF7) return text;
  if (c > 0x7E) return cat("{[}U+", hex_digits(c, c > 0xFFFF ? 6 : 4), "{]}");
  // Braces keep signs from forming ligatures, and a bracket from being taken for an optional argument.
  return is_one_of(text[0], "\\{}$&#%_^~\"`") ? cat("{\\char", static_cast<uint32_t>(c), "}")
         : is_one_of(text[0], "[]<>-*,'")     ? cat('{', text, '}')
                                              : text;
}

}  // namespace

std::string csv_field(std::string_view text) {
  const bool is_formula = text.size() > 1 && is_one_of(text[0], "=+-@");
  std::string safe = cat(is_formula ? "'" : "", text);
  if (safe.find_first_of(",\";\n") == std::string::npos) return safe;
  return cat('"', escaped(safe, [](char c) { return c == '"' ? "\"\"" : ""; }), '"');
}

std::string html_text(std::string_view text) {
  return escaped(text, [](char c) {
    return c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : c == '"' ? "&quot;" : "";
  });
}

std::string markdown_text(std::string_view text) {
  return escaped(html_text(text), [](char c) { return is_one_of(c, "\\`*_[]|~$!{}@:") ? cat('\\', c) : ""; });
}

std::string latex_text(std::string_view text) {
  std::string result;
  for (Scanner in(text); !in.at_end(); in.skip_code_point()) result += latex_character(in.code_point());
  return result;
}

std::string dot_text(std::string_view text) {
  return escaped(printable(text), [](char c) { return c == '&' ? "&amp;" : is_one_of(c, "\\\"") ? cat('\\', c) : ""; });
}

std::string source_literal(std::string_view text, bool is_cpp) {
  const auto escape = [&](char c) -> std::string {
    const auto byte = static_cast<unsigned char>(c);
    if (is_cpp && (byte < ' ' || byte > '~' || c == '?')) return cat('\\', byte / 64, byte / 8 % 8, byte % 8);
    return byte < ' ' || (c == '<' && !is_cpp) ? cat("\\x", hex_digits(byte, 2))
           : is_one_of(c, "\\\"")              ? cat('\\', c)
                                               : "";
  };
  return cat('"', escaped(text, escape), '"');
}

std::string url_text(std::string_view text) {
  return escaped(text, [](char c) {
    return is_ascii_letter(c) || is_digit(c) || is_one_of(c, "-_")
               ? ""
               : cat('%', hex_digits(static_cast<unsigned char>(c), 2));
  });
}

}  // namespace lrlab
