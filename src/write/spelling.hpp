// How symbols, rules, items and actions are spelled in text and in JSON.
#pragma once

#include <span>
#include <string>

#include "table/table.hpp"
#include "write/json.hpp"

namespace lrlab {

std::vector<std::string> names_of(const Grammar& grammar, std::span<const Symbol> symbols);
std::vector<std::string> names_of(const Grammar& grammar, IdRange<Symbol> symbols);
/// `a b c`, or `ε`
std::string symbols_text(const Grammar& grammar, std::span<const Symbol> symbols);
/// `E -> E + T`
std::string rule_text(const Grammar& grammar, RuleId rule);
/// `E -> E . + T`
std::string item_text(const Grammar& grammar, Item item);
/// `a b, c d`
std::string set_text(const Words& words, Set set);
/// Whether a shift on this key is LR's goto.
bool is_goto(const Table& table, Word key);
/// The empty key of a default reduction is `(any)`.
std::string key_text(const Table& table, Word key);
/// `LALR(1): 12 states, no conflicts`
std::string headline(const Table& table);
/// `s4`, `r2`, `r3+1`, `acc` or `err`, parted by `/`; a goto is the bare state. A two-stack table has capitals.
std::string cell_text(const Table& table, const Cell& cell);
/// `shift 4`, `goto 3`, `reduce 2: E -> T`
std::string action_text(const Table& table, Word key, Action action);
/// `no conflicts`, `2 shift/reduce conflicts`
std::string conflicts_text(const ConflictCounts& counts);

/// An item a line, the kernel starred, with its lookaheads.
void write_items(Output& out, Workspace& workspace, std::span<const StateItem> items, std::string_view indent);

void write_rules_field(Json& json, const Grammar& grammar);
/// Writes the fields `do`, `state`, `rule` and `backup`.
void write_action_fields(Json& json, Action action);

}  // namespace lrlab
