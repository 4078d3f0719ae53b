#include "grammar/checks.hpp"

#include <algorithm>

#include "support/interner.hpp"
#include "support/relation.hpp"
#include "support/text.hpp"

namespace lrlab {

void warn_of_duplicate_rules(const Grammar& grammar, Diagnostics& diagnostics) {
  Interner<uint32_t, Symbol> seen;
  std::vector<RuleId> first_written;
  std::vector<Symbol> symbols;
  for (const RuleId rule : grammar.rules()) {
    symbols.assign(grammar.rhs(rule).begin(), grammar.rhs(rule).end());
    symbols.push_back(grammar.rule(rule).lhs);
    const auto [id, is_new] = seen.intern(symbols);
    if (is_new) {
      first_written.push_back(rule);
    } else {
      diagnostics.warning(grammar.rule(rule).span, cat("rule ", rule, " is a duplicate of rule ", first_written[id]),
                          "Remove one of them: together they make the grammar ambiguous.");
    }
  }
}

void warn_of_cycles(const Grammar& grammar, Diagnostics& diagnostics) {
  RelationPairs pairs;  // A and B, where a rule of A can shrink to B alone
  for (const RuleId rule : grammar.rules()) {
    for (Item item = grammar.rule(rule).first; grammar.is_nonterminal(grammar.after_dot(item)); item = advanced(item)) {
      const Symbol symbol = grammar.after_dot(item);
      if (grammar.is_rest_nullable(advanced(item))) pairs.emplace_back(raw(grammar.rule(rule).lhs), raw(symbol));
      if (!grammar.is_nullable(symbol)) break;
    }
  }
  const Relation shrinks_to = Relation::group(grammar.symbols().size(), pairs);
  auto groups = components(shrinks_to);
  for (const uint32_t group : groups.ids()) {
    const auto members = groups[group];
    std::sort(members.begin(), members.end());
    const auto successors = shrinks_to[members[0]];
    if (members.size() == 1 && std::find(successors.begin(), successors.end(), members[0]) == successors.end())
      continue;
    std::vector<std::string> others;
    for (const uint32_t member : members.subspan(1)) others.push_back(cat("`", grammar.name(Symbol{member}), "`"));
    const SymbolInfo& symbol = grammar.symbol(Symbol{members[0]});
    diagnostics.warning(symbol.span,
                        cat("`", symbol.name, "` is cyclic: it derives itself", others.empty() ? "" : " by way of ",
                            list_of(others, "and", 4)),
                        "Break the cycle: it gives some sentences endlessly many trees.");
  }
}

}  // namespace lrlab
