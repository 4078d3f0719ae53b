#include "explain/guided_run.hpp"
#include "write/explanation.hpp"
#include "write/spelling.hpp"
#include "write/table.hpp"

namespace lrlab {
namespace {

/// `E[E[n] + E]`; a chain of single children is cut to its ends.
std::string bracketed(const Grammar& grammar, const Derivation& tree, Derivation::NodeId from) {
  std::string text;
  std::vector<Derivation::NodeId> path;
  const auto is_link = [&](Derivation::NodeId node) {
    const bool is_only_child = path.size() > 1 && tree[path[path.size() - 2]].children.size() == 1;
    return is_only_child && tree[node].children.size() == 1 && !tree[tree[node].children[0]].is_leaf();
  };
  const auto enter = [&](Derivation::NodeId node, uint32_t /*depth*/) {
    path.push_back(node);
    if (is_link(node)) return;
    if (!text.empty() && text.back() != '[') text += ' ';
    text += cat(grammar.name(tree[node].symbol), tree[node].is_leaf() ? "" : "[");
  };
  tree.walk(from, enter, [&](Derivation::NodeId node) {
    if (!tree[node].is_leaf() && !is_link(node)) text += ']';
    path.pop_back();
  });
  return text;
}

void write_counterexample(Output& out, Explanation& explanation, const Conflict& conflict) {
  const Table& table = explanation.table();
  const Grammar& grammar = table.grammar();
  const Counterexample found = explanation.diagnostician().counterexample(conflict);
  out.line("\n  ", plain_text(grammar, caption_of(found, table.words().symbols(conflict.key))));
  std::vector<TextRow> rows;
  for (size_t side = 0; side < 2; ++side) {
    const Example& example = found.examples.at(side);
    const auto sentence = sentence_of(explanation.diagnostician().atlas(), example);
    const bool is_unifying = found.kind == Counterexample::Kind::unifying;
    if (!is_unifying) rows.push_back({"action", action_text(table, conflict.key, conflict.actions.at(side))});
    if (!is_unifying || side == 0)
      rows.push_back({"  form", dotted(grammar, example.tree.yield(example.focus), point_in_focus(example))});
    if ((!is_unifying || side == 0) && sentence)
      rows.push_back({"  tokens", dotted(grammar, sentence->tree.yield(sentence->tree.root), sentence->point)});
    if (is_unifying) rows.push_back({"action", action_text(table, conflict.key, conflict.actions.at(side))});
    rows.push_back({"  tree", bracketed(grammar, example.tree, example.focus)});
  }
  write_aligned(out, rows, "    ");
}

void write_cures(Output& out, const Report& report, const ConflictGroup& group) {
  const Explanation& explanation = report.explanation;
  if (const auto [method, k] = explanation.method_cure(group); method != nullptr) {
    out.line("\n  Cure: build with -m ", method->name, k > 1 ? cat(" -k ", k) : "", ".");
  }
  if (const Diagnosis& diagnosis = group.diagnosis; diagnosis.two_stack != nullptr && diagnosis.node != none<State>) {
    out.line("  With -m ", diagnosis.two_stack->name, ", this place is node ", diagnosis.node, ".");
  }
  for (const PrecedenceCure& cure : precedence_cures(report.reading, explanation.table(), group)) {
    out.line("\n  Cure: ", plain_text(explanation.table().grammar(), cure.meaning, ""), " Add before line ",
             report.reading.source.place(cure.offset).line, ", which leaves ", conflicts_text(cure.conflicts_left),
             ":");
    for (size_t from = 0, end = 0; from < cure.lines.size(); from = end + 1) {
      end = cure.lines.find('\n', from);
      out.line("    ", cure.lines.substr(from, end - from));
    }
  }
}

}  // namespace

uint32_t point_in_focus(const Example& example) {
  uint32_t before = 0;
  bool has_entered = false;
  example.tree.walk(
      example.tree.root,
      [&](Derivation::NodeId node, uint32_t) {
        has_entered |= node == example.focus;
        before += !has_entered && example.tree[node].is_leaf() ? 1U : 0U;
      },
      [](Derivation::NodeId) {});
  return example.point - before;
}

void write_report_text(Output& out, const Report& report) {
  Explanation& explanation = report.explanation;
  const Table& table = explanation.table();
  out.line(headline(explanation.asked_table()));
  if (&table != &explanation.asked_table() && explanation.total() > 0)
    out.line("They come from these conflicts of ", table.label(), ".");
  for (uint32_t number = 0; const ConflictGroup& group : explanation.groups()) {
    out.line("\n", ++number, ". ", plain_text(table.grammar(), explanation.title(group)));
    out.line("  ", plain_text(table.grammar(), explanation.finding(group)));
    std::vector<TextRow> rules;
    for (const RuleId rule : group.reduced) {
      rules.push_back({cat("line ", report.reading.source.place(table.grammar().rule(rule).span.begin).line),
                       rule_text(table.grammar(), rule)});
    }
    std::vector<std::string> cells;
    for (const Conflict& conflict : group.conflicts)
      cells.push_back(cat("state ", conflict.state, " on ", table.words().text(conflict.key)));
    write_aligned(out, rules, "    ");
    out.line("    ", count_of(cells.size(), "conflict"), ": ", list_of(cells, "and", 6));
    write_counterexample(out, explanation, group.conflicts.front());
    write_cures(out, report, group);
  }
  write_settled_cells(out, explanation.asked_table());
}

void write_classification_text(Output& out, const Classification& classification) {
  const Grammar& grammar = classification.grammar();
  out.line(plain_text(grammar, classification.verdict()), "\n");
  std::vector<TextRow> rows;
  for (const Classification::Attempt& attempt : classification.attempts()) {
    const std::string flags = cat("-m ", attempt.method->name, attempt.k > 1 ? cat(" -k ", attempt.k) : "");
    rows.push_back(attempt.states == 0 ? TextRow{attempt.name, flags, "not built within the budget"}
                                       : TextRow{attempt.name, flags, count_of(attempt.states, "state"),
                                                 conflicts_text(attempt.conflicts)});
  }
  write_aligned(out, rows, "  ");
  if (classification.witness().empty()) return;
  out.line("\nTwo trees for ",
           symbols_text(grammar, classification.witness()[0].yield(classification.witness()[0].root)));
  for (const Derivation& tree : classification.witness()) out.line("  ", bracketed(grammar, tree, tree.root));
}

}  // namespace lrlab
