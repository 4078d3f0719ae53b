#include "reference/knuth.hpp"

namespace lrlab::test {

Knuth::Knuth(GrammarPtr grammar, uint32_t k) : grammar_(std::move(grammar)), k_(k) {
  for (const Symbol symbol : grammar_->symbols())
    first_[symbol] = grammar_->is_terminal(symbol) ? Strings{{symbol}} : Strings{};
  for (bool grew = true; grew;) {
    grew = false;
    for (const RuleId rule : grammar_->rules()) {
      for (const Symbols& string : first({grammar_->rhs(rule).begin(), grammar_->rhs(rule).end()})) {
        grew |= first_[grammar_->rule(rule).lhs].insert(string).second;
      }
    }
  }

  states_.push_back({close({{RuleId::accept, 0, {grammar_->end()}}}), {}});
  std::map<std::set<NaiveItem>, size_t> numbers{{states_[0].items, 0}};
  for (size_t state = 0; state < states_.size(); ++state) {  // NOLINT(modernize-loop-convert): the list grows
    std::map<Symbol, std::set<NaiveItem>> kernels;
    for (const auto& [rule, dot, lookahead] : states_[state].items) {
      if (dot < grammar_->rhs(rule).size()) kernels[grammar_->rhs(rule)[dot]].emplace(rule, dot + 1, lookahead);
    }
    for (const auto& [symbol, kernel] : kernels) {
      const auto [entry, is_new] = numbers.emplace(kernel, states_.size());
      if (is_new) states_.push_back({close(kernel), {}});
      states_[state].edges[symbol] = entry->second;
    }
  }
}

Strings Knuth::first(const Symbols& symbols) const {
  Strings heads{{}};
  for (const Symbol symbol : symbols) {
    Strings longer;
    for (const Symbols& head : heads) {
      if (head.size() == k_ && !first_.at(symbol).empty()) {
        longer.insert(head);
        continue;
      }
      for (const Symbols& tail : first_.at(symbol)) {
        Symbols joined = head;
        joined.insert(joined.end(), tail.begin(), tail.end());
        joined.resize(std::min<size_t>(k_, joined.size()));
        longer.insert(joined);
      }
    }
    heads = longer;
  }
  return heads;
}

Strings Knuth::first_after(const NaiveItem& item, size_t skipped) const {
  const auto& [rule, dot, lookahead] = item;
  const auto rest = grammar_->rhs(rule).subspan(dot + skipped);
  Symbols symbols(rest.begin(), rest.end());
  symbols.insert(symbols.end(), lookahead.begin(), lookahead.end());
  return first(symbols);
}

std::set<Knuth::NaiveItem> Knuth::close(std::set<NaiveItem> items) const {
  for (std::vector<NaiveItem> pending(items.begin(), items.end()); !pending.empty();) {
    const NaiveItem item = pending.back();
    pending.pop_back();
    const auto rest = grammar_->rhs(std::get<0>(item)).subspan(std::get<1>(item));
    if (rest.empty() || grammar_->is_terminal(rest[0])) continue;
    for (const Symbols& lookahead : first_after(item, 1)) {
      for (const RuleId rule : grammar_->rules_of(rest[0])) {
        if (items.emplace(rule, 0, lookahead).second) pending.emplace_back(rule, 0, lookahead);
      }
    }
  }
  return items;
}

Strings Knuth::follow(Symbol nonterminal) const {
  Strings result;
  for (const NaiveState& state : states_) {
    for (const auto& [rule, dot, lookahead] : state.items) {
      if (grammar_->rule(rule).lhs == nonterminal) result.insert(lookahead);
    }
  }
  return result;
}

std::vector<Knuth::NaiveState> Knuth::merged() const {
  std::map<std::set<std::pair<RuleId, size_t>>, size_t> numbers;
  std::vector<size_t> number_of;
  for (const NaiveState& state : states_) {
    std::set<std::pair<RuleId, size_t>> core;
    for (const auto& [rule, dot, lookahead] : state.items) core.emplace(rule, dot);
    number_of.push_back(numbers.emplace(core, numbers.size()).first->second);
  }
  std::vector<NaiveState> result(numbers.size());
  for (size_t state = 0; state < states_.size(); ++state) {
    result[number_of[state]].items.insert(states_[state].items.begin(), states_[state].items.end());
    for (const auto& [symbol, target] : states_[state].edges)
      result[number_of[state]].edges[symbol] = number_of[target];
  }
  return result;
}

std::map<RuleId, Strings> Knuth::reductions(const NaiveState& state) const {
  std::map<RuleId, Strings> result;
  for (const auto& [rule, dot, lookahead] : state.items) {
    if (dot == grammar_->rhs(rule).size()) result[rule].insert(lookahead);
  }
  return result;
}

Strings Knuth::shifts(const NaiveState& state) const {
  Strings result;
  for (const NaiveItem& item : state.items) {
    const auto rest = grammar_->rhs(std::get<0>(item)).subspan(std::get<1>(item));
    if (!rest.empty() && grammar_->is_terminal(rest[0])) result.merge(first_after(item, 0));
  }
  return result;
}

ConflictCounts Knuth::conflicts(const std::vector<NaiveState>& states) const {
  ConflictCounts counts;
  for (const NaiveState& state : states) {
    Strings shifted = shifts(state);
    std::map<Symbols, uint32_t> reduced;
    for (const auto& [rule, lookaheads] : reductions(state)) {
      for (const Symbols& lookahead : lookaheads) {
        if (rule == RuleId::accept) shifted.insert(lookahead);
        if (rule != RuleId::accept) ++reduced[lookahead];
      }
    }
    for (const auto& [lookahead, count] : reduced) {
      counts.shift_reduce += shifted.contains(lookahead) ? 1U : 0U;
      counts.reduce_reduce += count - 1;
    }
  }
  return counts;
}

}  // namespace lrlab::test
