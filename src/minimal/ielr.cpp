// Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables for non-LR(1) grammars with
// conflict resolution", 2010. An *inadequacy* is a contested LALR cell, and each action in it a *contribution*. An
// *annotation* on a state says, for each contribution, which kernel items bring it about if they have the token as a
// lookahead. The paper's always_follows and follow_kernel_items are the two parts of a shape's formulas.
#include "minimal/ielr.hpp"

#include <algorithm>
#include <array>

#include "build/contests.hpp"
#include "build/lalr.hpp"
#include "minimal/merging.hpp"

namespace lrlab {
namespace {

class Annotations final : public MergeRule {
 public:
  Annotations(Workspace& workspace, const Automaton& lalr, Trace* trace)
      : workspace_(workspace),
        words_(workspace.words()),
        lalr_(lalr),
        trace_(trace),
        indices_(workspace.budget()),
        of_state_(lalr.states().size()),
        masks_(workspace) {
    for (const State state : lalr.states()) {
      for (const Word token : words_.members(contested_keys(words_, lalr, state))) annotate_inadequacy(state, token);
    }
  }

  const LookaheadMasks& masks() const { return masks_; }
  bool takes_any_subset() const override { return false; }

  /// Two kernels are compatible if no annotation gives them different winning actions.
  bool allows(const Meeting& meeting) override {
    Set differing = Set::empty;
    for (size_t i = 0; i < meeting.existing.size(); ++i) {
      const Set existing = meeting.existing[i];
      const Set incoming = meeting.incoming[i];
      if (existing != incoming)
        words_.grow(differing, words_.subtract(words_.unite(existing, incoming), words_.intersect(existing, incoming)));
    }
    for (const uint32_t annotation : of_state_[meeting.core]) {
      const auto codes = annotations_[annotation];
      const Inadequacy& inadequacy = inadequacies_[raw(codes[1])];
      if (!words_.contains(differing, inadequacy.token)) continue;
      const auto winner_for = [&](std::span<const Set> kernel) {
        const auto has_token = [&](uint32_t item) { return words_.contains(kernel[item], inadequacy.token); };
        return winner(inadequacy,
                      [&](size_t i) { return codes[2 + i] == always || indices_.any_of(codes[2 + i], has_token); });
      };
      const Action existing = winner_for(meeting.existing);
      const Action incoming = winner_for(meeting.incoming);
      if (existing == incoming || existing == Action() || incoming == Action()) continue;
      if (meeting.trace) {
        const std::array details{raw(trace_->set_of(inadequacy.state)), raw(existing.kind), existing.number,
                                 raw(incoming.kind), incoming.number};
        trace_->add({.kind = EventKind::outvoted,
                     .set = meeting.incoming_set,
                     .other = meeting.existing_set,
                     .key = inadequacy.token,
                     .numbers = trace_->store(details)});
      }
      return false;
    }
    return true;
  }

 private:
  /// In place of a set of kernel items: the contribution is made whatever the kernel's lookaheads are.
  static constexpr Set always = none<Set>;

  struct Inadequacy {
    State state;
    Word token;
    std::vector<Action> actions;
  };

  /// The action that the cell ends up with if just those contributions are made; absent if none is.
  template <class IsMade>
  Action winner(const Inadequacy& inadequacy, IsMade is_made) {
    actions_.clear();
    for (size_t i = 0; i < inadequacy.actions.size(); ++i) {
      if (is_made(i)) actions_.push_back(inadequacy.actions[i]);
    }
    if (actions_.empty()) return {};
    rulings_.clear();
    resolve_cell(workspace_.grammar(), Symbol{raw(inadequacy.token)}, actions_, rulings_);
    return actions_.front();
  }

  /// Whether every way to split gives the same winner, so that the annotation is useless. A winner is decided by the
  /// shift and at most two reductions, so trying each two of the possible contributions is enough.
  bool is_stable(const Inadequacy& inadequacy, std::span<const Set> items) {
    const auto is_possible = [&](size_t i) { return items[i] != always && items[i] != Set::empty; };
    if (std::all_of(items.begin(), items.end(), [](Set set) { return set == always || set == Set::empty; }))
      return true;
    const Action agreed = winner(inadequacy, [&](size_t i) { return items[i] == always; });
    for (size_t a = 0; a < items.size(); ++a) {
      for (size_t b = a; b < items.size() && is_possible(a); ++b) {
        if (!is_possible(b)) continue;
        const Action action = winner(inadequacy, [&](size_t i) { return items[i] == always || i == a || i == b; });
        if (action != agreed) return false;
      }
    }
    return true;
  }

  /// Adds to `sources_` the kernel items from which a slot can get `token`. True if it always has it.
  bool gather_sources(State state, uint32_t slot, Word token) {
    const auto kernel = lalr_.kernel_lookaheads[state];
    if (slot >= kernel.size() &&
        words_.contains(workspace_.shapes().of(state).formulas[slot - kernel.size()].spontaneous, token))
      return true;
    workspace_.shapes().for_each_source(state, slot, [&](uint32_t index) {
      if (words_.contains(kernel[index], token)) sources_.push_back(index);
    });
    return false;
  }

