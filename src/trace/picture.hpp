#pragma once

#include <deque>
#include <string>
#include <vector>

#include "trace/trace.hpp"

namespace lrlab {

/// A construction as it stands after some of its events. It knows nothing but the trace.
class Picture {
 public:
  struct Arc {
    Symbol symbol;
    SetId target;
  };

  struct ItemSet {
    enum class Status : uint8_t { unborn, provisional, permanent, gone };

    Status status = Status::unborn;
    std::string name;                       ///< `7`, `7′`, `i3` or `x5`
    std::string provisional_name;           ///< `x5`, if it has had one
    Arc origin{none<Symbol>, none<SetId>};  ///< pointing back to the set that it was made from
    std::vector<StateItem> items;
    std::vector<Arc> arcs;
    uint32_t copies = 0;

    SetId follow(Symbol symbol) const;
  };

  Picture(const Trace& trace, const Grammar& grammar, Words& words);

  /// How many events have been applied.
  uint32_t position() const { return position_; }
  void advance();

  const ItemSet& set(SetId id) const { return sets_[id]; }
  IdRange<SetId> sets() const { return sets_.ids(); }
  /// The set whose items the last event changed, and what they were before.
  SetId changed() const { return changed_; }
  const std::vector<StateItem>& items_before() const { return items_before_; }

  const std::deque<SetId>& to_do() const { return to_do_; }
  const std::deque<SetId>& incomplete() const { return incomplete_; }
  const std::vector<SetId>& done() const { return done_; }
  SetId come_from() const { return come_from_; }
  uint32_t iteration() const { return iteration_; }

  Set first(Symbol symbol) const { return first_[symbol]; }
  Set follow(Symbol symbol) const { return follow_[symbol]; }

 private:
  void apply(const Event& event);
  void make(const Event& event, ItemSet::Status status, std::string name);
  void make_copy(SetId id, SetId of);
  void connect(SetId from, Symbol symbol, SetId to);
  std::vector<StateItem>& edit(SetId id);
  void set_items(SetId id, std::span<const StateItem> items) { edit(id).assign(items.begin(), items.end()); }
  void add_lookaheads(const Event& event);

  const Trace* trace_;
  const Grammar* grammar_;
  Words* words_;
  uint32_t position_ = 0;
  IdVector<SetId, ItemSet> sets_;
  SetId changed_ = none<SetId>;
  std::vector<StateItem> items_before_;
  std::deque<SetId> to_do_;
  std::deque<SetId> incomplete_;
  std::vector<SetId> done_;
  SetId come_from_ = none<SetId>;
  uint32_t iteration_ = 0;
  uint32_t proposals_ = 0;
  IdVector<Symbol, Set> first_;
  IdVector<Symbol, Set> follow_;
};

}  // namespace lrlab
