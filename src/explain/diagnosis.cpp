#include "explain/diagnosis.hpp"

#include <algorithm>

#include "build/contests.hpp"
#include "build/lalr.hpp"

namespace lrlab {
namespace {

constexpr uint64_t quick_search = 6'000;
constexpr uint64_t long_search = 300'000;
constexpr uint64_t lookahead_search = 60'000;

}  // namespace

std::string_view name_of(Diagnosis::Kind kind) {
  constexpr std::array names{"lr0", "slr", "merging", "lookahead", "two-stack", "ambiguous", "undecided"};
  return names.at(raw(kind));
}

std::vector<Conflict> conflicts_of(const Table& table, bool settled) {
  std::vector<Conflict> conflicts;
  for (uint32_t index = 0; index < table.contests().size(); ++index) {
    const Contest& contest = table.contests()[index];
    if (!contest.is_conflict && !settled) continue;
    std::vector<Action> actions = settled ? claims_on(table.words(), table.automaton(), contest.state, contest.key)
                                          : table.actions(contest.state, contest.key);
    std::erase(actions, Action::error());
    for (size_t a = 0; a < actions.size(); ++a) {
      for (size_t b = a + 1; b < actions.size(); ++b)
        conflicts.push_back({contest.state, contest.key, {actions[a], actions[b]}});
    }
  }
  return conflicts;
}

const Table* TwoStackTables::of(const Method& method) {
  const auto [entry, is_new] = tables_.try_emplace(&method);
  try {
    if (is_new) entry->second.emplace(build_table(grammar_, {&method, 1, {4'000, 32 * megabyte}}));
  } catch (const Stopped&) {
    return nullptr;
  }
  return entry->second ? &*entry->second : nullptr;
}

Diagnostician::Key Diagnostician::key_of(const Conflict& conflict) {
  return {conflict.state, conflict.key, conflict.actions[0].number, conflict.actions[1].number,
          conflict.actions[0].kind == Action::Kind::shift};
}

std::vector<Symbol> Diagnostician::word_of_key(const Conflict& conflict) const {
  return {table_.words().symbols(conflict.key).begin(), table_.words().symbols(conflict.key).end()};
}

std::array<Departure, 2> Diagnostician::departures(const Conflict& conflict) const {
  const Symbol token = word_of_key(conflict).front();
  return {atlas_.departure(conflict.state, token, conflict.actions[0]),
          atlas_.departure(conflict.state, token, conflict.actions[1])};
}

std::optional<Diagnosis::Kind> Diagnostician::weakness_of_method(const Conflict& conflict) {
  if (!table_.automaton().kernel_lookaheads.empty()) return std::nullopt;
  Workspace& workspace = table_.workspace();
  if (!lalr_) lalr_ = build_lalr({workspace, 1, nullptr});
  std::optional<Diagnosis::Kind> weakness;
  for (const Reduction& reduction : lalr_->reductions[conflict.state]) {
    const Action action = Action::reduce(reduction.rule);
    if (action != conflict.actions[0] && action != conflict.actions[1]) continue;
    const Set follow = workspace.follow()[table_.grammar().rule(reduction.rule).lhs];
    if (!table_.words().contains(follow, conflict.key)) return Diagnosis::Kind::lr0;
    if (!table_.words().contains(reduction.lookaheads, conflict.key)) weakness = Diagnosis::Kind::slr;
  }
  return weakness;
}

std::optional<Counterexample> Diagnostician::find_ambiguity(const Conflict& conflict, uint64_t steps) {
  if (!finder_) finder_ = std::make_unique<AmbiguityFinder>(atlas_);
  Effort effort(steps);
  auto examples = finder_->find(conflict.state, word_of_key(conflict).front(), conflict.actions, effort);
  if (steps > quick_search) reserve_.spend(steps - effort.left());
  if (!examples) return std::nullopt;
  return ambiguities_[key_of(conflict)] = {Counterexample::Kind::unifying, std::move(*examples)};
}

std::optional<Counterexample> Diagnostician::meeting(const Conflict& conflict, std::span<const Symbol> word) {
  const auto sides = departures(conflict);
  Effort unlimited;
  const auto prefix = atlas_.find_prefix(conflict.state, sides, word, unlimited);
  if (!prefix) return std::nullopt;
  return Counterexample{Counterexample::Kind::same_prefix,
                        {atlas_.example_along(*prefix, sides[0], word), atlas_.example_along(*prefix, sides[1], word)}};
}

/// The length of the longest lookahead, from `word` on, for which both actions are right after one prefix. One that
/// reaches the end of the input makes the two examples one sentence, which is an ambiguity.
uint32_t Diagnostician::longest_meeting(const Conflict& conflict, std::vector<Symbol>& word, Effort& effort) {
  if (word.back() == table_.grammar().end()) {
    Counterexample found = meeting(conflict, word).value();
    const auto yield = [&](size_t side) { return found.examples.at(side).tree.yield(found.examples.at(side).focus); };
    found.kind = Counterexample::Kind::unifying;
    if (yield(0) == yield(1)) ambiguities_[key_of(conflict)] = std::move(found);
    return largest_k;
  }
  const Grammar& grammar = table_.grammar();
  Workspace& workspace = table_.workspace();
  Set followers = Set::empty;  // a cheap first sieve
  for (const Item item : atlas_.occurrences()[word.back()]) {
    const Set after =
        workspace.words().concat(workspace.first().of_rest(advanced(item)), workspace.follow()[grammar.lhs_of(item)]);
    workspace.words().grow(followers, workspace.words().cut(after, 1));
  }
  uint32_t longest = size32(word);
  const auto sides = departures(conflict);
  for (const Word next : workspace.words().members(followers)) {
    if (longest == largest_k || effort.is_exhausted()) break;
    word.push_back(Symbol{raw(next)});
    if (atlas_.find_prefix(conflict.state, sides, word, effort))
      longest = std::max(longest, longest_meeting(conflict, word, effort));
    word.pop_back();
  }
  return longest;
}

void Diagnostician::try_two_stacks(const Conflict& conflict, std::span<const State> prefix, Diagnosis& diagnosis) {
  const auto is_ours = [&](Action action) {
    return action.kind == Action::Kind::reduce &&
           std::any_of(conflict.actions.begin(), conflict.actions.end(),
                       [&](Action own) { return own.kind == Action::Kind::reduce && own.number == action.number; });
  };
  for (const Method& method : methods()) {
    if (!method.is_two_stack()) continue;
    const Table* table = two_stack_tables_.of(method);
    if (table == nullptr) return;  // the later variants are no smaller
    const std::vector<Conflict> left = conflicts_of(*table);
    // A conflict that was put off may come back under other rules; only one that LR has as well is known to be another.
    if (rules_in_conflict_.empty()) {
      for (const Conflict& own : conflicts_of(table_)) rules_in_conflict_.insert(own.actions[1].number);
    }
    const auto may_be_ours = [&](const Conflict& other) {
      return is_ours(other.actions[0]) || is_ours(other.actions[1]) ||
             !rules_in_conflict_.contains(other.actions[1].number);
    };
    if (std::any_of(left.begin(), left.end(), may_be_ours)) continue;
    diagnosis.two_stack = &method;
    diagnosis.node = State::start;
    for (size_t at = 1; at < prefix.size() && diagnosis.node != none<State>; ++at) {
      const Item item = kernel_of(table_.workspace(), table_.automaton(), prefix[at]).front();
      diagnosis.node =
          follow_edge(table->automaton().edges[diagnosis.node], table_.grammar().after_dot(retreated(item)));
    }
    return;
  }
}

Diagnosis Diagnostician::diagnose(const Conflict& conflict) {
  using Kind = Diagnosis::Kind;
  if (const auto weakness = weakness_of_method(conflict)) return {*weakness};
  std::vector<Symbol> word = word_of_key(conflict);
  Effort unlimited;
  const auto prefix = atlas_.find_prefix(conflict.state, departures(conflict), word, unlimited);
  if (!prefix) return {Kind::merging};
  if (find_ambiguity(conflict, quick_search)) return {Kind::ambiguous};

  const uint64_t steps = std::min(lookahead_search, reserve_.left() + 1);
  Effort effort(steps);
  Diagnosis diagnosis{Kind::undecided, longest_meeting(conflict, word, effort)};
  reserve_.spend(steps - effort.left());
  if (diagnosis.k < largest_k && !effort.is_exhausted()) diagnosis = {Kind::lookahead, diagnosis.k + 1};
  if (ambiguities_.contains(key_of(conflict))) return {Kind::ambiguous};
  if (diagnosis.kind == Kind::undecided && !reserve_.is_exhausted() && find_ambiguity(conflict, long_search))
    return {Kind::ambiguous};
  try_two_stacks(conflict, *prefix, diagnosis);
  if (diagnosis.kind == Kind::undecided && diagnosis.two_stack != nullptr) diagnosis.kind = Kind::two_stack;
  return diagnosis;
}

Counterexample Diagnostician::counterexample(const Conflict& conflict) {
  if (const auto found = ambiguities_.find(key_of(conflict)); found != ambiguities_.end()) return found->second;
  const std::vector<Symbol> word = word_of_key(conflict);
  if (auto shared = meeting(conflict, word)) return std::move(*shared);

  const auto sides = departures(conflict);
  Effort unlimited;
  std::array<std::optional<std::vector<State>>, 2> prefixes;
  for (size_t side = 0; side < 2; ++side)
    prefixes.at(side) = atlas_.find_prefix(conflict.state, {&sides.at(side), 1}, word, unlimited);
  Counterexample result{
      prefixes[0] && prefixes[1] ? Counterexample::Kind::different_prefixes : Counterexample::Kind::spurious,
      {},
      {prefixes[0].has_value(), prefixes[1].has_value()}};
  if (!prefixes[0] && !prefixes[1]) prefixes[0] = atlas_.find_prefix(conflict.state, sides, {}, unlimited);
  for (size_t side = 0; side < 2; ++side) {
    const std::vector<State>& prefix = *(prefixes.at(side) ? prefixes.at(side) : prefixes.at(1 - side));
    result.examples.at(side) = atlas_.example_along(
        prefix, sides.at(side), std::span(word).first(result.has_lookahead.at(side) ? word.size() : 0));
  }
  return result;
}

}  // namespace lrlab
