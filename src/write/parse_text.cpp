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
  return action_text(table, step.decision.key, step.decision.action);
}

void write_log(Output& out, const Parse& parse, bool has_two_stacks) {
  const auto row_of = [&](uint32_t index) { return log_row(parse, index, has_two_stacks); };
  constexpr uint32_t measured = 2000;  // rows after these keep their widths
  std::vector<TextRow> head{log_headings(has_two_stacks)};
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
    out.line(line, grammar.name(node.symbol), is_empty ? " (empty)" : "", parse.lexeme(node).empty() ? "" : " ",
             printable(parse.lexeme(node)));
    is_last.push_back(is_last_child);
  };
  walk_tree(parse.machine, parse.root(), enter, [](NodeId) {});
}

void write_log_and_tree(Output& out, const Parse& parse, bool has_two_stacks) {
  write_log(out, parse, has_two_stacks);
  if (!parse.accepted()) {
    out.line(parse.outcome == Parse::Outcome::loops ? "\nStopped: the parser would loop for ever." : "\nRejected.");
    return;
  }
  out.line("\nAccepted",
           parse.errors.empty() ? "" : cat(", after recovering from ", count_of(parse.errors.size(), "error")), ".\n");
  write_tree(out, parse);
}

}  // namespace

void write_parse_text(Output& out, const Parse& parse) {
  write_log_and_tree(out, parse, parse.machine.table().is_two_stack());
}
void write_parse_two_stacks(Output& out, const Parse& parse) { write_log_and_tree(out, parse, true); }

TextRow log_headings(bool has_two_stacks) {
  return {"step", has_two_stacks ? "left stack" : "stack", has_two_stacks ? "right stack" : "input", "action"};
}

TextRow log_row(const Parse& parse, uint32_t index, bool has_two_stacks) {
  const Step& step = parse.steps[index];
  Configuration at = step.before;
  std::string left = left_text(parse, at);
  if (!has_two_stacks && at.right_depth > 0 && step.decision.action.kind == Action::Kind::shift) {
    left += cat(" ", parse.machine.table().grammar().name(parse.machine.symbol(at.right)));
    parse.machine.pop_right(at);
  }
  return {cat(index + 1), left, right_text(parse, at), step_text(parse, step)};
}

}  // namespace lrlab
