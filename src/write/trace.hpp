#pragma once

#include "table/construction.hpp"
#include "write/output.hpp"

namespace lrlab {

/// A sentence for each event; for the Honalee algorithm, the layout of Tribble's examples.
void write_trace_text(Output& out, const Construction& construction);
void write_honalee_text(Output& out, const Construction& construction);
/// The events, each with its sentence.
void write_trace_json(Output& out, const Construction& construction);

}  // namespace lrlab
