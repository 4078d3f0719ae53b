#pragma once

#include "grammar/grammar.hpp"
#include "grammar/words.hpp"

namespace lrlab {

/// The FIRST set of every symbol and of what follows every dot. It holds ε where that is nullable.
class FirstSets {
 public:
  FirstSets(const Grammar& grammar, Words& words);

  Set of(Symbol symbol) const { return of_symbol_[raw(symbol)]; }
  Set of_rest(Item item) const { return of_rest_[item]; }

 private:
  std::vector<Set> of_symbol_;
  IdVector<Item, Set> of_rest_;
};

/// The FOLLOW set of every nonterminal.
IdVector<Symbol, Set> follow_sets(const Grammar& grammar, Words& words, const FirstSets& first);

}  // namespace lrlab
