#include "minimal/merging.hpp"

#include <algorithm>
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
        trace_(trace) {}

  Automaton build() {
    families_.resize(lr0_.states().size());
    kernel_ = {workspace_.only_end()};
    propose(none<uint32_t>, State::start);
    settle_all();
    iterate();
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

  /// The states that the masks concern start without lookaheads, and the work starts at the others that lead into them.
  void regenerate(Automaton& automaton, const LookaheadMasks& masks) {
    masks_ = &masks;
    sets_.edges = automaton.edges;
    sets_.cores = automaton.cores;
    for (const State state : sets_.states()) {
      sets_.kernel_lookaheads.add(std::vector<Set>(automaton.kernel_lookaheads[state].size()));
      families_.add({state});
      family_of_.add(state);
      progress_.add(Progress::unreached);
    }
    sets_.kernel_lookaheads[State::start][0] = workspace_.only_end();
    if (trace_) record_forgetting();
    for (const State state : automaton.states()) {
      const auto leads_in = [&](const Edge& edge) { return masks.concern(sets_.cores[edge.target]); };
      const bool is_head = state == State::start || !masks.concern(sets_.cores[state]);
      if (is_head && std::any_of(sets_.edges[state].begin(), sets_.edges[state].end(), leads_in)) wake(state);
    }
    iterate();
    if (sets_.states().size() > automaton.states().size()) {
      sets_.kernel_lookaheads = {};
      automaton = renumbered(workspace_, sets_, trace_);
      compute_lookaheads(workspace_, automaton);
    }
    if (trace_) record_lookaheads(workspace_, automaton, *trace_);
  }

 private:
  enum class Progress : uint8_t { unreached, incomplete, complete };

  void iterate() {
    while (!incomplete_.empty()) {
      take_next();
      settle_all();
    }
  }

  void record_forgetting() {
    std::vector<TraceRow> rows;
    for (const State state : sets_.states()) {
      if (state == State::start || !masks_->concern(sets_.cores[state])) continue;
      rows.push_back({.id = raw(trace_->set_of(state)), .items = items_of(workspace_, sets_, state)});
    }
    trace_->add({.kind = EventKind::forget, .rows = trace_->store(std::move(rows))});
  }

  /// Whether a set takes a kernel without any change.
  bool covers(State set, std::span<const Set> kernel) {
    if (set == none<State> || progress_[set] == Progress::unreached) return false;
    const auto own = sets_.kernel_lookaheads[set];
    return rule_.takes_any_subset() ? words_.includes_each(own, kernel)
                                    : std::equal(own.begin(), own.end(), kernel.begin());
  }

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
    progress_[come_from_] = Progress::complete;
    if (trace_) trace_->add({.kind = EventKind::take, .set = trace_->set_of(come_from_), .number = ++iteration_});
    const State core = sets_.cores[come_from_];
    const auto edges = sets_.edges[come_from_];
    workspace_.budget().work(edges.size_bytes());
    shapes_.evaluate(core, sets_.kernel_lookaheads[come_from_], slots_);
    for (const auto& [edge, next_core] : shapes_.of(core).successors) {
      if (masks_ && !masks_->concern(next_core)) continue;
      shapes_.advance(core, edge, slots_, kernel_);
      if (masks_) masks_->filter(next_core, kernel_);
      if (!covers(edges[edge].target, kernel_)) propose(edge, next_core);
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

  State current_target(const Proposal& proposal) const {
    return come_from_ == none<State> ? none<State> : sets_.edges[come_from_][proposal.edge].target;
  }
  State family_for(const Proposal& proposal) const {
    return masks_ ? family_of_[current_target(proposal)] : proposal.core;
  }

  /// A set that need not change is best; after that, the one to which the edge leads already.
  State find_home(const Proposal& proposal, std::span<const Set> kernel) {
    const std::vector<State>& family = families_[family_for(proposal)];
    for (const State set : family) {
      if (rule_.takes_any_subset() && covers(set, kernel)) return set;
    }
    const auto takes = [&](State set) {
      return progress_[set] == Progress::unreached ||
             rule_.allows({proposal.core, sets_.kernel_lookaheads[set], kernel, trace_,
                           trace_ ? trace_->set_of(set) : none<SetId>, proposal.id});
    };
    const State current = current_target(proposal);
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
    if (progress_[home] == Progress::unreached || (grew && progress_[home] == Progress::complete)) wake(home);
  }

  void wake(State set) {
    if (trace_)
      trace_->add({.kind = progress_[set] == Progress::complete ? EventKind::requeue : EventKind::enqueue,
                   .set = trace_->set_of(set)});
    progress_[set] = Progress::incomplete;
    incomplete_.push_back(set);
  }

  /// A copy starts with the edges of its original, and keeps those that the masks do not concern.
  State keep(const Proposal& proposal, std::span<const Set> kernel) {
    const State family = family_for(proposal);
    const State set = sets_.cores.add(proposal.core);
    const auto edges = lr0_.edges[proposal.core];
    workspace_.budget().reach_states(sets_.cores.size());
    workspace_.budget().store(24 + kernel.size_bytes() + edges.size_bytes());
    sets_.kernel_lookaheads.add(kernel);
    for (size_t i = 0; i < edges.size(); ++i)
      sets_.edges.push({edges[i].symbol, masks_ ? sets_.edges[family][i].target : none<State>});
    sets_.edges.end_row();
    families_[family].push_back(set);
    family_of_.add(family);
    progress_.add(Progress::incomplete);
    incomplete_.push_back(set);
    if (trace_) {
      trace_->sets_of_states.push_back(proposal.id);
      trace_->add({.kind = EventKind::keep,
                   .set = proposal.id,
                   .other = masks_ ? trace_->set_of(family) : none<SetId>,
                   .number = raw(set)});
    }
    return set;
  }

  Workspace& workspace_;
  Words& words_;
  const Lr0& lr0_;
  Shapes& shapes_;
  MergeRule& rule_;
  Trace* trace_;
  Automaton sets_;  ///< the permanent sets
  const LookaheadMasks* masks_ = nullptr;
  /// The sets that may merge: those of one core, or an old state and its copies.
  IdVector<State, std::vector<State>> families_;
  IdVector<State, State> family_of_;
  std::deque<State> incomplete_;
  IdVector<State, Progress> progress_;
  std::vector<Proposal> to_do_;
  std::vector<Set> proposed_lookaheads_;
  State come_from_ = none<State>;
  uint32_t iteration_ = 1;
  bool has_redirected_ = false;
  std::vector<Set> slots_;
  std::vector<Set> kernel_;
};

}  // namespace

Automaton build_by_merging(Workspace& workspace, MergeRule& rule, Trace* trace) {
  if (trace) trace->begin_chapter("Iterations");
  return Merger(workspace, rule, trace).build();
}

void regenerate(Workspace& workspace, Automaton& automaton, const LookaheadMasks& masks, MergeRule& rule,
                Trace* trace) {
  if (!masks.empty()) Merger(workspace, rule, trace).regenerate(automaton, masks);
}

}  // namespace lrlab
