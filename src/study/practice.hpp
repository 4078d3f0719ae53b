// Checks a student's answers. `labels` are the student's own numbers for the states, by our numbers; a state that has
// none yet has an empty one.
#pragma once

#include "explain/reasons.hpp"
#include "parse/parser.hpp"

namespace lrlab {

struct Feedback {
  bool is_right = true;
  Phrase hint = {};        ///< points at the rule behind the mistake, without giving the answer
  Chain explanation = {};  ///< gives it
};

using Labels = std::span<const std::string>;

Feedback check_nullable(Workspace& workspace, Symbol symbol, bool answer);
/// The answer is terminals, and ε, parted by spaces or commas.
Feedback check_first(Workspace& workspace, Symbol symbol, std::string_view answer);
Feedback check_follow(Workspace& workspace, Symbol symbol, std::string_view answer);

/// The answer is the state's items in any order, a line each, with lookaheads after a comma if the table is canonical.
Feedback check_items(const Table& table, State state, std::string_view answer);
/// The answer is the label of `target`, which an edge leads to: the one that it has, or else one that is free.
Feedback check_label(const Table& table, State target, std::string_view answer, Labels labels);
/// The answer is `s4`, `r2`, `r3+1`, `7`, `acc` or nothing; a conflict's actions are parted by `/`, in any order.
Feedback check_cell(const Table& table, State state, Word key, std::string_view answer, Labels labels);
/// A shift's state does not count.
Feedback check_step(const Parse& parse, uint32_t step, Action answer);

}  // namespace lrlab
