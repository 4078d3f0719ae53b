#pragma once

#include "study/ll1.hpp"
#include "write/output.hpp"

namespace lrlab {

/// A table, and perhaps a parse with it.
struct Ll1Report {
  const Ll1Table& table;
  const Ll1Parse* parse;
};

void write_ll1_text(Output& out, const Ll1Report& report);
void write_ll1_json(Output& out, const Ll1Report& report);

}  // namespace lrlab
