#include "write/event_narration.hpp"
#include "write/spelling.hpp"
#include "write/trace.hpp"

namespace lrlab {
namespace {

void write_sheet(Output& out, const Grammar& grammar, const Sheet& sheet) {
  const auto spelled = [&](const std::vector<Phrase>& phrases) {
    TextRow row;
    for (const Phrase& phrase : phrases) row.push_back(plain_text(grammar, phrase, ""));
    return row;
  };
  std::vector<TextRow> rows{spelled(sheet.headings)};
  for (const Sheet::Row& row : sheet.rows) rows.push_back(spelled(row.cells));
  write_aligned(out, rows, "    ");
}

}  // namespace

void write_trace_text(Output& out, const Construction& construction) {
  const auto& [table, trace] = construction;
  if (table.method().name == "honalee") return write_honalee_text(out, construction);
  out.line(headline(table));
  Picture picture(trace, table.grammar(), table.words());
  const Moment moment{construction, picture};
  auto chapters = trace.chapters();
  for (const Event& event : trace.events()) {
    if (!chapters.empty() && chapters.front().first_event == picture.position()) {
      out.line("\n", chapters.front().title, "\n");
      chapters = chapters.subspan(1);
    }
    picture.advance();
    out.line(plain_text(table.grammar(), narrate_event(moment)));
    write_items(out, table.workspace(), trace.items(event), "    ");
    // FIRST and FOLLOW are shown whole at the end of each round.
    const auto later = trace.events().subspan(picture.position());
    const bool is_in_round = event.kind <= EventKind::follow && !later.empty() && later[0].kind == event.kind &&
                             later[0].number == event.number;
    if (is_in_round) continue;
    if (const Sheet sheet = sheet_of(moment, 200); !sheet.headings.empty()) write_sheet(out, table.grammar(), sheet);
  }
}

}  // namespace lrlab
