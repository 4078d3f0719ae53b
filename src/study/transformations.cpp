#include "study/transformations.hpp"

#include <algorithm>
#include <array>

#include "grammar/names.hpp"
#include "study/rewriting.hpp"
#include "support/relation.hpp"
#include "support/text.hpp"

namespace lrlab {
namespace {

using Body = Rewriting::Body;
using Result = std::shared_ptr<const Grammar>;

Body spliced(Rewriting& rules, std::span<const Symbol> head, std::span<const Symbol> tail) {
  rules.allow(head.size() + tail.size());
  Body body(head.begin(), head.end());
  body.insert(body.end(), tail.begin(), tail.end());
  return body;
}

/// Every body that comes of replacing each symbol by one of `choices_for` it.
template <class ChoicesFor>
std::vector<Body> all_ways(Rewriting& rules, const std::vector<Body>& bodies, ChoicesFor choices_for) {
  std::vector<Body> result;
  for (const Body& body : bodies) {
    std::vector<Body> heads{{}};
    for (const Symbol symbol : body) {
      const std::vector<Body> choices = choices_for(symbol);
      std::vector<Body> longer;
      for (Body& head : heads) {
        for (const Body& choice : std::span(choices).first(choices.size() - 1))
          longer.push_back(spliced(rules, head, choice));
        rules.allow(choices.back().size());
        head.insert(head.end(), choices.back().begin(), choices.back().end());
        longer.push_back(std::move(head));
      }
      heads = std::move(longer);
    }
    result.insert(result.end(), heads.begin(), heads.end());
  }
  return result;
}

/// Reading has dropped them already.
Result remove_useless(const Grammar& grammar, std::string_view /*symbol*/) { return Rewriting(grammar).finish(); }

Result remove_empty(const Grammar& grammar, std::string_view /*symbol*/) {
  Rewriting rules(grammar);
  bool is_start_used = false;
  for (const Symbol lhs : rules.nonterminals()) {
    std::vector<Body> bodies = all_ways(rules, rules.bodies(lhs), [&](Symbol symbol) {
      is_start_used |= symbol == grammar.start();
      return grammar.is_nullable(symbol) ? std::vector<Body>{{symbol}, {}} : std::vector<Body>{{symbol}};
    });
    std::erase_if(bodies, [&](const Body& body) { return body.empty() || body == Body{lhs}; });
    rules.set_bodies(lhs, bodies);
  }
  if (grammar.is_nullable(grammar.start())) {
    std::vector<Body> bodies = is_start_used ? std::vector<Body>{{grammar.start()}} : rules.bodies(grammar.start());
    bodies.emplace_back();
    rules.set_bodies(is_start_used ? rules.add_start() : grammar.start(), bodies);
  }
  return rules.finish();
}

Result remove_unit(const Grammar& grammar, std::string_view /*symbol*/) {
  const Rewriting before(grammar);
  Rewriting rules(grammar);
  for (const Symbol lhs : rules.nonterminals()) {
    std::vector<Body> bodies;
    std::set<Symbol> seen{lhs};
    for (std::vector<Body> pending(before.bodies(lhs).rbegin(), before.bodies(lhs).rend()); !pending.empty();) {
      const Body body = spliced(rules, pending.back(), {});
      pending.pop_back();
      if (body.size() != 1 || grammar.is_terminal(body[0])) {
        bodies.push_back(body);
      } else if (seen.insert(body[0]).second) {
        pending.insert(pending.end(), before.bodies(body[0]).rbegin(), before.bodies(body[0]).rend());
      }
    }
    rules.set_bodies(lhs, bodies);
  }
  return rules.finish();
}

Result left_factor(const Grammar& grammar, std::string_view /*symbol*/) {
  Rewriting rules(grammar);
  for (size_t at = 0; at < rules.nonterminals().size(); ++at) {  // NOLINT(modernize-loop-convert): the list grows
    const Symbol lhs = rules.nonterminals()[at];
    rules.set_bodies(lhs, rules.bodies(lhs));
    std::map<Symbol, std::vector<Body>> by_first;
    const std::vector<Body> old = rules.bodies(lhs);
    for (const Body& body : old) by_first[body.empty() ? none<Symbol> : body[0]].push_back(body);
    std::vector<Body> bodies;
    for (const Body& body : old) {
      std::vector<Body> alike = std::exchange(by_first[body.empty() ? none<Symbol> : body[0]], {});
      if (alike.size() == 1) bodies.push_back(body);
      if (alike.size() <= 1) continue;
      auto shared = body.end();
      for (const Body& other : alike) shared = std::mismatch(body.begin(), shared, other.begin(), other.end()).first;
      for (Body& other : alike) other.erase(other.begin(), other.begin() + (shared - body.begin()));
      const Symbol rest = rules.add_beside(lhs);
      rules.set_bodies(rest, alike);
      bodies.push_back(spliced(rules, Body(body.begin(), shared), {&rest, 1}));
    }
    rules.set_bodies(lhs, bodies);
  }
  return rules.finish();
}

/// For each symbol, the number of the cycle of left recursion that it is on, or `none`.
IdVector<Symbol, uint32_t> left_cycles(const Grammar& grammar) {
  RelationPairs pairs;
  for (const RuleId rule : grammar.rules()) {
    for (const Symbol symbol : grammar.rhs(rule)) {
      pairs.emplace_back(raw(grammar.rule(rule).lhs), raw(symbol));
      if (!grammar.is_nullable(symbol)) break;
    }
  }
  IdVector<Symbol, uint32_t> group_of(grammar.symbols().size());
  const auto groups = components(Relation::group(group_of.size(), pairs));
  for (const uint32_t group : groups.ids()) {
    for (const uint32_t member : groups[group]) group_of[Symbol{member}] = group;
  }
  IdVector<Symbol, uint32_t> cycles(group_of.size(), none<uint32_t>);
  for (const auto& [from, to] : pairs) {
    if (group_of[Symbol{from}] == group_of[Symbol{to}]) cycles[Symbol{from}] = group_of[Symbol{from}];
  }
  return cycles;
}

/// Paull's algorithm, within each cycle only.
Result paull(const Grammar& grammar) {
  const IdVector<Symbol, uint32_t> cycles = left_cycles(grammar);
  Rewriting rules(grammar);
  std::map<uint32_t, std::vector<Symbol>> done;  // by cycle
  for (const Symbol lhs : std::vector(rules.nonterminals())) {
    if (cycles[lhs] == none<uint32_t>) continue;
    for (const Symbol earlier : done[cycles[lhs]]) {
      std::vector<Body> bodies;
      for (const Body& body : rules.bodies(lhs)) {
        const bool begins_so = !body.empty() && body[0] == earlier;
        for (const Body& head : begins_so ? rules.bodies(earlier) : std::vector<Body>{{}})
          bodies.push_back(spliced(rules, head, std::span(body).subspan(begins_so ? 1 : 0)));
      }
      rules.set_bodies(lhs, bodies);
    }
    done[cycles[lhs]].push_back(lhs);
    const auto recurs = [&](const Body& body) { return !body.empty() && body[0] == lhs; };
    if (std::none_of(rules.bodies(lhs).begin(), rules.bodies(lhs).end(), recurs)) continue;
    const Symbol rest = rules.add_beside(lhs);
    std::vector<Body> beginnings;
    std::vector<Body> rests;
    for (const Body& body : rules.bodies(lhs)) {
      if (body != Body{lhs})
        (recurs(body) ? rests : beginnings)
            .push_back(spliced(rules, std::span(body).subspan(recurs(body) ? 1 : 0), {&rest, 1}));
    }
    rests.emplace_back();
    rules.set_bodies(lhs, beginnings);
    rules.set_bodies(rest, rests);
  }
  return rules.finish();
}

/// Paull's algorithm is sure to work only without empty rules and cycles. Removing those changes a grammar much, so
/// that is done only when recursion is left without it.
Result remove_left_recursion(const Grammar& grammar, std::string_view /*symbol*/) {
  const auto is_clear = [](const Result& result) {
    const auto cycles = left_cycles(*result);
    return std::all_of(cycles.begin(), cycles.end(), [](uint32_t cycle) { return cycle == none<uint32_t>; });
  };
  if (Result plain = paull(grammar); is_clear(plain)) return plain;
  const Result without_empty = remove_empty(grammar, "");
  if (Result plain = paull(*without_empty); is_clear(plain)) return plain;
  return paull(*remove_unit(*without_empty, ""));
}

Result inline_symbol(const Grammar& grammar, std::string_view name) {
  const std::vector<Symbol> fit = inlinable_symbols(grammar);
  const auto found = std::find_if(fit.begin(), fit.end(), [&](Symbol symbol) { return grammar.name(symbol) == name; });
  if (found == fit.end()) {
    const std::string fault = name.empty() ? "inline needs a symbol" : cat('`', name, "` cannot be inlined");
    throw std::invalid_argument(
        cat(fault, ". It takes a nonterminal that is neither the start symbol nor in its own rules: ",
            fit.empty() ? "this grammar has none" : cat("choose ", list_of(names_of(grammar, fit), "or"))));
  }
  Rewriting rules(grammar);
  for (const Symbol lhs : rules.nonterminals()) {
    rules.set_bodies(lhs, all_ways(rules, rules.bodies(lhs), [&](Symbol symbol) {
                       return symbol == *found ? rules.bodies(symbol) : std::vector<Body>{{symbol}};
                     }));
  }
  return rules.finish();
}

constexpr std::array all_transformations{Transformation{"remove-left-recursion", remove_left_recursion},
                                         Transformation{"left-factor", left_factor},
                                         Transformation{"remove-empty", remove_empty},
                                         Transformation{"remove-unit", remove_unit},
                                         Transformation{"remove-useless", remove_useless},
                                         Transformation{"inline", inline_symbol}};

}  // namespace

std::span<const Transformation> transformations() { return all_transformations; }

std::shared_ptr<const Grammar> transform(const Grammar& grammar, std::string_view name, std::string_view symbol) {
  for (const Transformation& transformation : all_transformations) {
    if (transformation.name == name) return transformation.apply(grammar, symbol);
  }
  throw std::invalid_argument(cat("there is no transformation `", name, "`"));
}

std::vector<Symbol> inlinable_symbols(const Grammar& grammar) {
  IdVector<Symbol, bool> recurs(grammar.symbols().size());
  for (const Item item : grammar.items()) {
    if (grammar.after_dot(item) == grammar.lhs_of(item)) recurs[grammar.lhs_of(item)] = true;
  }
  std::vector<Symbol> symbols;
  for (const Symbol symbol : grammar.nonterminals()) {
    if (symbol != grammar.accept() && symbol != grammar.start() && !recurs[symbol]) symbols.push_back(symbol);
  }
  return symbols;
}

}  // namespace lrlab
