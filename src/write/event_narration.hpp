#pragma once

#include "grammar/phrase.hpp"
#include "table/construction.hpp"
#include "trace/picture.hpp"

namespace lrlab {

/// A small table that belongs to an event.
struct Sheet {
  struct Row {
    std::vector<Phrase> cells;
    bool is_lit = false;
  };

  std::vector<Phrase> headings;
  std::vector<Row> rows;
  uint32_t omitted_rows = 0;
};

/// An event, with the construction as it stands just after it.
struct Moment {
  const Construction& construction;
  const Picture& picture;

  const Event& event() const { return trace().events()[picture.position() - 1]; }
  const Trace& trace() const { return construction.trace; }
  const Table& table() const { return construction.table; }
  const Grammar& grammar() const { return construction.table.grammar(); }
  Words& words() const { return construction.table.words(); }
  /// `state 7`, `i3` or `x5`
  Phrase name(SetId set) const;
};

Phrase narrate_event(const Moment& moment);
/// The part of it for lanes, Pager's test and IELR.
Phrase narrate_splitting(const Moment& moment);
/// It has no headings if the event has no sheet.
Sheet sheet_of(const Moment& moment, uint32_t most_rows);
/// The items of the event's set that explain it.
std::vector<Item> items_at_issue(const Moment& moment);

}  // namespace lrlab
