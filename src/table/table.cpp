#include "table/table.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace lrlab {

Table::Table(std::shared_ptr<Workspace> workspace, const Method& method, Automaton automaton)
    : workspace_(std::move(workspace)), method_(&method), automaton_(std::move(automaton)) {
  for (const State state : states()) {
    first_contest_.add(size32(contests_));
    for (const Word key : words().members(contested_keys(state))) resolve(state, key);
  }
  first_contest_.add(size32(contests_));
}

Set Table::edge_keys(State state) const {
  std::vector<Word> keys;
  keys.reserve(automaton_.edges[state].size());
  for (const Edge& edge : automaton_.edges[state]) keys.push_back(word_of(edge.symbol));
  return words().of(keys);
}

Set Table::contested_keys(State state) const {
  Set contested = Set::empty;
  if (automaton_.reductions[state].empty()) return contested;
  Set taken = edge_keys(state);
  for (const Reduction& reduction : automaton_.reductions[state]) {
    words().grow(contested, words().intersect(taken, reduction.lookaheads));
    words().grow(taken, reduction.lookaheads);
  }
  return contested;
}

void Table::resolve(State state, Word key) {
  const Symbol token = words().symbols(key).front();
  std::vector<Action> actions;
  if (const State target = follow_edge(automaton_.edges[state], token); target != none<State>) {
    actions.push_back(Action::shift(target));
  }
  for (const auto& [rule, backup, lookaheads] : automaton_.reductions[state]) {
    if (words().contains(lookaheads, key)) actions.push_back(Action::reduce(rule, backup));
  }
  std::vector<Ruling> rulings;
  resolve_cell(grammar(), token, actions, rulings);
  const ConflictCounts counts = count_conflicts(actions);
  conflicts_.shift_reduce += counts.shift_reduce;
  conflicts_.reduce_reduce += counts.reduce_reduce;
  workspace_->budget().store(sizeof(Contest) + 8 * (1 + actions.size() + rulings.size()));
  contests_.push_back({state, key, counts.any()});
  contest_actions_.add(actions);
  contest_rulings_.add(rulings);
}

uint32_t Table::find_contest(State state, Word key) const {
  const auto own = contests(state);
  const auto found =
      std::partition_point(own.begin(), own.end(), [&](const Contest& contest) { return contest.key < key; });
  return found != own.end() && found->key == key ? static_cast<uint32_t>(&*found - contests_.data()) : none<uint32_t>;
}

Action Table::action(State state, Word key) const {
  if (const uint32_t contest = find_contest(state, key); contest != none<uint32_t>) return actions_of(contest).front();
  // A key of one symbol has that symbol's number; no edge has the number of a longer one.
  if (const State target = follow_edge(automaton_.edges[state], Symbol{raw(key)}); target != none<State>) {
    return Action::shift(target);
  }
  for (const auto& [rule, backup, lookaheads] : automaton_.reductions[state]) {
    if (words().contains(lookaheads, key)) return Action::reduce(rule, backup);
  }
  return {};
}

std::vector<Action> Table::actions(State state, Word key) const {
  if (const uint32_t contest = find_contest(state, key); contest != none<uint32_t>) {
    return {actions_of(contest).begin(), actions_of(contest).end()};
  }
  const Action only = action(state, key);
  return only.kind == Action::Kind::absent ? std::vector<Action>{} : std::vector{only};
}

Set Table::keys(State state) const {
  Set keys = edge_keys(state);
  for (const Reduction& reduction : automaton_.reductions[state]) words().grow(keys, reduction.lookaheads);
  return keys;
}

std::vector<Cell> Table::row(State state) const {
  std::vector<Cell> cells;
  for (const Word key : words().sorted(keys(state))) cells.push_back({key, actions(state, key)});
  return cells;
}

std::vector<Word> Table::columns() const {
  std::vector<Word> symbols;
  for (const Symbol symbol : grammar().symbols()) {
    if (symbol != grammar().accept()) symbols.push_back(word_of(symbol));
  }
  return symbols;
}

bool Table::has_unexpected_conflicts() const {
  const Directives& directives = grammar().directives();
  return conflicts_.shift_reduce > directives.expected_shift_reduce ||
         conflicts_.reduce_reduce > directives.expected_reduce_reduce;
}

Table build_table(std::shared_ptr<const Grammar> grammar, const BuildOptions& options) {
  const Method& method = options.method != nullptr ? *options.method : default_method(*grammar);
  if (options.k < 1 || options.k > method.max_k) {
    throw std::invalid_argument(method.max_k == 1 ? cat(method.name, " has no choice of k")
                                                  : cat(method.name, " takes k from 1 to ", method.max_k));
  }
  const auto workspace =
      std::make_shared<Workspace>(std::move(grammar), options.k, Budget(options.limits, options.on_progress));
  Table table(workspace, method, method.build(*workspace));
  workspace->budget().stop_reporting();
  return table;
}

}  // namespace lrlab
