// Knuth's construction as the textbook states it, with no thought for speed. It shares only the grammar with the core.
#pragma once

#include <map>
#include <set>
#include <tuple>

#include "helpers.hpp"

namespace lrlab::test {

using Strings = std::set<Symbols>;

class Knuth {
 public:
  using NaiveItem = std::tuple<RuleId, size_t, Symbols>;  ///< rule, dot, lookahead
  struct NaiveState {
    std::set<NaiveItem> items;
    std::map<Symbol, size_t> edges;
  };

  Knuth(GrammarPtr grammar, uint32_t k);

  Strings first(const Symbols& symbols) const;
  Strings follow(Symbol nonterminal) const;
  const std::vector<NaiveState>& canonical() const { return states_; }
  /// The canonical states, merged by core.
  std::vector<NaiveState> merged() const;

  std::map<RuleId, Strings> reductions(const NaiveState& state) const;
  /// The lookaheads on which the state shifts a terminal.
  Strings shifts(const NaiveState& state) const;
  /// Without regard to precedence.
  ConflictCounts conflicts(const std::vector<NaiveState>& states) const;

 private:
  std::set<NaiveItem> close(std::set<NaiveItem> items) const;
  Strings first_after(const NaiveItem& item, size_t skipped) const;

  GrammarPtr grammar_;
  uint32_t k_;
  std::map<Symbol, Strings> first_;
  std::vector<NaiveState> states_;
};

}  // namespace lrlab::test
