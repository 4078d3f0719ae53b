// Why is this here? Each answer is the shortest chain of items and rules that puts it there, a sentence a link.
#pragma once

#include "explain/atlas.hpp"
#include "grammar/phrase.hpp"

namespace lrlab {

using Chain = std::vector<Phrase>;

/// `word` has k symbols, or is a whole string of fewer. Each is empty if the word is not in the set.
Chain why_in_first(const Grammar& grammar, Symbol symbol, std::span<const Symbol> word, uint32_t k);
Chain why_in_follow(const Grammar& grammar, Symbol symbol, std::span<const Symbol> word);
Chain why_lookahead(Atlas& atlas, State state, Item item, std::span<const Symbol> word);
Chain why_in_cell(Atlas& atlas, State state, Word key);
/// For a two-stack table: the items and contexts of the node that call for each action.
Chain why_in_node_cell(const Table& table, State state, Word key);

}  // namespace lrlab
