#pragma once

#include "grammar/derivation.hpp"

namespace lrlab {

/// A generator that gives the same numbers on every platform, for ever: links carry its seeds (SplitMix64).
class Chance {
 public:
  explicit Chance(uint64_t seed) : state_(seed) {}
  uint32_t below(size_t bound);

 private:
  uint64_t state_;
};

/// The shortest sentences without `error`, the shortest first. There may be fewer if the search's budget ends.
std::vector<std::vector<Symbol>> shortest_sentences(const Grammar& grammar, uint32_t count);
/// Different ones of moderate length; there may be fewer.
std::vector<std::vector<Symbol>> random_sentences(const Grammar& grammar, uint32_t count, uint32_t seed);

/// A sentential form, and the place in it of the nonterminal that is replaced next, or `none` in the last.
struct Form {
  std::vector<Symbol> symbols;
  uint32_t place;
  RuleId rule;
};
/// The first `most` forms of a tree's leftmost or rightmost derivation.
std::vector<Form> derivation_forms(const Derivation& tree, bool is_rightmost, uint32_t most);

}  // namespace lrlab
