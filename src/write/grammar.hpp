// A grammar as text that reads back as the same grammar. A name that the notation cannot spell gets a stand-in, and a
// `%name` line that restores it.
#pragma once

#include "grammar/grammar.hpp"
#include "write/output.hpp"

namespace lrlab {

void write_grammar_arrows(Output& out, const Grammar& grammar);
/// Bison takes it too.
void write_grammar_yacc(Output& out, const Grammar& grammar);
/// The rules without rule 0, those of the start symbol first.
void write_grammar_json(Output& out, const Grammar& grammar);

}  // namespace lrlab
