#include "build/canonical.hpp"

#include "build/textbook_trace.hpp"

namespace lrlab {
namespace {

class CanonicalBuilder {
 public:
  CanonicalBuilder(Workspace& workspace, Trace* trace)
      : workspace_(workspace), shapes_(workspace.shapes()), trace_(trace) {}

  std::optional<Automaton> build(uint32_t most_states) {
    if (trace_) trace_->begin_chapter("Item sets");
    kernel_ = {workspace_.only_end()};
    state_of_kernel(State::start, none<State>, none<Symbol>);
    for (uint32_t state = 0; state < states_.size(); ++state) {
      if (states_.size() > most_states) return std::nullopt;
      expand(State{state});
    }
    return std::move(automaton_);
  }

 private:
  /// The state with this core and the lookaheads in `kernel_`.
  State state_of_kernel(State core, State from, Symbol symbol) {
    kernel_.push_back(Set{raw(core)});
    const auto [state, is_new] = states_.intern(kernel_);
    kernel_.pop_back();
    if (is_new) {
      workspace_.budget().reach_states(states_.size());
      workspace_.budget().store(Interner<State, Set>::bytes_for(2 * kernel_.size() + 5));
      automaton_.cores.add(core);
      automaton_.kernel_lookaheads.add(kernel_);
    }
    if (trace_)
      record_goto(*trace_, from, symbol, state, listed(workspace_.lr0().kernels[core], kernel_.size(), kernel_));
    return state;
  }

  void expand(State state) {
    const State core = automaton_.cores[state];
    shapes_.evaluate(core, automaton_.kernel_lookaheads[state], slots_);
    if (trace_) record_closure(*trace_, workspace_.grammar(), state, items_of(workspace_, automaton_, state));
    add_reductions(workspace_, automaton_, slots_);
    workspace_.budget().store(workspace_.lr0().edges[core].size_bytes());
    automaton_.edges.add(workspace_.lr0().edges[core]);
    for (const auto& [edge, next_core] : shapes_.of(core).successors) {
      shapes_.advance(core, edge, slots_, kernel_);
      Edge& made = automaton_.edges[state][edge];
      made.target = state_of_kernel(next_core, state, made.symbol);
    }
  }

  Workspace& workspace_;
  Shapes& shapes_;
  Trace* trace_;
  Automaton automaton_;
  Interner<State, Set> states_;  ///< the kernel's lookaheads, then the core
  std::vector<Set> slots_;
  std::vector<Set> kernel_;
};

}  // namespace

Automaton build_canonical(const Job& job) {
  job.workspace.first(job.trace);
  return *CanonicalBuilder(job.workspace, job.trace).build(UINT32_MAX);
}

std::optional<Automaton> build_canonical_up_to(Workspace& workspace, uint32_t most_states) {
  return CanonicalBuilder(workspace, nullptr).build(most_states);
}

}  // namespace lrlab
