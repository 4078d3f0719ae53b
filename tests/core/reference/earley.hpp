// An Earley recogniser: a judge of sentences and prefixes that knows nothing of LR tables.
#pragma once

#include <set>
#include <tuple>

#include "helpers.hpp"

namespace lrlab::test {

class Earley {
 public:
  explicit Earley(GrammarPtr grammar);

  /// Appends a terminal, which must be one of `next()`.
  void push(Symbol terminal);
  void pop() { chart_.pop_back(); }
  /// The terminals that can follow what was pushed, with `$end` if that is a sentence.
  Symbols next() const;

 private:
  using Entry = std::tuple<RuleId, size_t, size_t>;  ///< rule, dot, origin
  Symbol after_dot(const Entry& entry) const;
  void add_column(std::set<Entry> entries);

  GrammarPtr grammar_;
  std::vector<std::set<Entry>> chart_;
};

/// An input, and what a right parser says of it.
struct Verdict {
  Symbols input;
  bool is_sentence;
  size_t error_token;
  Symbols expected;
};

/// Every prefix of a sentence up to a length, and each of them with one wrong token added. It stops at about `most`.
std::vector<Verdict> short_inputs(const GrammarPtr& grammar, size_t length, size_t most = 400);

/// Checks that a conflict-free table agrees with every verdict, and that its trees are derivations of their inputs.
void check_language(const Table& table, const std::vector<Verdict>& verdicts);

}  // namespace lrlab::test
