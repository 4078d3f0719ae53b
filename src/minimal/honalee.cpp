#include "minimal/honalee.hpp"

#include "build/lalr.hpp"
#include "minimal/foresight.hpp"

namespace lrlab {

// Tribble refuses a merge only for a reduce/reduce conflict in the merged set itself. The harm may show in a later set,
// and for k > 1 it may be a shift/reduce conflict, so `Foresight` decides. LALR(k) tells it where it need not look.
Automaton build_honalee(const Job& job) {
  Workspace& workspace = job.workspace;
  const Hazards hazards = [&] {
    const Automaton lalr = build_lalr({workspace, job.k, nullptr});
    return Hazards(workspace, lalr, merge_suspects(workspace, lalr));
  }();
  Foresight foresight(workspace, hazards);
  return build_by_merging(workspace, foresight, job.trace);
}

}  // namespace lrlab
