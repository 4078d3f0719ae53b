#include "build/canonical.hpp"

namespace lrlab {
namespace {

class CanonicalBuilder {
 public:
  explicit CanonicalBuilder(Workspace& workspace) : workspace_(workspace), shapes_(workspace.shapes()) {}

  Automaton build() {
    kernel_ = {workspace_.only_end()};
    state_of_kernel(State::start);
    for (uint32_t state = 0; state < states_.size(); ++state) expand(State{state});
    return std::move(automaton_);
  }

 private:
  /// The state with this core and the lookaheads in `kernel_`.
  State state_of_kernel(State core) {
    kernel_.push_back(Set{raw(core)});
    const auto [state, is_new] = states_.intern(kernel_);
    kernel_.pop_back();
    if (is_new) {
      workspace_.budget().reach_states(states_.size());
      workspace_.budget().store(Interner<State, Set>::bytes_for(2 * kernel_.size() + 5));
      automaton_.cores.add(core);
      automaton_.kernel_lookaheads.add(kernel_);
    }
    return state;
  }

  void expand(State state) {
    const State core = automaton_.cores[state];
    shapes_.evaluate(core, automaton_.kernel_lookaheads[state], slots_);
    add_reductions(workspace_, automaton_, slots_);
    workspace_.budget().store(workspace_.lr0().edges[core].size_bytes());
    automaton_.edges.add(workspace_.lr0().edges[core]);
    for (const auto& [edge, next_core] : shapes_.of(core).successors) {
      shapes_.advance(core, edge, slots_, kernel_);
      automaton_.edges[state][edge].target = state_of_kernel(next_core);
    }
  }

  Workspace& workspace_;
  Shapes& shapes_;
  Automaton automaton_;
  Interner<State, Set> states_;  ///< the kernel's lookaheads, then the core
  std::vector<Set> slots_;
  std::vector<Set> kernel_;
};

}  // namespace

Automaton build_canonical(Workspace& workspace) { return CanonicalBuilder(workspace).build(); }

}  // namespace lrlab
