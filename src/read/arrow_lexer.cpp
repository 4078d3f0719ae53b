#include "read/arrow_lexer.hpp"

namespace lrlab {
namespace {

bool take_arrow(Scanner& in) { return in.take("->") || in.take("→") || in.take("::="); }

/// Letters and digits, with hyphens between them and primes after them.
std::string_view take_word(Scanner& in) {
  const uint32_t begin = in.offset();
  if (in.peek() == '$' && is_ascii_letter(in.peek(1))) in.skip(1);
  if (in.take_while(is_word_character).empty()) return {};
  while (in.peek() == '-' && is_word_character(first_code_point(in.rest().substr(1)).value)) {
    in.skip(1);
    in.take_while(is_word_character);
  }
  in.take_while([](char32_t c) { return c == '\'' || c == U'′' || c == U'’'; });
  return in.text_from(begin);
}

bool sees_directive(Scanner in) {
  if (!in.take("%")) return false;
  const std::string_view name = take_word(in);
  return name == "empty" || name == "prec";
}

class ArrowLexer {
 public:
  ArrowLexer(std::string_view text, Diagnostics& diagnostics) : in_(text), diagnostics_(diagnostics) {}

  std::vector<ArrowToken> run() {
    for (; !in_.at_end(); in_.skip(1)) {
      starts_line_ = true;
      for (skip_space(); !in_.at_line_end(); skip_space()) {
        lex_token();
        starts_line_ = false;
      }
    }
    return std::move(tokens_);
  }

 private:
  void skip_space() {
    do {
      in_.skip_blanks();
      // A `#` that ends its line is a terminal, as textbooks use it.
      const bool follows_space = in_.previous() == ' ' || in_.previous() == '\t';
      if (in_.peek() == '#' && (starts_line_ || (follows_space && has_text_after_sign()))) in_.skip_to_line_end();
    } while (in_.skip_comment(diagnostics_));
  }

  bool has_text_after_sign() const {
    Scanner ahead = in_;
    ahead.skip(1);
    ahead.skip_blanks();
    return !ahead.at_line_end() && ahead.peek() != '|';
  }

  void add(ArrowKind kind, std::string_view text, uint32_t begin) {
    tokens_.push_back({kind, std::string(text), in_.span_from(begin), starts_line_});
  }

  void lex_token() {
    const uint32_t begin = in_.offset();
    const char first = in_.peek();
    if (starts_line_ && sees_arrow_rule(in_)) {
      const std::string_view name = take_word(in_);
      add(ArrowKind::rule_head, name, begin);
      in_.skip_blanks();
      take_arrow(in_);
    } else if ((starts_line_ && first == '%' && is_ascii_letter(in_.peek(1))) || sees_directive(in_)) {
      in_.skip(1);
      take_word(in_);
      add(ArrowKind::directive, in_.text_from(begin), begin);
    } else if (first == '\'' || first == '"') {
      lex_literal();
    } else if (first == '|' && !in_.sees("|| ")) {
      in_.skip(1);
      add(ArrowKind::bar, "|", begin);
    } else if (starts_line_ && take_arrow(in_)) {
      add(ArrowKind::bar, "|", begin);
    } else if (const std::string_view word = take_word(in_); !word.empty()) {
      add(ArrowKind::word, word, begin);
    } else {
      lex_signs();
    }
  }

  void lex_literal() {
    const uint32_t begin = in_.offset();
    const char quote = in_.peek();
    if (std::string value; in_.take_literal(value)) {
      add(ArrowKind::literal, value, begin);
      return;
    }
    in_.skip_to_line_end();
    diagnostics_.error(in_.span_from(begin), "this quote is not closed on its line",
                       cat("End the literal with ", quote, ". For the quote itself, write '\\", quote, "'."));
  }

  /// A bracket, comma or semicolon stands alone; other signs run together, as in `<=`.
  void lex_signs() {
    const uint32_t begin = in_.offset();
    const auto runs_on = [](char32_t c) {
      const bool stands_alone = c < 0x80 && is_one_of(static_cast<char>(c), "()[]{},;|'\"");
      return !stands_alone && !is_space(c) && !is_word_character(c);
    };
    if (!in_.take("||") && in_.take_while(runs_on).empty()) in_.skip(1);
    add(ArrowKind::signs, in_.text_from(begin), begin);
  }

  Scanner in_;
  Diagnostics& diagnostics_;
  std::vector<ArrowToken> tokens_;
  bool starts_line_ = true;
};

}  // namespace

bool sees_arrow_rule(Scanner in) {
  in.skip_blanks();
  if (take_word(in).empty()) return false;
  in.skip_blanks();
  return take_arrow(in);
}

std::vector<ArrowToken> lex_arrows(std::string_view text, Diagnostics& diagnostics) {
  return ArrowLexer(text, diagnostics).run();
}

}  // namespace lrlab
