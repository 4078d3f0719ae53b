#include "support/scanner.hpp"

namespace lrlab {
namespace {

/// 16 for what is no digit.
uint32_t digit_value(char c) {
  const auto lower = static_cast<char>(c | 0x20);
  return static_cast<uint32_t>(is_digit(c) ? c - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16);
}

}  // namespace

bool Scanner::skip_comment(Diagnostics& diagnostics) {
  const uint32_t begin = offset_;
  if (take("//")) {
    skip_to_line_end();
  } else if (take("/*") && !skip_past("*/")) {
    diagnostics.error({begin, begin + 2}, "this comment is never closed", "End it with `*/`.");
  }
  return offset_ != begin;
}

bool Scanner::take_literal(std::string& value) {
  Scanner inside = *this;
  const char quote = peek();
  value.clear();
  for (inside.skip(1); inside.peek() != quote;) {
    if (inside.at_line_end()) return false;
    if (inside.take("\\")) {
      inside.take_escape(value);
    } else {
      value += inside.peek();
      inside.skip(1);
    }
  }
  offset_ = inside.offset_ + 1;
  return true;
}

void Scanner::take_escape(std::string& value) {
  const char letter = peek();
  const bool is_hex = is_one_of(letter, "xuU") && digit_value(peek(1)) < 16;
  if (is_hex || digit_value(letter) < 8) {
    const uint32_t base = is_hex ? 16 : 8;
    uint32_t digits = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 3;
    char32_t code = 0;
    for (skip(is_hex ? 1 : 0); digits-- > 0 && digit_value(peek()) < base; skip(1))
      code = code * base + digit_value(peek());
    append_code_point(value, code > 0x10FFFF || code >> 11 == 0x1B ? U'\uFFFD' : code);
  } else if (const size_t control = std::string_view("abtnvfr").find(letter); control != std::string_view::npos) {
    value += static_cast<char>('\a' + control);
    skip(1);
  } else if (is_one_of(letter, "\\'\"?\n")) {
    if (letter != '\n') value += letter;
    skip(1);
  } else {
    value += '\\';  // not an escape: the backslash stands for itself
  }
}

uint32_t number_value(std::string_view digits) {
  const bool is_hex = digits.starts_with("0x") || digits.starts_with("0X");
  uint64_t value = 0;
  for (const char digit : digits.substr(is_hex ? 2 : 0)) {
    value = std::min<uint64_t>(UINT32_MAX, value * (is_hex ? 16 : 10) + digit_value(digit));
  }
  return static_cast<uint32_t>(value);
}

}  // namespace lrlab
