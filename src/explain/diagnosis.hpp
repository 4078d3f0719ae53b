#pragma once

#include <array>
#include <memory>
#include <set>

#include "explain/ambiguity.hpp"
#include "table/construction.hpp"

namespace lrlab {

/// Two actions in one cell. A cell with three has three conflicts.
struct Conflict {
  State state;
  Word key;
  std::array<Action, 2> actions;
};

/// With `settled`, also the pairs that precedence has decided.
std::vector<Conflict> conflicts_of(const Table& table, bool settled = false);

struct Diagnosis {
  /// The first three are artefacts of the method: of not looking ahead, of FOLLOW sets, and of merging states.
  enum class Kind : uint8_t { lr0, slr, merging, lookahead, two_stack, ambiguous, undecided };

  Kind kind = Kind::undecided;
  /// For `lookahead`, the least k that removes the conflict; for later kinds, the greatest that was shown not to.
  uint32_t k = 0;
  /// A two-stack method whose table has no conflict on these rules, and its node after the example's prefix.
  const Method* two_stack = nullptr;
  State node = none<State>;
};

std::string_view name_of(Diagnosis::Kind kind);

struct Counterexample {
  /// One string with two trees; two strings with the same stack and lookahead; two with the same lookahead alone; or
  /// two of which one does not have the lookahead, because its action is never right on it.
  enum class Kind : uint8_t { unifying, same_prefix, different_prefixes, spurious };

  Kind kind;
  std::array<Example, 2> examples;
  std::array<bool, 2> has_lookahead = {true, true};
};

/// The tables of the two-stack methods, each built when first asked for and under a small budget.
class TwoStackTables {
 public:
  explicit TwoStackTables(std::shared_ptr<const Grammar> grammar) : grammar_(std::move(grammar)) {}

  /// Null if the budget was not enough.
  const Table* of(const Method& method);

 private:
  std::shared_ptr<const Grammar> grammar_;
  std::map<const Method*, std::optional<Table>> tables_;
};

/// Diagnoses the conflicts of one LR table. It never claims more than its searches have shown.
class Diagnostician {
 public:
  explicit Diagnostician(const Table& table)
      : table_(table), atlas_(table), two_stack_tables_(table.workspace().shared_grammar()) {}

  Atlas& atlas() { return atlas_; }
  Diagnosis diagnose(const Conflict& conflict);
  /// Call it after `diagnose`.
  Counterexample counterexample(const Conflict& conflict);
  std::optional<Counterexample> find_ambiguity(const Conflict& conflict, uint64_t steps);

 private:
  using Key = std::tuple<State, Word, uint32_t, uint32_t, bool>;
  static Key key_of(const Conflict& conflict);
  std::array<Departure, 2> departures(const Conflict& conflict) const;
  std::vector<Symbol> word_of_key(const Conflict& conflict) const;
  std::optional<Diagnosis::Kind> weakness_of_method(const Conflict& conflict);
  std::optional<Counterexample> meeting(const Conflict& conflict, std::span<const Symbol> word);
  uint32_t longest_meeting(const Conflict& conflict, std::vector<Symbol>& word, Effort& effort);
  void try_two_stacks(const Conflict& conflict, std::span<const State> prefix, Diagnosis& diagnosis);

  const Table& table_;
  Atlas atlas_;
  TwoStackTables two_stack_tables_;
  std::unique_ptr<AmbiguityFinder> finder_;
  std::optional<Automaton> lalr_;
  std::map<Key, Counterexample> ambiguities_;
  std::set<uint32_t> rules_in_conflict_;  ///< filled on first use
  /// For all the long searches together, so that a thousand hard conflicts do not take a thousand times as long.
  Effort reserve_{6'000'000};
};

}  // namespace lrlab
