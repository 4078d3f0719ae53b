#pragma once

#include <unordered_set>

#include "pattern/regex.hpp"
#include "support/jagged.hpp"

namespace lrlab {

/// All patterns of a grammar as one deterministic automaton.
class Dfa {
 public:
  /// Throws `PatternError` if it would be too large.
  explicit Dfa(const Nfa& nfa);

  static constexpr uint32_t start = 1;
  static constexpr uint32_t dead = 0;
  uint32_t next(uint32_t state, char32_t c) const;
  /// The lowest number among the patterns that match, or `none`.
  uint32_t accepts(uint32_t state) const { return accepts_[state]; }

 private:
  std::vector<char32_t> class_starts_;  ///< code points that no pattern tells apart are one class
  Jagged<uint32_t, uint32_t> next_;
  std::vector<uint32_t> accepts_;
};

/// Finds longest matches in one text, in time linear in the text for all calls together. It remembers from where the
/// automaton has run on in vain (Reps, "Maximal-munch tokenization in linear time", 1998).
class Matcher {
 public:
  struct Match {
    uint32_t pattern = none<uint32_t>;
    uint32_t length = 0;
  };

  Matcher(const Dfa& dfa, std::string_view text) : dfa_(dfa), text_(text) {}

  Match longest_at(uint32_t offset);

 private:
  const Dfa& dfa_;
  std::string_view text_;
  std::unordered_set<uint64_t> hopeless_;  ///< offsets, each with a state
  std::vector<uint64_t> trail_;
};

}  // namespace lrlab
