#pragma once

#include "build/automaton.hpp"

namespace lrlab {

/// LALR(1), by DeRemer and Pennello's relations over the LR(0) automaton.
Automaton build_lalr(Workspace& workspace);

}  // namespace lrlab
