#include "read/arrow_doubts.hpp"

#include <array>

#include "read/arrow_dialects.hpp"

namespace lrlab {
namespace {

using Alternative = std::span<const ArrowToken>;

template <class Visit>
void for_each_alternative(Alternative rule, Visit visit) {
  for (size_t begin = 1, end = 1; begin <= rule.size(); begin = ++end) {
    while (end < rule.size() && rule[end].kind != ArrowKind::bar) ++end;
    visit(rule.subspan(begin, end - begin));
  }
}

class Doubts {
 public:
  Doubts(const ArrowText& text, bool words_are_whole, Diagnostics& diagnostics)
      : left_sides_(left_sides_of(text)), diagnostics_(diagnostics) {
    may_be_glued_ = words_are_whole && has_short_left_sides(text);
    bool is_in_directive = false;
    for (const ArrowToken& token : text.tokens) {
      if (token.starts_line) is_in_directive = token.kind == ArrowKind::directive;
      if (is_in_directive || token.kind == ArrowKind::literal) settled_.insert(token.text);
    }
  }

  void check_rule(Alternative rule, bool is_first) {
    // A list such as `op -> + | ^` has no use for ε.
    bool has_sequence = false;
    for_each_alternative(rule, [&](Alternative alternative) { has_sequence |= alternative.size() > 1; });
    for_each_alternative(rule, [&](Alternative alternative) {
      if (alternative.size() == 1 && has_sequence) check_nothing(alternative[0]);
      for (size_t at = 0; at < alternative.size(); ++at) {
        check_glued(alternative[at]);
        check_range(alternative, at);
      }
      if (is_first && alternative.size() > 1 && alternative.back().is_sign("$") && !rule[0].text.ends_with('\'')) {
        doubt(alternative.back(), "an ordinary terminal",
              "Leave the end marker out, since rule 0 supplies it; or begin with a rule such as `S' -> S $`.");
      }
    });
  }

 private:
  /// Each terminal is doubted once.
  void doubt(const ArrowToken& token, std::string_view reading, std::string_view hint) {
    if (left_sides_.contains(token.text) || !settled_.insert(token.text)) return;
    diagnostics_.warning(token.span, cat("`", token.text, "` is read as ", reading),
                         cat(hint, " If it is meant so, quote it."));
  }

  void check_nothing(const ArrowToken& token) {
    constexpr std::array<std::string_view, 8> names{"lambda", "Lambda", "empty", "Empty", "EMPTY", "∅", "^", "#"};
    if (std::find(names.begin(), names.end(), token.text) != names.end())
      doubt(token, "a terminal", "For the empty string, write `ε` or nothing.");
  }

  /// `bSa` and `SS` are doubted, but not `STRING` or `ID`.
  void check_glued(const ArrowToken& token) {
    const std::string& word = token.text;
    if (!may_be_glued_ || token.kind != ArrowKind::word || is_short_name(word)) return;
    const auto is_left_side = [&](const char& c) { return c >= 'A' && c <= 'Z' && left_sides_.contains({&c, 1}); };
    if (is_in_capitals(word) ? std::all_of(word.begin(), word.end(), is_left_side)
                             : std::any_of(word.begin(), word.end(), is_left_side)) {
      doubt(token, "one terminal, though it holds a left side",
            "To cut it up, add spaces or choose the notation `letters`.");
    }
  }

  void check_range(Alternative alternative, size_t at) {
    const ArrowToken& token = alternative[at];
    const auto is_character = [&](size_t place) {
      return place < alternative.size() && alternative[place].kind != ArrowKind::signs &&
             alternative[place].text.size() == 1 && !left_sides_.contains(alternative[place].text);
    };
    const bool is_dots = token.text == "…" || token.text == "..." || token.text == "..";
    const bool is_class = at > 0 && alternative[at - 1].is_sign("[") && token.is_glued && token.text.find('-') == 1;
    if (is_class || (is_dots && (alternative.size() == 1 || (is_character(at - 1) && is_character(at + 1)))))
      doubt(token, "one terminal, not as a range",
            "List each member, or give a token a pattern: `%token DIGIT /[0-9]/`.");
  }

  NameSet left_sides_;
  NameSet settled_;
  bool may_be_glued_;
  Diagnostics& diagnostics_;
};

}  // namespace

void report_doubtful_terminals(const ArrowText& text, bool words_are_whole, Diagnostics& diagnostics) {
  Doubts doubts(text, words_are_whole, diagnostics);
  bool is_first = true;
  for_each_rule(text.tokens, [&](size_t begin, size_t end) {
    doubts.check_rule(std::span(text.tokens).subspan(begin, end - begin), std::exchange(is_first, false));
  });
}

}  // namespace lrlab
