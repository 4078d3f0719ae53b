#include "minimal/lane.hpp"

#include "build/lalr.hpp"
#include "minimal/deepening.hpp"
#include "minimal/foresight.hpp"
#include "minimal/lane_groups.hpp"
#include "minimal/pager.hpp"

namespace lrlab {
namespace {

/// Gives each inadequate core its lane table in turn. A split for one only narrows the lookaheads of the others, so
/// none needs a second turn. Returns the suspects of the cores for which regrouping failed.
IdVector<State, Set> split_by_lane_tables(Workspace& workspace, Automaton& automaton, Trace* trace) {
  IdVector<State, Set> suspects = merge_suspects(workspace, automaton);
  IdVector<State, Set> failed(suspects.size());
  Jagged<State, Entrance> entrances;
  for (const State core : suspects.ids()) {
    if (suspects[core] == Set::empty) continue;
    if (entrances.empty()) entrances = entrances_of(automaton.edges);
    std::vector<State> copies;
    for (const State state : automaton.states()) {
      if (automaton.cores[state] == core) copies.push_back(state);
    }
    const LaneTable table = lane_table(workspace, automaton, entrances, copies);
    if (trace)
      trace->add({.kind = EventKind::lane_table,
                  .set = trace->set_of(copies.front()),
                  .words = suspects[core],
                  .rows = table.store_in(*trace)});
    if (!regroup(workspace, automaton, table, copies.front(), trace)) {
      failed[core] = suspects[core];
      continue;
    }
    automaton.kernel_lookaheads = {};
    automaton = renumbered(workspace, automaton, trace);
    compute_lookaheads(workspace, automaton);
    if (trace) record_lookaheads(workspace, automaton, *trace);
    suspects = merge_suspects(workspace, automaton);
    entrances = {};
  }
  return failed;
}

}  // namespace

Automaton build_lane_pager(const Job& job) {
  Automaton automaton = trace_lanes(job.workspace, job.trace);
  const Hazards hazards(job.workspace, automaton, merge_suspects(job.workspace, automaton));
  WeakCompatibility rule(job.workspace);
  if (job.trace) job.trace->begin_chapter("Regeneration");
  regenerate(job.workspace, automaton, hazards.masks(), rule, job.trace);
  return automaton;
}

Automaton build_lane(const Job& job) {
  Workspace& workspace = job.workspace;
  Automaton automaton = trace_lanes(workspace, job.trace);
  if (job.trace) job.trace->begin_chapter("Regrouping");
  IdVector<State, Set> failed = split_by_lane_tables(workspace, automaton, job.trace);

  // Where the paper's grouping fails, the lanes are regenerated path by path, with each item's own contexts.
  const Hazards hazards(workspace, automaton, std::move(failed));
  Foresight foresight(workspace, hazards);
  if (job.trace) job.trace->begin_chapter("Refinement by path");
  regenerate(workspace, automaton, hazards.masks(), foresight, job.trace);

  if (job.k > 1) deepen(workspace, automaton, job.k, job.trace);
  return automaton;
}

}  // namespace lrlab
