#pragma once

#include <map>
#include <set>

#include "grammar/draft.hpp"

namespace lrlab {

/// A grammar's rules while they are being transformed. Its symbols keep their numbers, and new ones follow them.
class Rewriting {
 public:
  using Body = std::vector<Symbol>;
  static constexpr size_t most_symbols = 2'000'000;

  explicit Rewriting(const Grammar& grammar);

  bool is_nonterminal(Symbol symbol) const { return !grammar_.is_terminal(symbol); }
  /// In the order in which they will be written.
  const std::vector<Symbol>& nonterminals() const { return order_; }
  const std::vector<Body>& bodies(Symbol symbol) const { return bodies_[symbol]; }
  /// Drops duplicates.
  void set_bodies(Symbol symbol, std::vector<Body> bodies);
  /// Counts a body that is about to be made against `most_symbols`, beyond which it throws `Stopped`.
  void allow(size_t symbols);

  /// A new nonterminal, named after `model` with a prime and written after it.
  Symbol add_beside(Symbol model);
  /// A new start symbol, written first.
  Symbol add_start();

  std::shared_ptr<const Grammar> finish() const;

 private:
  Symbol add_named(std::string name, char suffix);

  const Grammar& grammar_;
  Symbol start_;
  IdVector<Symbol, std::string> names_;
  std::set<std::string> taken_;
  IdVector<Symbol, std::vector<Body>> bodies_;
  std::vector<Symbol> order_;
  size_t written_ = 0;
};

}  // namespace lrlab
