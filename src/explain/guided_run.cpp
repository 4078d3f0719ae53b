#include "explain/guided_run.hpp"

#include <algorithm>

namespace lrlab {
namespace {

GuidedRun follow_tree(const Table& table, const Derivation& tree, Derivation::NodeId last_on_stack) {
  const Grammar& grammar = table.grammar();
  GuidedRun run{tree.yield(tree.root), {}};
  std::vector<Symbol> input = run.input;
  input.push_back(grammar.end());
  Machine machine(table, nullptr, Limits().max_memory);
  Configuration at;
  uint32_t step = 0;
  const auto take = [&](Action wanted) {
    const Word key = machine.decide(machine.state(at), machine.window(at, std::span(input).subspan(at.position))).key;
    const std::vector<Action> actions =
        key == none<Word> ? std::vector<Action>() : table.actions(machine.state(at), key);
    const auto found = std::find_if(actions.begin(), actions.end(), [&](Action action) {
      return wanted.kind == Action::Kind::shift ? action.kind == wanted.kind : action == wanted;
    });
    if (found == actions.end() || actions.front().is_failure()) return false;
    if (found != actions.begin()) run.choices.push_back({step, static_cast<uint32_t>(found - actions.begin())});
    if (found->kind != Action::Kind::accept) machine.apply(at, *found, input[at.position]);
    ++step;
    return true;
  };

  bool is_going = true;
  if (last_on_stack == none<Derivation::NodeId>) run.step = 0;
  tree.walk(
      tree.root, [](Derivation::NodeId, uint32_t) {},
      [&](Derivation::NodeId node) {
        is_going = is_going && (tree[node].is_leaf() || take(Action::reduce(tree[node].rule))) &&
                   take(Action::shift(State::start));
        if (is_going && node == last_on_stack) run.step = step;
      });
  run.is_complete = is_going && take(Action::reduce(RuleId::accept));
  return run;
}

}  // namespace

std::optional<Sentence> sentence_of(const Atlas& atlas, const Example& example) {
  const std::vector<Derivation::NodeId> leaves = example.tree.leaves(example.tree.root);
  Sentence sentence{example.tree, 0, example.point == 0 ? none<Derivation::NodeId> : leaves[example.point - 1]};
  if (!atlas.yields().complete(sentence.tree, sentence.tree.root)) return std::nullopt;
  for (const Derivation::NodeId leaf : std::span(leaves).first(example.point))
    sentence.point += atlas.yields().length(example.tree[leaf].symbol);
  return sentence;
}

GuidedRun guide(const Atlas& atlas, const Example& example) {
  if (const auto sentence = sentence_of(atlas, example)) {
    GuidedRun run = follow_tree(atlas.table(), sentence->tree, sentence->last_on_stack);
    if (run.step != none<uint32_t>) return run;
  }
  Derivation tree = example.tree;
  const std::vector<Derivation::NodeId> leaves = tree.leaves(tree.root);
  for (const Derivation::NodeId leaf : std::span(leaves).subspan(example.point)) atlas.yields().complete(tree, leaf);
  return follow_tree(atlas.table(), tree, example.point == 0 ? none<Derivation::NodeId> : leaves[example.point - 1]);
}

}  // namespace lrlab
