// The small tables that go with some events.
#include <algorithm>

#include "write/event_narration.hpp"

namespace lrlab {
namespace {

constexpr size_t words_in_a_cell = 12;

Phrase cell_of(const Moment& moment, Set set) {
  return set == Set::empty ? "" : mark(moment.words(), set, words_in_a_cell);
}

/// The nonterminals around the one that has grown.
Sheet sets_sheet(const Moment& moment, uint32_t most_rows) {
  const Event& event = moment.event();
  const Grammar& grammar = moment.grammar();
  const bool has_follow = event.kind == EventKind::follow;
  Sheet sheet{{"Symbol", "FIRST"}, {}};
  if (has_follow) sheet.headings.emplace_back("FOLLOW");
  const uint32_t first = raw(grammar.accept()) + 1;
  const uint32_t from = first + (raw(event.symbol) - first) / most_rows * most_rows;
  for (const Symbol symbol : IdRange<Symbol>{from, from + std::min(most_rows, grammar.symbols().size() - from)}) {
    sheet.rows.push_back({{mark(symbol), cell_of(moment, moment.picture.first(symbol))}, symbol == event.symbol});
    if (has_follow) sheet.rows.back().cells.push_back(cell_of(moment, moment.picture.follow(symbol)));
  }
  sheet.omitted_rows = grammar.nonterminals().size() - 1 - size32(sheet.rows);
  return sheet;
}

Sheet canonical_sheet(const Moment& moment, uint32_t most_rows) {
  const Event& event = moment.event();
  if (event.set == none<SetId>) return {};
  Sheet sheet{{"Canonical state"}, {}};
  for (const StateItem& item : moment.picture.set(event.set).items) {
    if (item.is_kernel) sheet.headings.push_back(mark(item.item));
  }
  const auto rows = moment.trace().rows(event);
  for (const TraceRow& row : rows.first(std::min(most_rows, size32(rows)))) {
    sheet.rows.push_back({{cat(row.id)}});
    for (const Set set : row.sets) sheet.rows.back().cells.push_back(cell_of(moment, set));
  }
  sheet.omitted_rows = size32(rows) - size32(sheet.rows);
  return sheet;
}

}  // namespace

Sheet sheet_of(const Moment& moment, uint32_t most_rows) {
  switch (moment.event().kind) {
    case EventKind::first:
    case EventKind::follow:
      return sets_sheet(moment, most_rows);
    case EventKind::stands_for:
      return canonical_sheet(moment, most_rows);
    default:
      return {};
  }
}

}  // namespace lrlab
