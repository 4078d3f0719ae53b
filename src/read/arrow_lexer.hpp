#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/scanner.hpp"

namespace lrlab {

enum class ArrowKind {
  rule_head,  ///< a left side with its arrow
  word,
  signs,  ///< bare punctuation
  literal,
  bar,
  directive,
};

struct ArrowToken {
  ArrowKind kind;
  std::string text;
  Span span;
  bool starts_line = false;

  bool is_symbol() const { return kind == ArrowKind::word || kind == ArrowKind::signs || kind == ArrowKind::literal; }
};

/// Cuts arrow notation into tokens. An arrow counts as one only after the first word of a line.
std::vector<ArrowToken> lex_arrows(std::string_view text, Diagnostics& diagnostics);

/// Whether a rule such as `S -> ...` starts here.
bool sees_arrow_rule(Scanner in);

}  // namespace lrlab
