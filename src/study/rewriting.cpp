#include "study/rewriting.hpp"

#include <algorithm>

#include "support/budget.hpp"
#include "support/text.hpp"

namespace lrlab {

Rewriting::Rewriting(const Grammar& grammar) : grammar_(grammar), start_(grammar.start()), order_{start_} {
  for (const Symbol symbol : grammar.symbols()) {
    taken_.insert(names_[names_.add(grammar.name(symbol))]);
    bodies_.add({});
    if (grammar.is_terminal(symbol) || symbol == grammar.accept()) continue;
    for (const RuleId rule : grammar.rules_of(symbol))
      bodies_[symbol].emplace_back(grammar.rhs(rule).begin(), grammar.rhs(rule).end());
    if (symbol != start_) order_.push_back(symbol);
  }
}

void Rewriting::allow(size_t symbols) {
  if ((written_ += symbols + 1) > most_symbols)
    throw Stopped(Stopped::Reason::size, "the transformed grammar would pass the limit of 2 million symbols");
}

void Rewriting::set_bodies(Symbol symbol, std::vector<Body> bodies) {
  std::set<Body> seen;
  std::erase_if(bodies, [&](const Body& body) { return !seen.insert(body).second; });
  bodies_[symbol] = std::move(bodies);
}

Symbol Rewriting::add_named(std::string name, char suffix) {
  while (!taken_.insert(name).second) name += suffix;
  allow(name.size());
  bodies_.add({});
  return names_.add(name);
}

Symbol Rewriting::add_beside(Symbol model) {
  const Symbol symbol = add_named(names_[model], '\'');
  order_.insert(std::find(order_.begin(), order_.end(), model) + 1, symbol);
  return symbol;
}

Symbol Rewriting::add_start() {
  start_ = add_named(names_[start_], '0');
  order_.insert(order_.begin(), start_);
  return start_;
}

/// By way of a draft, which drops what has become useless. Tokens keep their precedence, and so does a rule that is
/// unchanged.
std::shared_ptr<const Grammar> Rewriting::finish() const {
  Draft draft;
  for (const Symbol symbol : names_.ids()) {
    Draft::Name name{.text = names_[symbol], .is_end = symbol == grammar_.end(), .is_deliberate = true};
    if (grammar_.is_terminal(symbol)) name.precedence = grammar_.symbol(symbol).precedence;
    if (grammar_.is_terminal(symbol)) name.alias = grammar_.symbol(symbol).alias;
    draft.names.add(name);
    if (symbol == grammar_.accept()) draft.names[symbol].text.clear();
    if (symbol == grammar_.error()) draft.give_name(symbol, "error");
  }
  std::map<std::pair<Symbol, Body>, Precedence> precedences;
  for (const RuleId rule : grammar_.rules()) {
    precedences[{grammar_.rule(rule).lhs, {grammar_.rhs(rule).begin(), grammar_.rhs(rule).end()}}] =
        grammar_.rule(rule).precedence;
  }
  // A nonterminal that has lost all its rules must not turn into a terminal: it gets one that derives nothing.
  for (const Symbol lhs : order_) {
    for (const Body& body : bodies_[lhs].empty() ? std::vector<Body>{{lhs}} : bodies_[lhs]) {
      const auto old = precedences.find({lhs, body});
      const bool has_level = old != precedences.end() && old->second.level != 0;
      draft.rules.push_back(
          {lhs,
           body,
           {},
           {},
           has_level ? draft.names.add({.precedence = old->second, .is_deliberate = true}) : none<Symbol>});
    }
  }
  draft.patterns.assign(grammar_.patterns().begin(), grammar_.patterns().end());
  draft.adopts_rule_zero = false;
  Diagnostics ignored;
  return std::make_shared<const Grammar>(finish_grammar(std::move(draft), ignored).value());
}

}  // namespace lrlab
