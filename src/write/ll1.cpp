#include "write/ll1.hpp"

#include "write/spelling.hpp"

namespace lrlab {

void write_ll1_text(Output& out, const Ll1Report& report) {
  const Ll1Table& table = report.table;
  const Grammar& grammar = table.grammar();
  out.line("LL(1): ", table.conflicts() == 0 ? "no conflicts" : count_of(table.conflicts(), "conflict"), "\n");
  std::vector<TextRow> rows{{"expanding", "on", "predict"}};
  for (const Symbol symbol : grammar.written_nonterminals()) {
    for (const Symbol terminal : table.terminals(symbol)) {
      const std::vector<RuleId> rules = table.rules(symbol, terminal);
      const std::string cell =
          join(rules, "  /  ", [&](RuleId rule) { return cat(rule, ": ", rule_text(grammar, rule)); });
      rows.push_back({grammar.name(symbol), grammar.name(terminal), cat(cell, rules.size() > 1 ? "  (conflict)" : "")});
    }
  }
  write_aligned(out, rows, "  ");
  for (uint32_t step = 0; report.parse != nullptr && step < report.parse->steps.size(); ++step) {
    out.line(step == 0 ? "\n" : "", step + 1, ". ", plain_text(grammar, narrate_top_down(table, *report.parse, step)));
  }
}

void write_ll1_json(Output& out, const Ll1Report& report) {
  const Ll1Table& table = report.table;
  const Grammar& grammar = table.grammar();
  write_json_document(out, [&](Json& json) {
    json.field("conflicts", table.conflicts());
    write_rules_field(json, grammar);
    json.key("cells").open_array();
    for (const Symbol symbol : grammar.written_nonterminals()) {
      for (const Symbol terminal : table.terminals(symbol)) {
        json.open_object().field("nonterminal", grammar.name(symbol)).field("on", grammar.name(terminal));
        json.field("rules", table.rules(symbol, terminal)).close_object();
      }
    }
    json.close_array();
    if (report.parse == nullptr) return;
    const Derivation& tree = report.parse->tree;
    json.field("accepted", report.parse->outcome == Ll1Parse::Outcome::accepted).key("predictions").open_array();
    tree.walk(
        tree.root,
        [&](Derivation::NodeId node, uint32_t) {
          if (!tree[node].is_leaf()) json.value(tree[node].rule);
        },
        [](Derivation::NodeId) {});
    json.close_array();
    if (report.parse->outcome != Ll1Parse::Outcome::rejected) return;
    json.key("error").open_object().field("token", report.parse->steps.back().position);
    json.field("expected", names_of(grammar, expected_top_down(table, *report.parse))).close_object();
  });
}

}  // namespace lrlab
