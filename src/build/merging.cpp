#include "build/merging.hpp"

#include <deque>

#include "build/lalr.hpp"
#include "build/textbook_trace.hpp"

namespace lrlab {
namespace {

class Merger {
 public:
  Merger(Workspace& workspace, MergeRule& rule, Trace* trace)
      : workspace_(workspace),
        words_(workspace.words()),
        lr0_(workspace.lr0()),
        shapes_(workspace.shapes()),
        rule_(rule),
        trace_(trace),
        families_(lr0_.states().size()) {}

  Automaton build() {
    kernel_ = {workspace_.only_end()};
    propose(none<uint32_t>, State::start);
    settle_all();
    while (!incomplete_.empty()) {
      take_next();
      settle_all();
    }
    Automaton automaton = renumbered(workspace_, sets_, trace_);
    if (!has_redirected_) {
      add_all_reductions(workspace_, automaton);
      return automaton;
    }
    // A set that has lost an edge may still hold lookaheads that came along it.
    compute_lookaheads(workspace_, automaton);
    if (trace_) record_lookaheads(workspace_, automaton, *trace_);
    return automaton;
  }

 private:
  /// A kernel on toDoList.
  struct Proposal {
    uint32_t edge;  ///< of `come_from_`
    State core;
    uint32_t offset;  ///< in `proposed_lookaheads_`
    SetId id;
  };

  /// Phase 1: makes the successors of the first incomplete set, but none that would change nothing.
  void take_next() {
    come_from_ = incomplete_.front();
    incomplete_.pop_front();
    is_incomplete_[come_from_] = false;
    if (trace_) trace_->add({.kind = EventKind::take, .set = trace_->set_of(come_from_), .number = ++iteration_});
    const State core = sets_.cores[come_from_];
    const auto edges = sets_.edges[come_from_];
    workspace_.budget().work(edges.size_bytes());
    shapes_.evaluate(core, sets_.kernel_lookaheads[come_from_], slots_);
    for (const auto& [edge, next_core] : shapes_.of(core).successors) {
      shapes_.advance(core, edge, slots_, kernel_);
      const State target = edges[edge].target;
      if (target == none<State> || !words_.includes_each(sets_.kernel_lookaheads[target], kernel_))
        propose(edge, next_core);
    }
  }

  void propose(uint32_t edge, State core) {
    to_do_.push_back({edge, core, size32(proposed_lookaheads_), trace_ ? trace_->new_set() : none<SetId>});
    proposed_lookaheads_.insert(proposed_lookaheads_.end(), kernel_.begin(), kernel_.end());
    if (!trace_) return;
    trace_->add({.kind = EventKind::propose,
                 .set = to_do_.back().id,
                 .other = trace_->set_of(come_from_),
                 .symbol = come_from_ == none<State> ? none<Symbol> : sets_.edges[come_from_][edge].symbol,
                 .items = trace_->store(listed(lr0_.kernels[core], kernel_.size(), kernel_))});
  }

  /// Phase 2.
  void settle_all() {
    for (const Proposal& proposal : to_do_) {
      const auto kernel = std::span(proposed_lookaheads_).subspan(proposal.offset, lr0_.kernels[proposal.core].size());
      if (trace_) {
        trace_->add({.kind = EventKind::close,
                     .set = proposal.id,
                     .items = trace_->store(items_of(workspace_, proposal.core, kernel))});
      }
      State home = find_home(proposal, kernel);
      if (home == none<State>) {
        home = keep(proposal, kernel);
      } else {
        merge(proposal, kernel, home);
      }
      if (come_from_ == none<State>) continue;
      const State former = std::exchange(sets_.edges[come_from_][proposal.edge].target, home);
      has_redirected_ |= former != none<State> && former != home;
    }
    to_do_.clear();
    proposed_lookaheads_.clear();
  }

  /// The set that the edge leads to already is asked first.
  State find_home(const Proposal& proposal, std::span<const Set> kernel) {
    const std::vector<State>& family = families_[proposal.core];
    if (family.size() > 1) {
      for (const State set : family) {
        if (words_.includes_each(sets_.kernel_lookaheads[set], kernel)) return set;
      }
    }
    const auto takes = [&](State set) {
      return words_.includes_each(sets_.kernel_lookaheads[set], kernel) ||
             rule_.allows({proposal.core, sets_.kernel_lookaheads[set], kernel, trace_,
                           trace_ ? trace_->set_of(set) : none<SetId>, proposal.id});
    };
    const State current = come_from_ == none<State> ? none<State> : sets_.edges[come_from_][proposal.edge].target;
    if (current != none<State> && takes(current)) return current;
    for (const State set : family) {
      if (set != current && takes(set)) return set;
    }
    return none<State>;
  }

  void merge(const Proposal& proposal, std::span<const Set> kernel, State home) {
    const bool grew = words_.grow_each(sets_.kernel_lookaheads[home], kernel);
    if (trace_) {
      trace_->add({.kind = EventKind::merge,
                   .set = proposal.id,
                   .other = trace_->set_of(home),
                   .items = trace_->store(items_of(workspace_, sets_, home))});
    }
    if (!grew || is_incomplete_[home]) return;
    enqueue(home);
    if (trace_) trace_->add({.kind = EventKind::requeue, .set = trace_->set_of(home)});
  }

  State keep(const Proposal& proposal, std::span<const Set> kernel) {
    const State set = sets_.cores.add(proposal.core);
    workspace_.budget().reach_states(sets_.cores.size());
    workspace_.budget().store(24 + kernel.size_bytes() + lr0_.edges[proposal.core].size_bytes());
    sets_.kernel_lookaheads.add(kernel);
    for (const Edge& edge : lr0_.edges[proposal.core]) sets_.edges.push({edge.symbol, none<State>});
    sets_.edges.end_row();
    families_[proposal.core].push_back(set);
    is_incomplete_.add(false);
    enqueue(set);
    if (trace_) {
      trace_->sets_of_states.push_back(proposal.id);
      trace_->add({.kind = EventKind::keep, .set = proposal.id, .number = raw(set)});
    }
    return set;
  }

  void enqueue(State set) {
    is_incomplete_[set] = true;
    incomplete_.push_back(set);
  }

  Workspace& workspace_;
  Words& words_;
  const Lr0& lr0_;
  Shapes& shapes_;
  MergeRule& rule_;
  Trace* trace_;
  Automaton sets_;                                ///< the permanent sets
  IdVector<State, std::vector<State>> families_;  ///< by core
  std::deque<State> incomplete_;
  IdVector<State, bool> is_incomplete_;
  std::vector<Proposal> to_do_;
  std::vector<Set> proposed_lookaheads_;
  State come_from_ = none<State>;
  uint32_t iteration_ = 1;
  bool has_redirected_ = false;
  std::vector<Set> slots_;
  std::vector<Set> kernel_;
};

}  // namespace

Automaton build_by_merging(Workspace& workspace, MergeRule& rule, Trace* trace, std::string_view title) {
  if (trace) trace->begin_chapter(title);
  return Merger(workspace, rule, trace).build();
}

}  // namespace lrlab
