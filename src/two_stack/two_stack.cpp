#include "two_stack/two_stack.hpp"

#include <algorithm>

#include "build/contests.hpp"
#include "build/textbook_trace.hpp"
#include "minimal/ielr.hpp"
#include "two_stack/node.hpp"
#include "two_stack/node_merging.hpp"

namespace lrlab {
namespace {

/// Whether the grammar has precedence, and LR(1) no conflict with it.
bool is_settled_by_precedence(Workspace& workspace) {
  if (!workspace.grammar().has_precedence()) return false;
  const auto shallow = workspace.deeper(1, {});
  const Automaton automaton = build_ielr({*shallow, 1, nullptr});
  for (const State state : automaton.states()) {
    if (conflict_keys(*shallow, automaton, state) != Set::empty) return false;
  }
  return true;
}

/// Keeps only the kernels, and makes a node again when it is asked about.
class NodeBuilder final : public NodeSource {
 public:
  NodeBuilder(Workspace& workspace, TwoStackVariant variant)
      : workspace_(workspace), maker_(workspace, variant, is_settled_by_precedence(workspace)) {}

  Automaton build(Trace* trace) {
    if (trace) trace->begin_chapter("Nodes");
    const StateItem start{Item::start, true, workspace_.only_end()};
    number_of({&start, 1}, none<State>, none<Symbol>, trace);
    Automaton automaton;

    for (State state = State::start; raw(state) < kernels_.size(); state = State{raw(state) + 1}) {
      const TwoStackNode node = maker_.make(kernel(state), trace, trace ? trace->set_of(state) : none<SetId>);
      std::vector<Edge> edges;
      for (const auto& [symbol, kernel] : node.successors)
        edges.push_back({symbol, number_of(kernel, state, symbol, trace)});
      std::sort(edges.begin(), edges.end(), [](Edge a, Edge b) { return a.symbol < b.symbol; });
      workspace_.budget().store(edges.size() * sizeof(Edge) + node.reductions.size() * sizeof(Reduction));

      automaton.edges.add(edges);
      automaton.reductions.add(node.reductions);
    }

    return automaton;
  }

  std::vector<StateItem> kernel(State state) const override {
    const auto codes = kernels_[state];
    std::vector<StateItem> items;
    for (size_t at = 0; at < codes.size(); at += 3)
      items.push_back({Item{codes[at]}, true, Set{codes[at + 1]}, Word{codes[at + 2]}});
    return items;
  }

  NodeDetail detail(State state) override {
    TwoStackNode node = maker_.make(kernel(state));
    return {maker_.shown(node.items), std::move(node.deferrals)};
  }

 private:
  State number_of(std::span<const StateItem> kernel, State from, Symbol symbol, Trace* trace) {
    codes_.clear();
    for (const StateItem& item : kernel)
      codes_.insert(codes_.end(), {raw(item.item), raw(item.lookaheads), raw(item.backup)});
    const auto [state, is_new] = kernels_.intern(codes_);
    if (is_new) {
      workspace_.budget().reach_states(kernels_.size());
      workspace_.budget().store(Interner<State, uint32_t>::bytes_for(codes_.size()));
    }
    if (trace) record_goto(*trace, from, symbol, state, maker_.shown(kernel));
    return state;
  }

  Workspace& workspace_;
  NodeMaker maker_;
  Interner<State, uint32_t> kernels_;
  std::vector<uint32_t> codes_;
};

Automaton build_nodes(const Job& job, TwoStackVariant variant) {
  const auto builder = std::make_shared<NodeBuilder>(job.workspace, variant);
  Automaton automaton = builder->build(job.trace);
  automaton.nodes = builder;
  return job.merges_nodes ? merge_nodes(job.workspace, automaton, job.trace) : automaton;
}

}  // namespace

Automaton build_two_stack(const Job& job) { return build_nodes(job, TwoStackVariant::basic); }
Automaton build_two_stack_extended(const Job& job) { return build_nodes(job, TwoStackVariant::extended); }
Automaton build_two_stack_regular(const Job& job) { return build_nodes(job, TwoStackVariant::regular); }

}  // namespace lrlab
