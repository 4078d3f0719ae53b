// Formats for other programs and for print.
#pragma once

#include "parse/parser.hpp"
#include "table/construction.hpp"
#include "write/output.hpp"

namespace lrlab {

void write_table_csv(Output& out, const Table& table);
void write_table_markdown(Output& out, const Table& table);
void write_table_html(Output& out, const Table& table);
/// Throws `std::invalid_argument` for a table that the format has no room for.
void write_table_prt(Output& out, const Table& table);

void write_automaton_dot(Output& out, const Table& table);
void write_tree_dot(Output& out, const Parse& parse);

/// Each is a whole document that needs only common packages; its body can be pasted into another.
void write_table_latex(Output& out, const Table& table);
void write_items_latex(Output& out, const Table& table);
void write_trace_latex(Output& out, const Construction& construction);
void write_parse_latex(Output& out, const Parse& parse);
void write_tree_latex(Output& out, const Parse& parse);

/// A parser that needs nothing else: the dense table, and the two-stack machine to run it.
void write_parser_cpp(Output& out, const Table& table);
void write_parser_js(Output& out, const Table& table);

}  // namespace lrlab
