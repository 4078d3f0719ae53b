#include "build/slr.hpp"

namespace lrlab {
namespace {

template <class LookaheadsOf>
Automaton reduce_on(const Job& job, LookaheadsOf lookaheads_of) {
  Workspace& workspace = job.workspace;
  Automaton automaton = automaton_of_cores(workspace, job.trace);
  for (const State state : automaton.states()) {
    for (const RuleId rule : workspace.lr0().reductions[state])
      automaton.reductions.push({rule, 0, lookaheads_of(rule)});
    automaton.reductions.end_row();
  }
  return automaton;
}

}  // namespace

Automaton build_lr0_method(const Job& job) {
  Workspace& workspace = job.workspace;
  std::vector<Word> terminals;
  for (const Symbol terminal : workspace.grammar().terminals()) terminals.push_back(word_of(terminal));
  const Set all = workspace.words().of(terminals);
  return reduce_on(job, [&](RuleId rule) { return rule == RuleId::accept ? workspace.only_end() : all; });
}

Automaton build_slr(const Job& job) {
  Workspace& workspace = job.workspace;
  const auto& follow = workspace.follow(job.trace);
  return reduce_on(job, [&](RuleId rule) { return follow[workspace.grammar().rule(rule).lhs]; });
}

}  // namespace lrlab
