#include "minimal/pager.hpp"

namespace lrlab {

bool WeakCompatibility::allows(const Meeting& meeting) {
  Words& words = workspace_.words();
  const auto a = meeting.existing;
  const auto b = meeting.incoming;
  const auto kernel = workspace_.lr0().kernels[meeting.core];
  std::vector<TraceRow> crossings;
  bool is_compatible = true;
  for (size_t i = 0; i < a.size() && is_compatible; ++i) {
    for (size_t j = i + 1; j < a.size() && is_compatible; ++j) {
      if (a[i] == a[j] && b[i] == b[j] && !meeting.trace) continue;
      const Set crossed = words.intersect(a[i], b[j]);
      const Set shared = words.unite(crossed, words.intersect(a[j], b[i]));
      if (shared == Set::empty) continue;
      const Set in_existing = words.intersect(a[i], a[j]);
      const Set in_incoming = words.intersect(b[i], b[j]);
      is_compatible = in_existing != Set::empty || in_incoming != Set::empty;
      if (meeting.trace) {
        crossings.push_back(
            {0, {shared, in_existing, in_incoming}, {{kernel[i], true, Set::empty}, {kernel[j], true, Set::empty}}});
      }
    }
  }
  if (meeting.trace) {
    meeting.trace->add({.kind = is_compatible ? EventKind::compatible : EventKind::incompatible,
                        .set = meeting.incoming_set,
                        .other = meeting.existing_set,
                        .rows = meeting.trace->store(std::move(crossings))});
  }
  return is_compatible;
}

Automaton build_pager(const Job& job) {
  WeakCompatibility rule(job.workspace);
  return build_by_merging(job.workspace, rule, job.trace);
}

}  // namespace lrlab
