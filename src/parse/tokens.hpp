#pragma once

#include <string_view>
#include <vector>

#include "grammar/grammar.hpp"

namespace lrlab {

inline constexpr uint32_t max_input_tokens = 10'000'000;

struct Token {
  Symbol symbol;  ///< `none` for text that spells no symbol
  Span span;
};

/// Cuts input into symbols by their names, aliases and literals, with or without spaces between them. If the
/// grammar has patterns, the longest match wins, a literal before a pattern, and `⟨name⟩` stands for any symbol.
/// The last token is always `$end`. Throws `Stopped` beyond `max_input_tokens`.
std::vector<Token> tokenize(const Grammar& grammar, std::string_view input);
/// The same for symbols that have no text.
std::vector<Token> tokens_of(const Grammar& grammar, std::span<const Symbol> symbols);

/// Input that `tokenize` cuts into just these symbols.
std::string input_text(const Grammar& grammar, std::span<const Symbol> symbols);

}  // namespace lrlab
