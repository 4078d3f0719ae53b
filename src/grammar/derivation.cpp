#include "grammar/derivation.hpp"

#include <algorithm>
#include <queue>

namespace lrlab {

void Derivation::expand(const Grammar& grammar, NodeId leaf, RuleId rule) {
  std::vector<NodeId> children;
  for (const Symbol symbol : grammar.rhs(rule)) children.push_back(add_leaf(symbol));
  nodes_[leaf].rule = rule;
  nodes_[leaf].children = std::move(children);
}

Derivation::NodeId Derivation::add_parent(const Grammar& grammar, Item item, NodeId child) {
  const NodeId parent = add_leaf(grammar.lhs_of(item));
  expand(grammar, parent, grammar.rule_of(item));
  if (child != none<NodeId>) nodes_[parent].children[grammar.dot(item)] = child;
  return parent;
}

std::vector<Derivation::NodeId> Derivation::leaves(NodeId from) const {
  std::vector<NodeId> found;
  walk(
      from, [](NodeId, uint32_t) {},
      [&](NodeId node) {
        if (nodes_[node].is_leaf()) found.push_back(node);
      });
  return found;
}

std::vector<Symbol> Derivation::yield(NodeId from) const {
  std::vector<Symbol> symbols;
  for (const NodeId leaf : leaves(from)) symbols.push_back(nodes_[leaf].symbol);
  return symbols;
}

Jagged<Symbol, Item> occurrences_of(const Grammar& grammar) {
  std::vector<std::pair<Symbol, Item>> pairs;
  for (const Item item : grammar.items()) {
    if (!grammar.is_final(item)) pairs.emplace_back(grammar.after_dot(item), item);
  }
  return Jagged<Symbol, Item>::group(grammar.symbols().size(), pairs);
}

ShortestYields::ShortestYields(const Grammar& grammar)
    : grammar_(grammar), costs_(grammar.symbols().size()), rules_(grammar.symbols().size(), none<RuleId>) {
  constexpr uint32_t huge = 1U << 30;
  using Offer = std::pair<Cost, RuleId>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  IdVector<RuleId, Cost> sums(grammar.rules().size(), {0, 1});
  IdVector<RuleId, uint32_t> missing;
  for (const RuleId rule : grammar.rules()) {
    if (missing[missing.add(grammar.rule(rule).length)] == 0) offers.emplace(sums[rule], rule);
  }
  const auto occurrences = occurrences_of(grammar);
  const auto settle = [&](Symbol symbol, Cost cost) {
    costs_[symbol] = cost;
    for (const Item item : occurrences[symbol]) {
      const RuleId rule = grammar.rule_of(item);
      sums[rule] = {std::min(huge, sums[rule].first + cost.first), std::min(huge, sums[rule].second + cost.second)};
      if (--missing[rule] == 0) offers.emplace(sums[rule], rule);
    }
  };
  for (const Symbol terminal : grammar.terminals()) settle(terminal, {1, 1});
  while (!offers.empty()) {
    const auto [cost, rule] = offers.top();
    offers.pop();
    if (rules_[grammar.rule(rule).lhs] != none<RuleId>) continue;
    rules_[grammar.rule(rule).lhs] = rule;
    settle(grammar.rule(rule).lhs, cost);
  }
}

bool ShortestYields::complete(Derivation& tree, Derivation::NodeId from) const {
  std::vector<Derivation::NodeId> pending = tree.leaves(from);
  uint64_t nodes = 0;
  for (const Derivation::NodeId leaf : pending) nodes += costs_[tree[leaf].symbol].second;
  if (nodes > most_nodes) return false;
  while (!pending.empty()) {
    const Derivation::NodeId leaf = pending.back();
    pending.pop_back();
    if (grammar_.is_terminal(tree[leaf].symbol)) continue;
    tree.expand(grammar_, leaf, rules_[tree[leaf].symbol]);
    pending.insert(pending.end(), tree[leaf].children.begin(), tree[leaf].children.end());
  }
  return true;
}

}  // namespace lrlab
