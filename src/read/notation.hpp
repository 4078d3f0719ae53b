#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lrlab {

/// Those up to `grammophone` are dialects of arrow notation, and those from `yacc` on of yacc.
enum class Notation { arrows, no_spaces, letters, bnf, ebnf, grammophone, grm, yacc, jison, ocamlyacc };

std::string_view name_of(Notation notation);
std::optional<Notation> find_notation(std::string_view name);
std::vector<std::string> notation_names();

/// The notation of a text, as far as it shows before the rules are cut up: `arrows` stands for all its dialects.
Notation detect_family(std::string_view text);

/// The grammar in a pasted Grammophone link, if the text is one.
std::optional<std::string> grammar_in_link(std::string_view text);

}  // namespace lrlab
