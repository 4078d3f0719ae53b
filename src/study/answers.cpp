#include "study/answers.hpp"

#include "grammar/names.hpp"
#include "read/arrow_dialects.hpp"

namespace lrlab {
namespace {

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
}

}  // namespace

std::string without_spaces(std::string_view text) {
  std::string result;
  for (Scanner in(text); in.take_while(is_space), !in.at_end();)
    result += in.take_while([](char32_t c) { return !is_space(c); });
  return result;
}

/// A comma, slash or brace is a member only if it is a terminal and stands alone between spaces.
Members read_members(Workspace& workspace, std::string_view text) {
  const Grammar& grammar = workspace.grammar();
  std::map<std::string, Word, std::less<>> known;
  for (const Symbol terminal : grammar.terminals()) known.emplace(grammar.name(terminal), word_of(terminal));
  known.emplace("$", word_of(grammar.end()));
  Members members;
  const auto take = [&](std::string_view word) {
    const auto found = known.find(word);
    if (found == known.end() && !is_name_of_nothing(word)) return false;
    workspace.words().grow(members.set,
                           workspace.words().of(found == known.end() ? workspace.words().epsilon() : found->second));
    return true;
  };
  for (Scanner in(text); in.take_while(is_space), !in.at_end();) {
    const std::string_view run = in.take_while([](char32_t c) { return !is_space(c); });
    if (take(run) || (run.ends_with(',') && take(run.substr(0, run.size() - 1)))) continue;
    const auto is_punctuation = [](char32_t c) { return c == ',' || c == '/' || c == '{' || c == '}'; };
    for (Scanner parts(run); parts.take_while(is_punctuation), !parts.at_end();) {
      if (!take(parts.take_while([&](char32_t c) { return !is_punctuation(c); }))) {
        members.problem =
            "Only terminals of the grammar belong here, parted by spaces. Write $ for the end marker, and ε or eps for "
            "the empty string.";
      }
    }
  }
  return members;
}

WrittenItems read_items(Workspace& workspace, std::string_view text) {
  const Grammar& grammar = workspace.grammar();
  std::map<std::string, Item, std::less<>> known;
  for (const Item item : grammar.items()) known.emplace(without_spaces(item_text(grammar, item)), item);
  for (const Item item : {Item::start, advanced(Item::start)}) {
    const std::string rest = without_spaces(item_text(grammar, item)).substr(grammar.name(grammar.accept()).size());
    for (const std::string& name : {grammar.name(grammar.start()) + "'", std::string("S'")})
      known.emplace(name + rest, item);
  }
  WrittenItems items;
  uint32_t number = 0;
  for (Scanner in(text); in.take_while(is_space), !in.at_end();) {
    std::string line(in.take_while([](char32_t c) { return c != '\n'; }));
    ++number;
    for (const auto& [from, to] : {std::pair("→", "->"), {"•", "."}, {"·", "."}, {"ε", ""}})
      replace_all(line, from, to);
    if (line.starts_with('[') && line.find(']') != std::string::npos) line = line.substr(1, line.rfind(']') - 1);
    // The grammar may have commas too, so the longest beginning that is an item counts.
    size_t end = line.size();
    while (end != std::string::npos && end > 0 && !known.contains(without_spaces(line.substr(0, end))))
      end = line.rfind(',', end - 1);
    if (end == std::string::npos || end == 0)
      return {{},
              cat("Line ", number, " is no item of this grammar. Write a rule with one dot in it, such as ",
                  mark(Item::start), ".")};
    const Members members = read_members(workspace, std::string_view(line).substr(std::min(end + 1, line.size())));
    if (!members.problem.empty()) return {{}, members.problem};
    workspace.words().grow(items.lookaheads[known.find(without_spaces(line.substr(0, end)))->second], members.set);
  }
  return items;
}

}  // namespace lrlab
