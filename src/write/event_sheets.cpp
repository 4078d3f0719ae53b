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
  sheet.omitted_rows = grammar.written_nonterminals().size() - size32(sheet.rows);
  return sheet;
}

/// π1, π2, ... with their rules.
std::vector<Phrase> reduction_headings(const Moment& moment, SetId set) {
  std::vector<RuleId> rules;
  for (const StateItem& item : moment.picture.set(set).items) {
    if (moment.grammar().is_final(item.item)) rules.push_back(moment.grammar().rule_of(item.item));
  }
  std::sort(rules.begin(), rules.end());
  std::vector<Phrase> headings;
  for (const RuleId rule : rules) headings.push_back(cat("π", headings.size() + 1, ": ", mark(rule)));
  return headings;
}

Phrase set_names(const Moment& moment, std::span<const SetId> sets) {
  std::vector<std::string> names;
  for (const SetId set : sets) names.push_back(moment.picture.set(set).name);
  return names.size() > 12 ? list_of(names, "and") : join(names, ", ");
}

/// A row of the sheet for each of the event's, made by `cells_of`.
template <class CellsOf>
Sheet rows_sheet(const Moment& moment, std::vector<Phrase> headings, uint32_t most_rows, CellsOf cells_of) {
  const auto rows = moment.trace().rows(moment.event());
  if (rows.empty()) return {};
  Sheet sheet{std::move(headings), {}};
  for (const TraceRow& row : rows.first(std::min(most_rows, size32(rows)))) sheet.rows.push_back(cells_of(row));
  sheet.omitted_rows = size32(rows) - size32(sheet.rows);
  return sheet;
}

Sheet::Row contexts_row(const Moment& moment, Phrase first, const TraceRow& row) {
  Sheet::Row result{{std::move(first)}};
  for (const Set set : row.sets) result.cells.push_back(cell_of(moment, set));
  return result;
}

Sheet lane_sheet(const Moment& moment, uint32_t most_rows) {
  std::vector<Phrase> headings = reduction_headings(moment, moment.event().set);
  headings.insert(headings.begin(), "State");
  headings.emplace_back("Connected to");
  return rows_sheet(moment, headings, most_rows, [&](const TraceRow& row) {
    Sheet::Row result =
        contexts_row(moment, cat(moment.picture.set(SetId{row.id}).name, row.is_starred ? "*" : ""), row);
    result.cells.push_back(set_names(moment, row.links));
    result.is_lit = SetId{row.id} == moment.event().set;
    return result;
  });
}

Sheet groups_sheet(const Moment& moment, uint32_t most_rows) {
  std::vector<Phrase> headings = reduction_headings(moment, SetId{moment.trace().numbers(moment.event())[0]});
  headings.insert(headings.begin(), "Group");
  return rows_sheet(moment, headings, most_rows, [&](const TraceRow& row) {
    return Sheet::Row{contexts_row(moment, set_names(moment, row.links), row).cells, row.is_starred};
  });
}

Sheet crossings_sheet(const Moment& moment, uint32_t most_rows) {
  const auto shared_in = [&](SetId set) { return cat("Share in ", moment.picture.set(set).name); };
  return rows_sheet(
      moment, {"Items", "Would share", shared_in(moment.event().other), shared_in(moment.event().set)}, most_rows,
      [&](const TraceRow& row) {
        return Sheet::Row{
            contexts_row(moment, cat(mark(row.items[0].item), " and ", mark(row.items[1].item)), row).cells,
            row.sets[1] == Set::empty && row.sets[2] == Set::empty};
      });
}

Sheet annotation_sheet(const Moment& moment, uint32_t most_rows) {
  const Phrase token = mark(moment.words().symbols(moment.event().key));
  return rows_sheet(
      moment, {"Action", cat("Claims the cell if ", token, " is a lookahead of")}, most_rows, [&](const TraceRow& row) {
        const Phrase items = join(row.items, " or ", [](const StateItem& item) { return mark(item.item); });
        return Sheet::Row{
            {row.id == none<uint32_t> ? "shift" : cat("reduce by ", mark(RuleId{row.id})), row.is_starred  ? "(always)"
                                                                                           : items.empty() ? "(never)"
                                                                                                           : items}};
      });
}

Sheet deeper_sheet(const Moment& moment) {
  std::vector<Phrase> actions = reduction_headings(moment, moment.event().set);
  actions.emplace_back("shift");
  Sheet sheet;
  for (size_t action = 0; const Set keys : moment.trace().rows(moment.event())[0].sets) {
    sheet.headings = {"Action", "Keys"};
    if (keys != Set::empty) sheet.rows.push_back({{actions[action], cell_of(moment, keys)}});
    ++action;
  }
  return sheet;
}

Sheet canonical_sheet(const Moment& moment, uint32_t most_rows) {
  if (moment.event().set == none<SetId>) return {};
  std::vector<Phrase> headings{"Canonical state"};
  for (const StateItem& item : moment.picture.set(moment.event().set).items) {
    if (item.is_kernel) headings.push_back(mark(item.item));
  }
  return rows_sheet(moment, headings, most_rows,
                    [&](const TraceRow& row) { return contexts_row(moment, cat(row.id), row); });
}

}  // namespace

Sheet sheet_of(const Moment& moment, uint32_t most_rows) {
  switch (moment.event().kind) {
    case EventKind::first:
    case EventKind::follow:
      return sets_sheet(moment, most_rows);
    case EventKind::stands_for:
      return canonical_sheet(moment, most_rows);
    case EventKind::lanes:
    case EventKind::lane_table:
    case EventKind::ungroupable:
      return lane_sheet(moment, most_rows);
    case EventKind::group:
    case EventKind::join:
    case EventKind::rejoin:
    case EventKind::combine:
    case EventKind::clash:
    case EventKind::copy:
      return groups_sheet(moment, most_rows);
    case EventKind::compatible:
    case EventKind::incompatible:
      return crossings_sheet(moment, most_rows);
    case EventKind::annotate:
      return annotation_sheet(moment, most_rows);
    case EventKind::deepen:
      return deeper_sheet(moment);
    default:
      return {};
  }
}

Sheet printed_sheet(const Moment& moment) {
  const Event& event = moment.event();
  const auto later = moment.trace().events().subspan(moment.picture.position());
  const bool is_in_round = event.kind <= EventKind::follow && !later.empty() && later[0].kind == event.kind &&
                           later[0].number == event.number;
  return is_in_round ? Sheet() : sheet_of(moment, 200);
}

}  // namespace lrlab
