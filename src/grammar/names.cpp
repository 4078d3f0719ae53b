#include "grammar/names.hpp"

#include "support/text.hpp"

namespace lrlab {

std::vector<std::string> names_of(const Grammar& grammar, std::span<const Symbol> symbols) {
  std::vector<std::string> names;
  for (const Symbol symbol : symbols) names.push_back(grammar.name(symbol));
  return names;
}

std::vector<std::string> names_of(const Grammar& grammar, IdRange<Symbol> symbols) {
  std::vector<std::string> names;
  for (const Symbol symbol : symbols) names.push_back(grammar.name(symbol));
  return names;
}

std::string symbols_text(const Grammar& grammar, std::span<const Symbol> symbols) {
  return symbols.empty() ? "ε" : join(names_of(grammar, symbols), " ");
}

std::string rule_text(const Grammar& grammar, RuleId rule) {
  return cat(grammar.name(grammar.rule(rule).lhs), " -> ", symbols_text(grammar, grammar.rhs(rule)));
}

std::string item_text(const Grammar& grammar, Item item) {
  std::vector<std::string> parts = names_of(grammar, grammar.rhs(grammar.rule_of(item)));
  parts.insert(parts.begin() + static_cast<ptrdiff_t>(grammar.dot(item)), ".");
  return cat(grammar.name(grammar.lhs_of(item)), " -> ", join(parts, " "));
}

std::string set_text(const Words& words, Set set) {
  return join(words.sorted(set), ", ", [&](Word word) { return words.text(word); });
}

}  // namespace lrlab
