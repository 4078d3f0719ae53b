#include <algorithm>

#include "parse/tree.hpp"
#include "write/parse.hpp"
#include "write/spelling.hpp"

namespace lrlab {
namespace {

/// A row of the log shows no more of a stack or of the input, so that the log grows with the steps alone.
constexpr uint32_t most_symbols = 16;

std::string token_text(const Grammar& grammar, Symbol symbol) {
  return symbol == none<Symbol> ? "?" : grammar.name(symbol);
}

std::string left_text(const Parse& parse, const Configuration& at) {
  const Machine& machine = parse.machine;
  std::vector<std::string> parts;
  FrameId frame = at.left;
  for (; frame != FrameId::bottom && parts.size() < most_symbols; frame = machine.frame(frame).below) {
    parts.push_back(cat(machine.table().grammar().name(machine.symbol(frame)), ' ', machine.frame(frame).state));
  }
  parts.emplace_back(frame == FrameId::bottom ? "0" : "...");
  std::reverse(parts.begin(), parts.end());
  return join(parts, " ");
}

std::string right_text(const Parse& parse, const Configuration& at) {
  const Machine& machine = parse.machine;
  const Grammar& grammar = machine.table().grammar();
  std::vector<std::string> parts;
  for (FrameId frame = at.right; frame != FrameId::bottom && parts.size() < most_symbols;
       frame = machine.frame(frame).below) {
    parts.push_back(grammar.name(machine.symbol(frame)));
  }
  uint32_t position = at.position;
  for (; position < parse.tokens.size() && parts.size() < most_symbols; ++position) {
    parts.push_back(token_text(grammar, parse.tokens[position].symbol));
  }
  if (position < parse.tokens.size()) parts.emplace_back("...");
  return join(parts, " ");
}

std::string step_text(const Parse& parse, const Step& step) {
  const Table& table = parse.machine.table();
  if (step.kind == Step::Kind::pop) return "pop";
  if (step.kind == Step::Kind::discard) return "discard";
  if (step.kind == Step::Kind::insert_error) return "insert error";
  if (step.kind == Step::Kind::fail) return "error";
  const Configuration& at = step.before;
  const Symbol on = at.right_depth > 0 ? parse.machine.symbol(at.right) : parse.tokens[at.position].symbol;
  return action_text(table.grammar(), on, step.decision.action);
}

void write_log(Output& out, const Parse& parse) {
  const auto row_of = [&](uint32_t index) -> TextRow {
    const Step& step = parse.steps[index];
    return {cat(index + 1), left_text(parse, step.before), right_text(parse, step.before), step_text(parse, step)};
  };
  constexpr uint32_t measured = 2000;  // rows after these keep their widths
  std::vector<TextRow> head{{"step", "stack", "input", "action"}};
  for (uint32_t index = 0; index < std::min(measured, size32(parse.steps)); ++index) head.push_back(row_of(index));
  const std::vector<uint32_t> widths = column_widths(head);
  for (const TextRow& row : head) write_row(out, row, widths);
  for (uint32_t index = measured; index < parse.steps.size(); ++index) write_row(out, row_of(index), widths);
}

void write_tree(Output& out, const Parse& parse) {
  constexpr uint32_t deepest_indent = 40;
  const Grammar& grammar = parse.machine.table().grammar();
  std::vector<bool> is_last;  // for each ancestor
  const auto enter = [&](NodeId id, uint32_t depth, bool is_last_child) {
    is_last.resize(depth);
    std::string line;
    for (uint32_t level = 1; level < std::min(depth, deepest_indent); ++level) line += is_last[level] ? "   " : "│  ";
    if (depth > deepest_indent) line += cat("(depth ", depth, ") ");
    if (depth > 0) line += is_last_child ? "└─ " : "├─ ";
    const Node& node = parse.machine.node(id);
    const bool is_empty = !node.is_leaf() && grammar.rule(node.rule()).length == 0;
    out.line(line, grammar.name(node.symbol), is_empty ? " (empty)" : "");
    is_last.push_back(is_last_child);
  };
  walk_tree(parse.machine, parse.root(), enter, [](NodeId) {});
}

}  // namespace

void write_parse_text(Output& out, const Parse& parse) {
  write_log(out, parse);
  if (!parse.accepted()) {
    out.line(parse.outcome == Parse::Outcome::loops ? "\nStopped: the parser would loop for ever." : "\nRejected.");
    return;
  }
  out.line("\nAccepted",
           parse.errors.empty() ? "" : cat(", after recovering from ", count_of(parse.errors.size(), "error")), ".\n");
  write_tree(out, parse);
}

}  // namespace lrlab
