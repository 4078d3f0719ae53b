#pragma once

#include <memory>
#include <optional>

#include "build/first_follow.hpp"
#include "build/lr0.hpp"
#include "build/shapes.hpp"

namespace lrlab {

/// What the stages of one construction share. Its parts are made on first use and are charged to its budget.
/// Results keep it alive, since their words and sets are numbers in its pool.
class Workspace {
 public:
  Workspace(std::shared_ptr<const Grammar> grammar, uint32_t k, Budget budget = Budget())
      : grammar_(std::move(grammar)), k_(k), budget_(std::move(budget)), words_(*grammar_, k, budget_) {}
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  const Grammar& grammar() const { return *grammar_; }
  const std::shared_ptr<const Grammar>& shared_grammar() const { return grammar_; }
  uint32_t k() const { return k_; }
  Budget& budget() { return budget_; }
  Words& words() { return words_; }

  /// A trace records a part only if this call makes it.
  const FirstSets& first(Trace* trace = nullptr) { return first_ ? *first_ : first_.emplace(*grammar_, words_, trace); }
  const IdVector<Symbol, Set>& follow(Trace* trace = nullptr) {
    return follow_ ? *follow_ : follow_.emplace(follow_sets(*grammar_, words_, first(trace), trace));
  }
  const Lr0& lr0(Trace* trace = nullptr) { return lr0_ ? *lr0_ : lr0_.emplace(build_lr0(*grammar_, budget_, trace)); }
  Shapes& shapes() { return shapes_ ? *shapes_ : shapes_.emplace(*grammar_, lr0(), first(), words_, budget_); }

  /// The lookaheads of the start item.
  Set only_end() { return words_.of(word_of(grammar_->end())); }

 private:
  std::shared_ptr<const Grammar> grammar_;
  uint32_t k_;
  Budget budget_;
  Words words_;
  std::optional<FirstSets> first_;
  std::optional<IdVector<Symbol, Set>> follow_;
  std::optional<Lr0> lr0_;
  std::optional<Shapes> shapes_;
};

}  // namespace lrlab
