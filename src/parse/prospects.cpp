#include "parse/prospects.hpp"

#include <algorithm>

namespace lrlab {
namespace {

class Trial {
 public:
  Trial(Machine& machine, uint32_t origin, std::vector<Symbol> symbols)
      : machine_(machine),
        table_(machine.table()),
        origin_(origin),
        goal_(size32(symbols)),
        future_(std::move(symbols)) {}

  /// It recurses only to guess symbols beyond the given ones, so less than k deep.
  bool run(Configuration at) {
    for (LoopGuard guard(at);;) {
      const auto unread = std::span(future_).subspan(at.position - origin_);
      const Window window = machine_.window(at, unread);
      if (const auto guesses = guesses_after(machine_.state(at), window); !guesses.empty())
        return try_each(at, guesses);

      const Decision decision = machine_.decide(machine_.state(at), window);
      if (decision.action.is_failure()) return false;
      decisions_.push_back(decision);
      const bool takes_end =
          window.symbols[0] == table_.grammar().end() && decision.action.kind != Action::Kind::reduce;
      if (takes_end) return true;
      const Configuration before = at;
      machine_.apply(at, decision.action, unread.front());
      if (at.position - origin_ == goal_) return true;
      if (guard.loops(machine_, before, decision.action, at)) return false;
    }
  }

  std::vector<Decision>& decisions() { return decisions_; }

 private:
  /// The symbols that follow a short window in the lookaheads of a state.
  std::vector<Symbol> guesses_after(State state, const Window& window) const {
    std::vector<Symbol> guesses;
    if (window.size == table_.key_length() || !table_.grammar().is_terminal(window.symbols[0])) return guesses;
    for (const Word word : table_.words().members(table_.lookaheads(state))) {
      const auto symbols = table_.words().symbols(word);
      if (symbols.size() > window.size && std::equal(window.view().begin(), window.view().end(), symbols.begin())) {
        guesses.push_back(symbols[window.size]);
      }
    }
    std::sort(guesses.begin(), guesses.end());
    guesses.erase(std::unique(guesses.begin(), guesses.end()), guesses.end());
    return guesses;
  }

  bool try_each(const Configuration& at, std::span<const Symbol> guesses) {
    const size_t decided = decisions_.size();
    for (const Symbol guess : guesses) {
      future_.push_back(guess);
      if (run(at)) return true;
      future_.pop_back();
      decisions_.resize(decided);
    }
    return false;
  }

  Machine& machine_;
  const Table& table_;
  uint32_t origin_;
  uint32_t goal_;
  std::vector<Symbol> future_;
  std::vector<Decision> decisions_;
};

}  // namespace

std::optional<std::vector<Decision>> way_through(Machine& machine, const Configuration& from,
                                                 std::vector<Symbol> symbols) {
  const Machine::Checkpoint checkpoint = machine.checkpoint();
  Trial trial(machine, from.position, std::move(symbols));
  const bool gets_through = trial.run(from);
  machine.rewind(checkpoint);
  return gets_through ? std::optional(std::move(trial.decisions())) : std::nullopt;
}

std::vector<Symbol> terminals_after(Machine& machine, const Configuration& from, std::span<const Symbol> prefix) {
  const Grammar& grammar = machine.table().grammar();
  std::vector<Symbol> terminals;
  std::vector<Symbol> symbols(prefix.begin(), prefix.end());
  symbols.emplace_back();
  for (const Symbol terminal : grammar.terminals()) {
    symbols.back() = terminal;
    if (terminal != grammar.error() && way_through(machine, from, symbols)) terminals.push_back(terminal);
  }
  return terminals;
}

}  // namespace lrlab
