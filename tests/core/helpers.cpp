#include "helpers.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "parse/tree.hpp"
#include "read/read.hpp"
#include "write/spelling.hpp"

namespace lrlab::test {

GrammarPtr grammar_of(std::string text) {
  if (text.find('\n') == std::string::npos) {
    for (size_t at = text.find(" ; "); at != std::string::npos; at = text.find(" ; ", at)) text.replace(at, 3, 1, '\n');
  }
  const Reading reading = read_grammar(text);
  if (!reading.grammar) throw std::runtime_error(cat(reading.diagnostics.sorted().front().message, " in\n", text));
  return reading.grammar;
}

Table table_of(const GrammarPtr& grammar, std::string_view method, uint32_t k) {
  if (find_method(method) == nullptr) throw std::runtime_error(cat("no method ", method));
  return build_table(grammar, {find_method(method), k});
}

Table table_of(const std::string& text, std::string_view method, uint32_t k) {
  return table_of(grammar_of(text), method, k);
}

std::optional<Table> small_table_of(const GrammarPtr& grammar, std::string_view method, uint32_t k,
                                    uint32_t most_states, bool merges_nodes) {
  try {
    return build_table(grammar, {find_method(method), k, {most_states, 4 * megabyte}, {}, merges_nodes});
  } catch (const Stopped&) {
    return std::nullopt;
  }
}

Parse parse_text(const Table& table, std::string_view input, const ParseOptions& options) {
  return parse(table, tokenize(table.grammar(), input), options);
}

Parse parse_symbols(const Table& table, const Symbols& input, const ParseOptions& options) {
  return parse(table, tokens_of(table.grammar(), input), options);
}

std::string rules_text(const Grammar& grammar) {
  return join(IdRange<RuleId>{1, grammar.rules().size()}, " ; ", [&](RuleId rule) { return rule_text(grammar, rule); });
}

std::string reductions_text(const Parse& parse) {
  return join(parse.reductions, " ", [](RuleId rule) { return cat(rule); });
}

std::string tree_text(const Parse& parse) {
  const Machine& machine = parse.machine;
  std::string text;
  const auto enter = [&](NodeId node, uint32_t /*depth*/, bool /*is_last_child*/) {
    if (!text.empty() && !text.ends_with('[')) text += ' ';
    text += cat(machine.table().grammar().name(machine.node(node).symbol), machine.node(node).is_leaf() ? "" : "[");
  };
  walk_tree(machine, parse.root(), enter, [&](NodeId node) { text += machine.node(node).is_leaf() ? "" : "]"; });
  return text;
}

State state_after(const Table& table, std::string_view prefix) {
  State state = State::start;
  for (const Token& token : tokenize(table.grammar(), prefix)) {
    if (token.symbol != table.grammar().end()) state = follow_edge(table.automaton().edges[state], token.symbol);
    if (state == none<State>) throw std::runtime_error(cat("no state after ", prefix));
  }
  return state;
}

std::string read_case(const std::string& name) {
  std::ifstream file(cat(LRLAB_CASES, "/", name), std::ios::binary);
  if (!file) throw std::runtime_error(cat("no case ", name));
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::vector<std::map<std::string, std::string>> read_case_rows(const std::string& name) {
  std::istringstream lines(read_case(name));
  std::vector<std::string> columns;
  std::vector<std::map<std::string, std::string>> rows;
  for (std::string line; std::getline(lines, line);) {
    std::vector<std::string> cells;
    std::istringstream in(line);
    for (std::string cell; std::getline(in, cell, '\t');) cells.push_back(cell);
    if (columns.empty()) {
      columns = cells;
      continue;
    }
    auto& row = rows.emplace_back();
    for (size_t i = 0; i < columns.size(); ++i) row[columns[i]] = cells.at(i);
  }
  return rows;
}

uint32_t rounds(uint32_t usual) {
  const char* percent = std::getenv("LRLAB_ROUNDS_PERCENT");
  return percent == nullptr ? usual : std::max(1U, usual * static_cast<uint32_t>(std::stoul(percent)) / 100);
}

}  // namespace lrlab::test
