// The sentences for the events of lane tracing, Pager's test and IELR.
#include "write/event_narration.hpp"

namespace lrlab {
namespace {

Phrase narrate_weak_test(const Moment& moment, const Event& event) {
  const auto rows = moment.trace().rows(event);
  const Phrase pair = cat(moment.name(event.set), " and ", moment.name(event.other));
  if (rows.empty()) return cat(pair, " are weakly compatible: no two kernel items would come to share a lookahead.");
  if (event.kind == EventKind::compatible) {
    return cat(pair,
               " are weakly compatible: the items that would share a lookahead share one already, so merging adds no "
               "new danger.");
  }
  const TraceRow& row = rows.back();
  return cat(pair, " are not weakly compatible: ", mark(row.items[0].item), " and ", mark(row.items[1].item),
             " would share ", mark(moment.words(), row.sets[0]), ", and share nothing in either set alone.");
}

Phrase narrate_outvoting(const Moment& moment, const Event& event) {
  const auto details = moment.trace().numbers(event);
  const auto winner = [&](size_t at) -> Phrase {
    const auto kind = static_cast<Action::Kind>(details[at]);
    if (kind == Action::Kind::reduce) return cat("reduces by ", mark(RuleId{details[at + 1]}));
    return kind == Action::Kind::shift ? "shifts" : kind == Action::Kind::accept ? "accepts" : "is an error";
  };
  return cat(moment.name(event.other), " may not take ", moment.name(event.set), ". By way of the one, ",
             moment.name(SetId{details[0]}), " on ", mark(moment.words().symbols(event.key)), " ", winner(1),
             "; by way of the other it ", winner(3), ".");
}

Phrase narrate_grouping(const Moment& moment, const Event& event) {
  const Phrase here = moment.name(event.set);
  if (event.kind == EventKind::group)
    return cat("The lanehead ", here, " begins a group, with the contexts that it generates.");
  const Phrase step = cat("From ", moment.name(event.other), ", ", mark(event.symbol), " leads to ", here);
  switch (event.kind) {
    case EventKind::join:
      return cat(step, ", which joins the group and adds its contexts.");
    case EventKind::rejoin:
      return cat(step, ", which is in the group already.");
    case EventKind::combine:
      return cat(step, ", which is in another group. Their contexts stay disjoint, so the two become one.");
    case EventKind::clash:
      return cat(step, ", which is in another group. Together they would have ", mark(moment.words(), event.words),
                 " for two reductions: a clash.");
    default:
      return cat(
          step, ", a new copy of ", moment.name(SetId{moment.trace().numbers(event)[1]}),
          event.rows == none<uint32_t> ? ", as the longer contexts would clash in one state." : " for this group.");
  }
}

}  // namespace

Phrase narrate_splitting(const Moment& moment) {
  const Event& event = moment.event();
  const auto rows = moment.trace().rows(event);
  const Phrase here = event.set == none<SetId> ? "" : moment.name(event.set);
  const Phrase words = event.words == none<Set> ? "" : mark(moment.words(), event.words);
  const Phrase key = event.key == none<Word> ? "" : mark(moment.words().symbols(event.key));
  switch (event.kind) {
    case EventKind::compatible:
    case EventKind::incompatible:
      return narrate_weak_test(moment, event);
    case EventKind::outvoted:
      return narrate_outvoting(moment, event);
    case EventKind::forget:
      return cat("The lookaheads of ", count_of(rows.size(), "state"),
                 " bear on the conflicts. They are forgotten and built again, keeping only the tokens at issue.");
    case EventKind::enqueue:
      return moment.picture.iteration() == 0
                 ? cat("Lanes start in ", here, ", so it goes on incList.")
                 : cat("This is the first kernel to reach ", here, ", which now goes on incList.");
    case EventKind::lanes:
      return cat("In LR(0), ", here, " is inadequate. Its lanes run back through ", count_of(rows.size(), "state"),
                 " and give each reduction its contexts",
                 words.empty() ? ", which tell the actions apart." : cat("; the actions still meet on ", words, "."));
    case EventKind::lane_table:
      return cat("Two reductions of ", here, " still meet on ", words,
                 ". Its lane table shows which state generates which contexts; laneheads are starred.");
    case EventKind::ungroupable:
      return cat("The lanes of ", here, " cannot be grouped: one group would have ", words,
                 " for two reductions. Either the conflict is real, or two paths from one lanehead differ; the "
                 "refinement by path will tell.");
    case EventKind::deepen:
      return cat("The cell of ", here, " on ", key, " is still in conflict. ",
                 rows[0].sets.empty()
                     ? cat("Not even ", event.number, " symbols tell its actions apart, so it keeps its key.")
                     : "Its lanes, traced further, give longer keys that tell the actions apart.");
    case EventKind::annotate:
      return event.other == none<SetId> ? cat("In ", here, ", which action wins on ", key,
                                              " depends on the kernel's lookaheads. The state is annotated with how.")
                                        : cat("The annotation passes back from ", moment.name(event.other), " to ",
                                              here, ", whose lookaheads also bear on the cell of ",
                                              moment.name(SetId{event.number}), " on ", key, ".");
    default:
      return narrate_grouping(moment, event);
  }
}

}  // namespace lrlab
