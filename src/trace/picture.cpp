#include "trace/picture.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace lrlab {

using Status = Picture::ItemSet::Status;

SetId Picture::ItemSet::follow(Symbol symbol) const {
  const auto arc = std::find_if(arcs.begin(), arcs.end(), [&](const Arc& other) { return other.symbol == symbol; });
  return arc == arcs.end() ? none<SetId> : arc->target;
}

Picture::Picture(const Trace& trace, const Grammar& grammar, Words& words)
    : trace_(&trace),
      grammar_(&grammar),
      words_(&words),
      sets_(trace.set_count()),
      first_(grammar.symbols().size()),
      follow_(grammar.symbols().size()) {}

void Picture::advance() {
  changed_ = none<SetId>;
  apply(trace_->events()[position_++]);
}

std::vector<StateItem>& Picture::edit(SetId id) {
  changed_ = id;
  items_before_ = sets_[id].items;
  return sets_[id].items;
}

void Picture::connect(SetId from, Symbol symbol, SetId to) {
  if (from == none<SetId>) return;
  std::vector<Arc>& arcs = sets_[from].arcs;
  const auto old = std::find_if(arcs.begin(), arcs.end(), [&](const Arc& arc) { return arc.symbol == symbol; });
  (old == arcs.end() ? arcs.emplace_back() : *old) = {symbol, to};
}

void Picture::make(const Event& event, Status status, std::string name) {
  ItemSet& set = sets_[event.set];
  set.status = status;
  set.name = std::move(name);
  set.origin = {event.symbol, event.other};
  set_items(event.set, trace_->items(event));
  connect(event.other, event.symbol, event.set);
}

void Picture::make_copy(SetId id, SetId of) {
  ItemSet& original = sets_[of];
  ItemSet& set = sets_[id];
  set.status = Status::permanent;
  set.name = ++original.copies == 1 ? cat(original.name, "′") : cat(original.name, "′", original.copies);
  set.arcs = original.arcs;
}

/// To one item, or to the closure items of one nonterminal.
void Picture::add_lookaheads(const Event& event) {
  for (StateItem& item : edit(event.set)) {
    const bool is_meant = event.item != none<Item> ? item.item == event.item
                                                   : !item.is_kernel && grammar_->lhs_of(item.item) == event.symbol;
    if (is_meant) words_->grow(item.lookaheads, event.words);
  }
}

void Picture::apply(const Event& event) {
  switch (event.kind) {
    case EventKind::first:
    case EventKind::follow:
      words_->grow((event.kind == EventKind::first ? first_ : follow_)[event.symbol], event.words);
      break;
    case EventKind::create:
      make(event, Status::permanent, cat(event.set));
      break;
    case EventKind::add_item:
      sets_[event.set].items.push_back({event.item, false, event.words});
      break;
    case EventKind::link:
    case EventKind::join:
    case EventKind::rejoin:
    case EventKind::combine:
      connect(event.other, event.symbol, event.set);
      break;
    case EventKind::take:
      if (!incomplete_.empty() && incomplete_.front() == event.set) incomplete_.pop_front();
      done_.push_back(come_from_ = event.set);
      iteration_ = event.number;
      break;
    case EventKind::propose:
      make(event, Status::provisional, sets_[event.set].provisional_name = cat("x", proposals_++));
      to_do_.push_back(event.set);
      break;
    case EventKind::close:
    case EventKind::flow:
    case EventKind::lanes:
    case EventKind::derive:
    case EventKind::select:
      if (event.kind == EventKind::close) iteration_ = std::max(iteration_, 1U);
      set_items(event.set, trace_->items(event));
      break;
    case EventKind::merge:
      to_do_.pop_front();
      sets_[event.set].status = Status::gone;
      connect(sets_[event.set].origin.target, sets_[event.set].origin.symbol, event.other);
      set_items(event.other, trace_->items(event));
      break;
    case EventKind::requeue:
    case EventKind::enqueue:
      std::erase(done_, event.set);
      incomplete_.push_back(event.set);
      break;
    case EventKind::keep:
      to_do_.pop_front();
      incomplete_.push_back(event.set);
      sets_[event.set].status = Status::permanent;
      sets_[event.set].name = cat("i", event.number);
      if (event.other != none<SetId>) make_copy(event.set, event.other);
      break;
    case EventKind::drop:
      sets_[event.set].status = Status::gone;
      std::erase(done_, event.set);
      break;
    case EventKind::read:
    case EventKind::include:
    case EventKind::look_back:
      add_lookaheads(event);
      break;
    case EventKind::copy:
      sets_[event.set].items = sets_[SetId{trace_->numbers(event)[1]}].items;
      make_copy(event.set, SetId{trace_->numbers(event)[1]});
      connect(event.other, event.symbol, event.set);
      break;
    case EventKind::forget:
      done_.clear();
      iteration_ = 0;
      [[fallthrough]];
    case EventKind::relabel:
      for (const TraceRow& row : trace_->rows(event)) sets_[SetId{row.id}].items = row.items;
      break;
    case EventKind::prune:
      std::erase_if(sets_[event.set].arcs,
                    [&](const Arc& arc) { return words_->contains(event.words, word_of(arc.symbol)); });
      break;
    case EventKind::unite:
      sets_[event.set].status = Status::gone;
      for (ItemSet& set : sets_) {
        for (Arc& arc : set.arcs) arc.target = arc.target == event.set ? event.other : arc.target;
      }
      break;
    case EventKind::number:
      for (uint32_t state = 0; const uint32_t id : trace_->numbers(event)) sets_[SetId{id}].name = cat(state++);
      break;
    default:  // the rest explain, and change nothing
      break;
  }
}

}  // namespace lrlab
