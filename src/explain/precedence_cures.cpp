#include "explain/precedence_cures.hpp"

#include <algorithm>

namespace lrlab {
namespace {

struct Level {
  std::string_view directive;
  std::vector<Symbol> tokens;
};

struct Proposal {
  Phrase meaning;
  std::vector<Level> levels;  ///< the loosest first
};

/// The levels that most languages give their operators, the loosest first.
constexpr std::array usual_levels{" = := += -= ",
                                  " ? : ",
                                  " || or OR ",
                                  " && and AND ",
                                  " ! not NOT ",
                                  " | ",
                                  " & ",
                                  " == != <> ",
                                  " < > <= >= ",
                                  " << >> ",
                                  " + - PLUS MINUS ",
                                  " * / % TIMES DIVIDE MUL DIV MOD div mod ",
                                  " ^ ** POW "};

size_t usual_level(const SymbolInfo& symbol) {
  const auto holds = [&](std::string_view level) {
    return level.find(cat(' ', symbol.name, ' ')) != std::string_view::npos ||
           (!symbol.alias.empty() && level.find(cat(' ', symbol.alias, ' ')) != std::string_view::npos);
  };
  return static_cast<size_t>(std::find_if(usual_levels.begin(), usual_levels.end(), holds) - usual_levels.begin());
}

/// The tokens that give the reduced rules their precedence, and do not have one yet.
std::vector<Symbol> rule_tokens(const Grammar& grammar, const ConflictGroup& group) {
  std::vector<Symbol> tokens;
  for (const RuleId rule : group.reduced) {
    const auto rhs = grammar.rhs(rule);
    const auto last =
        std::find_if(rhs.rbegin(), rhs.rend(), [&](Symbol symbol) { return grammar.is_terminal(symbol); });
    if (last != rhs.rend() && grammar.rule(rule).precedence.level == 0) tokens.push_back(*last);
  }
  return tokens;
}

std::vector<Symbol> undeclared(const Grammar& grammar, std::vector<Symbol> tokens) {
  std::sort(tokens.begin(), tokens.end());
  tokens.erase(std::unique(tokens.begin(), tokens.end()), tokens.end());
  std::erase_if(tokens,
                [&](Symbol token) { return grammar.symbol(token).precedence.level != 0 || token == grammar.end(); });
  return tokens;
}

std::vector<Proposal> for_operators(const Grammar& grammar, const ConflictGroup& group) {
  std::vector<Symbol> tokens = rule_tokens(grammar, group);
  tokens.insert(tokens.end(), group.tokens.begin(), group.tokens.end());
  tokens = undeclared(grammar, tokens);
  if (tokens.empty()) return {};
  std::vector<Level> levels;
  for (size_t level = 0; level <= usual_levels.size(); ++level) {
    const bool is_right = level <= 1 || level + 1 == usual_levels.size();
    Level line{is_right ? "%right" : "%left", tokens};
    std::erase_if(line.tokens, [&](Symbol token) { return usual_level(grammar.symbol(token)) != level; });
    if (!line.tokens.empty()) levels.push_back(line);
  }
  const Phrase loose = mark(levels.front().tokens.front());
  const Phrase tight = mark(levels.back().tokens.back());
  const Phrase chain = cat("a ", loose, " b ", tight, " c");
  const Phrase left = cat(chain, " means (a ", loose, " b) ", tight, " c.");
  const Phrase right = cat(chain, " means a ", loose, " (b ", tight, " c).");
  const Phrase one_level = tokens.size() > 1 ? "One level, grouping" : "Group";
  std::vector<Proposal> proposals;
  if (levels.size() > 1) proposals.push_back({cat("The usual levels: ", right), levels});
  proposals.push_back({cat(one_level, " to the left: ", left), {{"%left", tokens}}});
  proposals.push_back({cat(one_level, " to the right: ", right), {{"%right", tokens}}});
  proposals.push_back({cat("No chains: ", chain, " is a syntax error."), {{"%nonassoc", tokens}}});
  return proposals;
}

std::vector<Proposal> for_dangling(const Grammar& grammar, const ConflictGroup& group) {
  const Level heads{"%precedence", undeclared(grammar, rule_tokens(grammar, group))};
  const Level tails{"%precedence", undeclared(grammar, group.tokens)};
  const Phrase tail = mark(group.tokens.front());
  return {{cat("Shift: ", tail, " belongs to the nearest construct that can take it, as in most languages."),
           {heads, tails}},
          {cat("Reduce: ", tail, " belongs to the outermost construct. Some sentences may then no longer parse."),
           {tails, heads}}};
}

std::string lines_of(const Reading& reading, const Proposal& proposal) {
  const auto as_written = [&](Symbol token) {
    const Span span = reading.grammar->symbol(token).span;
    return reading.source.text().substr(span.begin, span.end - span.begin);
  };
  std::string lines;
  for (const Level& level : proposal.levels) {
    if (!level.tokens.empty()) lines += cat(level.directive, ' ', join(level.tokens, " ", as_written), '\n');
  }
  return lines;
}

/// The conflicts of the edited grammar, if none of them is the group's.
std::optional<ConflictCounts> try_edit(const std::string& text, const Reading& reading, const Table& table,
                                       const ConflictGroup& group) {
  const Reading edited = read_grammar(text, reading.options);
  if (!edited.grammar || edited.grammar->items().size() != table.grammar().items().size()) return std::nullopt;
  const Table rebuilt = build_table(edited.grammar, {&table.method(), table.k()});
  for (const Conflict& conflict : conflicts_of(rebuilt)) {
    const std::string& token = edited.grammar->name(rebuilt.words().symbols(conflict.key).front());
    const auto is_same = [&](const Conflict& old) {
      return old.actions[1] == conflict.actions[1] &&
             table.grammar().name(table.words().symbols(old.key).front()) == token;
    };
    if (conflict.actions[0].kind == Action::Kind::shift &&
        std::any_of(group.conflicts.begin(), group.conflicts.end(), is_same))
      return std::nullopt;
  }
  return rebuilt.conflicts();
}

}  // namespace

std::vector<PrecedenceCure> precedence_cures(const Reading& reading, const Table& table, const ConflictGroup& group) {
  if (group.pattern == ConflictGroup::Pattern::other) return {};
  const Grammar& grammar = table.grammar();
  const std::string& text = reading.source.text();
  const uint32_t offset = reading.source.line_begin(grammar.directives().end_of_declarations);
  std::vector<PrecedenceCure> cures;
  for (const Proposal& proposal : group.pattern == ConflictGroup::Pattern::operators ? for_operators(grammar, group)
                                                                                     : for_dangling(grammar, group)) {
    const std::string lines = lines_of(reading, proposal);
    if (const auto left = try_edit(cat(text.substr(0, offset), lines, text.substr(offset)), reading, table, group)) {
      cures.push_back({proposal.meaning, lines, offset, *left});
    }
  }
  return cures;
}

}  // namespace lrlab
