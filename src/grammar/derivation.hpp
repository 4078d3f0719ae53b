#pragma once

#include <vector>

#include "grammar/grammar.hpp"

namespace lrlab {

/// A derivation tree. Its leaves may be nonterminals, so it can stand for a sentential form.
class Derivation {
 public:
  enum class NodeId : uint32_t {};
  struct Node {
    Symbol symbol;
    RuleId rule = none<RuleId>;  ///< `none` for a leaf
    std::vector<NodeId> children = {};

    bool is_leaf() const { return rule == none<RuleId>; }
  };

  NodeId add_leaf(Symbol symbol) { return nodes_.add({symbol}); }
  /// Gives a leaf a child for each symbol of a rule.
  void expand(const Grammar& grammar, NodeId leaf, RuleId rule);
  /// A new node for the rule of `item`, with `child` in the place after the dot if it is given.
  NodeId add_parent(const Grammar& grammar, Item item, NodeId child = none<NodeId>);

  Node& operator[](NodeId node) { return nodes_[node]; }
  const Node& operator[](NodeId node) const { return nodes_[node]; }
  uint32_t size() const { return nodes_.size(); }

  /// Depth first, without recursion: `enter(node, depth)` before a node's children and `leave(node)` after them.
  template <class Enter, class Leave>
  void walk(NodeId from, Enter enter, Leave leave) const {
    std::vector<std::pair<NodeId, size_t>> path{{from, 0}};
    for (enter(from, 0U); !path.empty();) {
      auto& [node, next] = path.back();
      if (next == nodes_[node].children.size()) {
        leave(node);
        path.pop_back();
      } else {
        const NodeId child = nodes_[node].children[next++];
        enter(child, size32(path));
        path.emplace_back(child, 0);
      }
    }
  }
  std::vector<NodeId> leaves(NodeId from) const;
  std::vector<Symbol> yield(NodeId from) const;

  NodeId root = none<NodeId>;

 private:
  IdVector<NodeId, Node> nodes_;
};

/// The shortest string of terminals that each symbol derives (Knuth's generalisation of Dijkstra's algorithm).
class ShortestYields {
 public:
  /// A few rules can make the shortest string astronomically long; no tree beyond this many nodes is built.
  static constexpr uint32_t most_nodes = 200'000;

  explicit ShortestYields(const Grammar& grammar);

  uint32_t length(Symbol symbol) const { return costs_[symbol].first; }
  /// Expands every nonterminal leaf under `from`. False, with nothing done, if the tree would be too large.
  bool complete(Derivation& tree, Derivation::NodeId from) const;

 private:
  using Cost = std::pair<uint32_t, uint32_t>;  ///< terminals, then nodes

  const Grammar& grammar_;
  IdVector<Symbol, Cost> costs_;
  IdVector<Symbol, RuleId> rules_;
};

/// For each symbol, the items that have it after the dot.
Jagged<Symbol, Item> occurrences_of(const Grammar& grammar);

}  // namespace lrlab
