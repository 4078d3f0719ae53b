#pragma once

#include <cstdint>

#include "build/lr0.hpp"

namespace lrlab {

struct Action {
  /// A goto is a shift of a nonterminal. An empty cell is `absent`; `error` is one that %nonassoc emptied.
  enum class Kind : uint8_t { absent, shift, reduce, accept, error };

  static Action shift(State state) { return {Kind::shift, 0, raw(state)}; }
  static Action reduce(RuleId rule, uint32_t backup = 0) {
    return {rule == RuleId::accept ? Kind::accept : Kind::reduce, static_cast<uint16_t>(backup), raw(rule)};
  }
  static Action error() { return {Kind::error, 0, 0}; }

  State state() const { return State{number}; }
  RuleId rule() const { return RuleId{number}; }
  bool is_failure() const { return kind == Kind::absent || kind == Kind::error; }
  bool operator==(const Action&) const = default;

  Kind kind = Kind::absent;
  uint16_t backup = 0;
  uint32_t number = 0;
};

}  // namespace lrlab
