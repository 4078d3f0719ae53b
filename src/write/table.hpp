#pragma once

#include "table/table.hpp"
#include "write/json.hpp"

namespace lrlab {

/// ACTION and GOTO. A table too wide for a grid is listed state by state.
void write_table_grid(Output& out, const Table& table);
/// The rules, the grid and the conflicts.
void write_table_text(Output& out, const Table& table);
/// Each state with its items and actions.
void write_table_states(Output& out, const Table& table);
void write_table_dense(Output& out, const Table& table);
void write_table_summary(Output& out, const Table& table);
void write_table_json(Output& out, const Table& table);

/// Parts that the report of `lrlab explain` has too.
void write_settled_cells(Output& out, const Table& table);
void write_settled_field(Json& json, const Table& table);
void write_counts(Json& json, const ConflictCounts& counts);

}  // namespace lrlab
