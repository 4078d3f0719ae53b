#pragma once

#include <vector>

#include "parse/machine.hpp"
#include "parse/tokens.hpp"

namespace lrlab {

struct Step {
  /// All but `act` belong to errors and to yacc's recovery from them.
  enum class Kind : uint8_t { act, fail, insert_error, pop, discard };

  Kind kind;
  Configuration before;
  Decision decision;
};

struct SyntaxError {
  uint32_t token;  ///< the first that cannot be part of any sentence that the table takes
  std::vector<Symbol> expected;
};

/// At this step, take that one of the cell's actions instead of the first.
struct Choice {
  uint32_t step;
  uint32_t action;
};

struct ParseOptions {
  bool record_steps = true;
  const DenseTable* dense = nullptr;  ///< search this in place of the table
  std::vector<Choice> choices = {};
  uint64_t max_memory = Limits().max_memory;  ///< beyond a fixed allowance for each token
};

/// A finished parse. The table must outlive it.
struct Parse {
  /// Like yacc's, a parse that recovers from its errors is accepted.
  enum class Outcome { accepted, rejected, loops };
  static constexpr size_t max_errors = 100;

  Machine machine;
  std::vector<Token> tokens;
  Outcome outcome = Outcome::rejected;
  std::vector<Step> steps = {};
  uint32_t step_count = 0;  ///< also when steps are not recorded
  std::vector<RuleId> reductions = {};
  std::vector<SyntaxError> errors = {};  ///< the first `max_errors`
  Configuration last = {};
  std::string_view text = {};  ///< the input, which must outlive the parse; empty if it was given as symbols

  bool accepted() const { return outcome == Outcome::accepted; }
  /// The text of a leaf, if it says more than its symbol does.
  std::string_view lexeme(const Node& leaf) const;
  /// The tree of the start symbol, if the input was accepted.
  NodeId root() const { return machine.frame(last.left).node; }
  const Configuration& after(uint32_t step) const { return step + 1 < steps.size() ? steps[step + 1].before : last; }
};

/// `tokens` must end in `$end`.
Parse parse(const Table& table, std::vector<Token> tokens, const ParseOptions& options = {});

Parse parse(const Table& table, std::string_view text, const ParseOptions& options = {});

}  // namespace lrlab
