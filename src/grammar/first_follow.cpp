#include "grammar/first_follow.hpp"

#include "support/relation.hpp"

namespace lrlab {

FirstSets::FirstSets(const Grammar& grammar, Words& words)
    : of_symbol_(grammar.symbols().size()), of_rest_(grammar.items().size()) {
  for (const Symbol terminal : grammar.terminals()) of_symbol_[raw(terminal)] = words.of(word_of(terminal));
  RelationPairs begins_with;
  for (const RuleId rule : grammar.rules()) {
    for (const Symbol symbol : grammar.rhs(rule)) {
      begins_with.emplace_back(raw(grammar.rule(rule).lhs), raw(symbol));
      if (!grammar.is_nullable(symbol)) break;
    }
  }
  propagate(Relation::group(grammar.symbols().size(), begins_with), std::span(of_symbol_), words);
  for (const Symbol symbol : grammar.nonterminals()) {
    if (grammar.is_nullable(symbol)) words.grow(of_symbol_[raw(symbol)], words.only_epsilon());
  }

  for (uint32_t at = of_rest_.size(); at-- > 0;) {
    const Item item{at};
    of_rest_[item] = grammar.is_final(item) ? words.only_epsilon()
                                            : words.concat(of(grammar.after_dot(item)), of_rest(advanced(item)));
  }
}

IdVector<Symbol, Set> follow_sets(const Grammar& grammar, Words& words, const FirstSets& first) {
  IdVector<Symbol, Set> follow(grammar.symbols().size());
  follow[grammar.accept()] = words.of(word_of(grammar.end()));
  RelationPairs ends;
  for (const Item item : grammar.items()) {
    const Symbol symbol = grammar.after_dot(item);
    if (!grammar.is_nonterminal(symbol)) continue;
    words.grow(follow[symbol], words.subtract(first.of_rest(advanced(item)), words.only_epsilon()));
    if (grammar.is_rest_nullable(advanced(item))) ends.emplace_back(raw(symbol), raw(grammar.lhs_of(item)));
  }
  propagate(Relation::group(follow.size(), ends), std::span(&*follow.begin(), follow.size()), words);
  return follow;
}

}  // namespace lrlab
