#include "parse/tokens.hpp"

#include <array>

#include "support/budget.hpp"
#include "support/interner.hpp"
#include "support/scanner.hpp"

namespace lrlab {
namespace {

/// A trie of all the ways to write a symbol. Of two symbols with one spelling, the one added first keeps it.
class Spellings {
 public:
  explicit Spellings(const Grammar& grammar) {
    edges_.intern({});
    for (const Symbol symbol : grammar.symbols()) {
      if (symbol != grammar.accept()) add(grammar.name(symbol), symbol);
    }
    for (const Symbol terminal : grammar.terminals()) add(grammar.symbol(terminal).literal, terminal);
    for (const Symbol terminal : grammar.terminals()) {
      const SymbolInfo& info = grammar.symbol(terminal);
      const std::string unquoted = info.literal.empty() ? "" : info.literal.substr(1, info.literal.size() - 2);
      for (const std::string& text : {info.alias, unquoted, info.name}) {
        if (text.empty()) continue;
        add(text, terminal);
        add(cat('"', text, '"'), terminal);
        add(cat('\'', text, '\''), terminal);
      }
    }
    add("$", grammar.end());
  }

  /// Calls `found(symbol, length)` for each spelling with which `text` begins, the shortest first.
  template <class Found>
  void match(std::string_view text, Found found) const {
    uint32_t node = 0;
    for (uint32_t length = 1; length <= text.size(); ++length) {
      node = edges_.find(edge(node, text[length - 1]));
      if (node == none<uint32_t>) return;
      if (symbols_[node] != none<Symbol>) found(symbols_[node], length);
    }
  }

 private:
  static std::array<uint32_t, 2> edge(uint32_t node, char c) { return {node, static_cast<unsigned char>(c)}; }

  void add(std::string_view text, Symbol symbol) {
    uint32_t node = 0;
    for (const char c : text) node = edges_.intern(edge(node, c)).id;
    symbols_.resize(edges_.size(), none<Symbol>);
    if (node != 0 && symbols_[node] == none<Symbol>) symbols_[node] = symbol;
  }

  Interner<uint32_t, uint32_t> edges_;  ///< a node is the number of the edge that leads to it
  std::vector<Symbol> symbols_;
};

/// The first token of the best way to cut the text from some place on.
struct Cut {
  Symbol symbol = none<Symbol>;
  uint32_t length = 0;
  uint32_t unknown_bytes = UINT32_MAX;
};

/// Cuts a run of text without spaces so that the least of it is unknown, longer tokens first. A word is unknown as a
/// whole or not at all: `idx` is not `id` and an unknown `x`.
std::vector<Cut> best_cuts(const Spellings& spellings, std::string_view run) {
  std::vector<Cut> best(run.size() + 1);
  best.back().unknown_bytes = 0;
  uint32_t word_end = size32(run);
  for (uint32_t at = size32(run); at-- > 0;) {
    if (is_continuation_byte(run[at])) continue;
    const auto consider = [&](Symbol symbol, uint32_t length) {
      const uint32_t after = best[at + length].unknown_bytes;
      const uint32_t unknown = after + (symbol == none<Symbol> ? length : 0);
      if (after != UINT32_MAX && unknown <= best[at].unknown_bytes) best[at] = {symbol, length, unknown};
    };
    const CodePoint point = first_code_point(run.substr(at));
    uint32_t before = at;
    while (before > 0 && is_continuation_byte(run[--before])) continue;
    if (!is_word_character(point.value)) {
      consider(none<Symbol>, point.bytes);
      word_end = at;
    } else if (at == 0 || !is_word_character(first_code_point(run.substr(before)).value)) {
      consider(none<Symbol>, word_end - at);
    }
    spellings.match(run.substr(at), consider);
  }
  return best;
}

}  // namespace

std::vector<Token> tokenize(const Grammar& grammar, std::string_view input) {
  const Spellings spellings(grammar);
  std::vector<Token> tokens;
  Scanner in(input);
  const auto take = [&](Symbol symbol, uint32_t length) {
    if (tokens.size() == max_input_tokens) {
      throw Stopped(Stopped::Reason::size, "the input is longer than the limit of 10 million tokens");
    }
    tokens.push_back({symbol, {in.offset(), in.offset() + length}});
    in.skip(length);
  };

  for (in.take_while(is_space); !in.at_end(); in.take_while(is_space)) {
    Cut whole;  // a spelling that a space follows; it may hold spaces itself
    spellings.match(in.rest(), [&](Symbol symbol, uint32_t length) {
      const std::string_view after = in.rest().substr(length);
      if (after.empty() || is_space(first_code_point(after).value)) whole = {symbol, length, 0};
    });
    if (whole.length > 0) {
      take(whole.symbol, whole.length);
      continue;
    }
    const std::string_view run = Scanner(in).take_while([](char32_t c) { return !is_space(c); });
    if (run == "ε") {
      in.skip(run.size());
      continue;
    }
    const std::vector<Cut> cuts = best_cuts(spellings, run);
    for (uint32_t at = 0; at < run.size(); at += cuts[at].length) take(cuts[at].symbol, cuts[at].length);
  }

  // The end marker may be written, but only at the end.
  if (tokens.empty() || tokens.back().symbol != grammar.end()) {
    const uint32_t end = tokens.empty() ? 0 : tokens.back().span.end;
    tokens.push_back({grammar.end(), {end, end}});
  }
  for (Token& token : std::span(tokens).first(tokens.size() - 1)) {
    if (token.symbol == grammar.end()) token.symbol = none<Symbol>;
  }
  return tokens;
}

std::vector<Token> tokens_of(const Grammar& grammar, std::span<const Symbol> symbols) {
  std::vector<Token> tokens;
  for (const Symbol symbol : symbols) tokens.push_back({symbol, {}});
  tokens.push_back({grammar.end(), {}});
  return tokens;
}

}  // namespace lrlab
