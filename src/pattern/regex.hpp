// Regular expressions for tokens, compiled to a nondeterministic automaton by Thompson's construction.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "support/ids.hpp"

namespace lrlab {

/// A pattern that is malformed, or too large.
struct PatternError : std::runtime_error {
  PatternError(uint32_t at, const std::string& message) : std::runtime_error(message), offset(at) {}
  uint32_t offset;
};

struct Nfa {
  using Ranges = std::vector<std::pair<char32_t, char32_t>>;  ///< sorted and apart, both ends included

  /// With ranges it reads one code point; without, it moves on freely.
  struct Node {
    Ranges ranges = {};
    std::vector<uint32_t> next = {};
    uint32_t accepts = none<uint32_t>;
  };

  std::vector<Node> nodes{Node()};  ///< node 0 leads to the start of every pattern
};

/// Adds a pattern, written `/.../` or `/.../i`, that accepts with `number`. Throws `PatternError`.
void add_pattern(Nfa& nfa, std::string_view pattern, uint32_t number);

}  // namespace lrlab
