#pragma once

#include "build/automaton.hpp"

namespace lrlab {

/// IELR(1): LALR(1), with a state split wherever merging would change the action that a cell ends up with. Its parser
/// acts as the canonical one does, also where precedence or the default resolves conflicts.
Automaton build_ielr(const Job& job);

}  // namespace lrlab
