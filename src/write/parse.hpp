#pragma once

#include "parse/parser.hpp"
#include "write/json.hpp"

namespace lrlab {

/// The stack, input and action log, and then the tree.
void write_parse_text(Output& out, const Parse& parse);
/// The same with a left and a right stack, whatever the table.
void write_parse_two_stacks(Output& out, const Parse& parse);
/// The verdict and counts, as JSON. It needs no recorded steps.
void write_parse_summary(Output& out, const Parse& parse);
void write_parse_json(Output& out, const Parse& parse);

/// Writes `do` and the other fields of a step's action.
void write_step_action_fields(Json& json, const Step& step);

TextRow log_headings(bool has_two_stacks);
/// With one stack, the nonterminal that a reduction has made is on it, waiting for its goto.
TextRow log_row(const Parse& parse, uint32_t index, bool has_two_stacks);

}  // namespace lrlab