  Set gathered_sources(bool is_always) {
    const Set sources = is_always ? always : indices_.of(sources_);
    sources_.clear();
    return sources;
  }

  void annotate_inadequacy(State state, Word token) {
    token_ = words_.of(token);
    inadequacies_.push_back({state, token, claims_on(words_, lalr_, state, token)});
    const auto rules = workspace_.lr0().reductions[state];
    std::vector<Set> items;
    for (const Action action : inadequacies_.back().actions) {
      const auto place = static_cast<size_t>(std::find(rules.begin(), rules.end(), action.rule()) - rules.begin());
      const bool reduces = action.kind == Action::Kind::reduce;
      items.push_back(
          reduces ? gathered_sources(gather_sources(state, workspace_.shapes().of(state).reduction_slots[place], token))
                  : always);
    }
    uint32_t next = annotations_.size();
    add(state, items, none<State>);
    for (; next < annotations_.size(); ++next) annotate_predecessors(next);
  }

  void annotate_predecessors(uint32_t annotation) {
    if (entrances_.empty()) entrances_ = entrances_of(lalr_.edges);
    const auto codes = annotations_[annotation];
    const State state{raw(codes[0])};
    own_.assign(codes.begin() + 2, codes.end());
    const Word token = inadequacies_.back().token;
    for (const Entrance& entrance : entrances_[state]) {
      const auto slots = workspace_.shapes().of(entrance.source).sources[entrance.edge];
      const auto gather = [&](uint32_t item) { return gather_sources(entrance.source, slots[item], token); };
      inherited_.clear();
      for (const Set set : own_) inherited_.push_back(gathered_sources(set == always || indices_.any_of(set, gather)));
      add(entrance.source, inherited_, state);
    }
    workspace_.budget().work(entrances_[state].size_bytes());
  }

  /// Annotates a state for the last inadequacy, unless that is useless or done already.
  void add(State state, std::span<const Set> items, State successor) {
    const Inadequacy& inadequacy = inadequacies_.back();
    if (is_stable(inadequacy, items)) return;
    codes_.assign({Set{raw(state)}, Set{size32(inadequacies_) - 1}});
    codes_.insert(codes_.end(), items.begin(), items.end());
    const auto [annotation, is_new] = annotations_.intern(codes_);
    if (!is_new) return;
    workspace_.budget().store(Interner<uint32_t, Set>::bytes_for(codes_.size() + 1));
    of_state_[state].push_back(annotation);
    std::vector<TraceRow> rows;
    for (size_t i = 0; i < items.size(); ++i) {
      const Action action = inadequacy.actions[i];
      if (trace_)
        rows.push_back({.id = action.kind == Action::Kind::shift ? none<uint32_t> : action.number,
                        .is_starred = items[i] == always});
      if (items[i] == always) continue;
      indices_.any_of(items[i], [&](uint32_t index) {
        masks_.add(state, index, token_);
        if (trace_) rows.back().items.push_back({workspace_.lr0().kernels[state][index], true, Set::empty});
        return false;
      });
    }
    if (trace_) {
      trace_->add({.kind = EventKind::annotate,
                   .set = trace_->set_of(state),
                   .other = trace_->set_of(successor),
                   .key = inadequacy.token,
                   .number = raw(trace_->set_of(inadequacy.state)),
                   .rows = trace_->store(std::move(rows))});
    }
  }

  Workspace& workspace_;
  Words& words_;
  const Automaton& lalr_;
  Trace* trace_;
  SetPool<uint32_t> indices_;  ///< sets of places in a kernel
  Jagged<State, Entrance> entrances_;
  std::vector<Inadequacy> inadequacies_;
  Interner<uint32_t, Set> annotations_;  ///< the state, the inadequacy, and a set of kernel items for each contribution
  IdVector<State, std::vector<uint32_t>> of_state_;
  LookaheadMasks masks_;
  std::vector<Action> actions_;
  std::vector<Ruling> rulings_;
  std::vector<uint32_t> sources_;
  Set token_ = Set::empty;  ///< of the last inadequacy
  std::vector<Set> own_;
  std::vector<Set> inherited_;
  std::vector<Set> codes_;
};

}  // namespace

Automaton build_ielr(const Job& job) {
  Workspace& workspace = job.workspace;
  Automaton automaton = automaton_of_cores(workspace, job.trace);
  if (job.trace) job.trace->begin_chapter("Lookaheads");
  compute_lookaheads(workspace, automaton, job.trace);
  if (job.trace) job.trace->begin_chapter("Annotations");
  Annotations annotations(workspace, automaton, job.trace);
  if (job.trace) job.trace->begin_chapter("Splitting");
  regenerate(workspace, automaton, annotations.masks(), annotations, job.trace);
  return automaton;
}

}  // namespace lrlab
