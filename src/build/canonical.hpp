#pragma once

#include "build/automaton.hpp"

namespace lrlab {

/// Knuth's canonical construction (1965): two states are the same only if their cores and all lookaheads are.
Automaton build_canonical(Workspace& workspace);

}  // namespace lrlab
