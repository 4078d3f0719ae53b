// DeRemer and Pennello, "Efficient computation of LALR(1) look-ahead sets", 1982. A *goto* is an edge on a nonterminal.
//
//   Read(p, A)    the terminals that can be shifted after the goto, perhaps past nullable nonterminals
//   Follow(p, A)  Read(p, A), and Follow(p', B) for each B -> β A γ with γ nullable and p' --β--> p  ("includes")
//   LA(q, A -> α • β)  the union of Follow(p, A) over each p --α--> q                                ("lookback")
//
// Two departures: Read depends only on the goto's target, so it is computed by state; and lookback serves every kernel
// item, not only the final ones, so that all items can show their lookaheads.
#include "build/lalr.hpp"

#include <algorithm>

#include "support/relation.hpp"

namespace lrlab {
namespace {

class LalrBuilder {
 public:
  explicit LalrBuilder(Workspace& workspace)
      : workspace_(workspace),
        grammar_(workspace.grammar()),
        words_(workspace.words()),
        lr0_(workspace.lr0()),
        automaton_(automaton_of_cores(workspace)),
        first_step_(grammar_.symbols().size()) {}

  Automaton build() {
    list_gotos();
    compute_reads();
    compute_follows();
    look_back();
    add_reductions();
    return std::move(automaton_);
  }

 private:
  void list_gotos() {
    for (const State state : lr0_.states()) {
      const auto edges = lr0_.edges[state];
      const auto is_shift = [&](Edge edge) { return grammar_.is_terminal(edge.symbol); };
      gotos_.add({std::partition_point(edges.begin(), edges.end(), is_shift), edges.end()});
    }
    workspace_.budget().store(gotos_.values().size() * 40);
  }

  uint32_t goto_number(State state, Symbol symbol) const {
    return gotos_.offset(state) + find_edge(gotos_[state], symbol);
  }

  void compute_reads() {
    std::vector<Set> read(lr0_.states().size());
    Relation reads;
    std::vector<Word> shifted;
    for (const State state : lr0_.states()) {
      shifted.clear();
      for (const auto& [symbol, target] : lr0_.edges[state]) {
        if (grammar_.is_terminal(symbol)) shifted.push_back(word_of(symbol));
        if (grammar_.is_nullable(symbol)) reads.push(raw(target));
      }
      if (lr0_.kernels[state][0] == advanced(Item::start)) shifted.push_back(word_of(grammar_.end()));
      read[raw(state)] = words_.of(shifted);
      reads.end_row();
    }
    propagate(reads, std::span(read), words_);
    for (const Edge& edge : gotos_.values()) follow_.push_back(read[raw(edge.target)]);
  }

  /// Calls `visit(goto, item, from, to)` for each step that a rule of a goto's nonterminal takes from the goto's state.
  template <class Wanted, class Visit>
  void walk_rules(Wanted wanted, Visit visit) {
    for (const State state : lr0_.states()) {
      for (const auto& [symbol, target] : lr0_.edges[state]) first_step_[symbol] = target;
      uint32_t number = gotos_.offset(state);
      for (const Edge& edge : gotos_[state]) {
        for (const RuleId rule : grammar_.rules_of(edge.symbol)) {
          if (!wanted(rule)) continue;
          Item item = grammar_.rule(rule).first;
          State from = state;
          for (const Symbol symbol : grammar_.rhs(rule)) {
            const State to = from == state ? first_step_[symbol] : follow_edge(lr0_.edges[from], symbol);
            visit(number, item, from, to);
            item = advanced(item);
            from = to;
          }
        }
        ++number;
      }
      workspace_.budget().work(lr0_.edges[state].size_bytes());
    }
  }

  void compute_follows() {
    RelationPairs includes;
    const auto ends_in_nonterminal = [&](RuleId rule) {
      return !grammar_.rhs(rule).empty() && grammar_.is_nonterminal(grammar_.rhs(rule).back());
    };
    walk_rules(ends_in_nonterminal, [&](uint32_t number, Item item, State from, State /*to*/) {
      const Symbol symbol = grammar_.after_dot(item);
      if (grammar_.is_terminal(symbol) || !grammar_.is_rest_nullable(advanced(item))) return;
      includes.emplace_back(goto_number(from, symbol), number);
      workspace_.budget().store(8);
    });
    propagate(Relation::group(size32(follow_), includes), std::span(follow_), words_);
  }

  void look_back() {
    Jagged<State, Set>& lookaheads = automaton_.kernel_lookaheads;
    for (const State state : lr0_.states()) {
      for (const Item item : lr0_.kernels[state]) {
        lookaheads.push(grammar_.rule_of(item) == RuleId::accept ? workspace_.only_end() : Set::empty);
      }
      lookaheads.end_row();
    }
    walk_rules([](RuleId) { return true; },
               [&](uint32_t number, Item item, State /*from*/, State to) {
                 words_.grow(lookaheads[to][lr0_.kernel_index(to, advanced(item))], follow_[number]);
               });
  }

  void add_reductions() {
    for (const State state : lr0_.states()) {
      for (const RuleId id : lr0_.reductions[state]) {
        const Rule& rule = grammar_.rule(id);
        const Item last{raw(rule.first) + rule.length};
        const Set lookaheads = rule.length == 0 ? follow_[goto_number(state, rule.lhs)]
                                                : automaton_.kernel_lookaheads[state][lr0_.kernel_index(state, last)];
        automaton_.reductions.push({id, 0, lookaheads});
      }
      automaton_.reductions.end_row();
    }
  }

  Workspace& workspace_;
  const Grammar& grammar_;
  Words& words_;
  const Lr0& lr0_;
  Automaton automaton_;
  Jagged<State, Edge> gotos_;
  std::vector<Set> follow_;             ///< by goto
  IdVector<Symbol, State> first_step_;  ///< the edges of the state from which rules are being walked
};

}  // namespace

Automaton build_lalr(Workspace& workspace) { return LalrBuilder(workspace).build(); }

}  // namespace lrlab
