// The cells of an automaton for which actions compete.
#pragma once

#include "build/automaton.hpp"
#include "build/resolve.hpp"

namespace lrlab {

/// The symbols of a state's edges, as keys.
Set edge_keys(Words& words, const Automaton& automaton, State state);
/// The keys on which a state's shifts compete.
Set shift_keys(Words& words, const Automaton& automaton, State state);
/// The keys that more than one action claims, before precedence.
Set contested_keys(Words& words, const Automaton& automaton, State state);
/// The actions that claim a contested key, as `resolve_cell` takes them.
std::vector<Action> claims_on(Words& words, const Automaton& automaton, State state, Word key);
/// The contested keys that precedence does not settle.
Set conflict_keys(Workspace& workspace, const Automaton& automaton, State state);

}  // namespace lrlab
