#include "read/yacc_lexer.hpp"

namespace lrlab {
namespace {

bool is_name_character(char32_t c) { return is_word_character(c) || c == '.' || c == '-' || c == '$'; }

bool take_reference(Scanner& in) {
  Scanner ahead = in;
  if (!ahead.take("[")) return false;
  ahead.take_while([](char32_t c) { return is_name_character(c) || is_space(c); });
  if (!ahead.take("]")) return false;
  in = ahead;
  return true;
}

}  // namespace

YaccToken YaccLexer::next() {
  skip_space();
  YaccToken token;
  const uint32_t begin = in_.offset();
  token.kind = scan(token.text);
  token.span = in_.span_from(begin);
  if (token.kind == YaccKind::name && take_colon()) token.kind = YaccKind::rule_head;
  return token;
}

void YaccLexer::skip_space() {
  do {
    in_.take_while(is_space);
    const bool is_line_mark = in_.sees("#line ") && (in_.offset() == 0 || in_.previous() == '\n');
    if (is_line_mark) in_.skip_to_line_end();
  } while (skip_comment(false) || is_space(in_.code_point()));
}

/// Yacc needs no semicolon after a rule, so only the colon tells a left side from one more symbol.
bool YaccLexer::take_colon() {
  Diagnostics reported_later;
  YaccLexer ahead("", dialect_, reported_later);
  ahead.in_ = in_;
  ahead.skip_space();
  if (take_reference(ahead.in_)) ahead.skip_space();
  if (!ahead.in_.take(":")) return false;
  in_ = ahead.in_;
  return true;
}

YaccKind YaccLexer::scan(std::string& text) {
  const uint32_t begin = in_.offset();
  const char first = in_.peek();
  if (in_.at_end()) return YaccKind::end;
  if (in_.take("->") || in_.take("→")) {  // Jison's action to the end of the line
    if (dialect_ != Notation::jison) {
      diagnostics_.error(in_.span_from(begin), "an arrow cannot stand in a yacc file",
                         "A rule has a colon. If the arrow begins an action, choose the notation `jison`.");
    }
    in_.skip_to_line_end();
    return YaccKind::code;
  }
  if (first == '%') return scan_after_percent(text);
  if (first == '\'' || first == '"') return scan_literal(text);
  if (in_.take("_(")) {  // a translatable alias
    const YaccKind kind = scan_literal(text);
    in_.take(")");
    return kind;
  }
  if (first == '{') {
    skip_code(false);
    return YaccKind::code;
  }
  if (first == '<') {
    skip_tag();
    return YaccKind::tag;
  }
  if (take_reference(in_)) return YaccKind::reference;
  if (is_digit(first)) {
    text = in_.take_while(is_word_character);
    return YaccKind::number;
  }
  if (first != '-' && is_name_character(in_.code_point())) {
    text = in_.take_while(
        [&](char32_t c) { return is_name_character(c) || (c == '\'' && dialect_ == Notation::ocamlyacc); });
    return YaccKind::name;
  }
  in_.skip_code_point();
  text = in_.text_from(begin);
  return YaccKind::sign;
}

YaccKind YaccLexer::scan_after_percent(std::string& text) {
  if (in_.take("%%")) return YaccKind::section;
  if (in_.sees("%{")) {
    skip_code(true);
    return YaccKind::code;
  }
  if (const uint32_t begin = in_.offset(); dialect_ == Notation::jison && in_.take("%lex")) {
    if (!in_.skip_past("\n/lex"))
      diagnostics_.error({begin, begin + 4}, "this %lex block is never closed", "End it with a line `/lex`.");
    return YaccKind::code;
  }
  if (in_.take("%?")) {  // a GLR predicate stands where an action does
    skip_space();
    if (in_.peek() == '{') skip_code(false);
    return YaccKind::code;
  }
  in_.skip(1);
  text = cat('%', in_.take_while([](char32_t c) { return is_word_character(c) || c == '-'; }));
  std::replace(text.begin(), text.end(), '_', '-');
  return text.size() > 1 ? YaccKind::directive : YaccKind::sign;
}

YaccKind YaccLexer::scan_literal(std::string& text) {
  const uint32_t begin = in_.offset();
  const char quote = in_.peek();
  if (!in_.take_literal(text)) {
    in_.skip_to_line_end();
    diagnostics_.error(in_.span_from(begin), "this quote is not closed on its line",
                       cat("End the literal with ", quote, "."));
  }
  return quote == '"' ? YaccKind::string : YaccKind::character;
}

/// OCaml's comments nest, and are the only ones within its code.
bool YaccLexer::skip_comment(bool is_in_code) {
  if (dialect_ != Notation::ocamlyacc) return in_.skip_comment(diagnostics_);
  if (!in_.sees("(*")) return !is_in_code && in_.skip_comment(diagnostics_);
  const uint32_t begin = in_.offset();
  for (uint32_t depth = 0; !in_.at_end();) {
    if (in_.take("(*")) {
      ++depth;
    } else if (!in_.take("*)")) {
      in_.skip(1);
    } else if (--depth == 0) {
      return true;
    }
  }
  diagnostics_.error({begin, begin + 2}, "this comment is never closed", "End it with `*)`.");
  return true;
}

/// A regular expression of JavaScript may hold a lone brace or quote. It is known by what comes before it.
bool YaccLexer::skip_script_pattern() {
  if (dialect_ != Notation::jison || in_.peek() != '/') return false;
  std::string_view before = in_.text_from(0);
  before = before.substr(0, before.find_last_not_of(" \t\n") + 1);
  std::string ignored;
  return (is_one_of(before.back(), "(,=:!&|?[") || before.ends_with("return")) && in_.take_literal(ignored);
}

void YaccLexer::skip_tag() {
  const uint32_t begin = in_.offset();
  for (uint32_t depth = 0; !in_.at_end() && !in_.sees("\n%");) {
    if (in_.take("->")) continue;
    const char c = in_.peek();
    in_.skip(1);
    if (c == '<') ++depth;
    if (c == '>' && --depth == 0) return;
  }
  diagnostics_.error({begin, begin + 1}, "this type tag is never closed",
                     "End it with `>`, or quote the terminal: '<'.");
}

void YaccLexer::skip_code(bool is_prologue) {
  const uint32_t begin = in_.offset();
  in_.skip(is_prologue ? 2 : 1);
  const Span opener = in_.span_from(begin);
  for (uint32_t depth = 1; !in_.at_end();) {
    const char c = in_.peek();
    if ((c == '/' || c == '(') && (skip_comment(true) || skip_script_pattern())) continue;
    if (is_prologue && in_.take("%}")) return;
    const bool is_apostrophe = dialect_ == Notation::ocamlyacc && c != '"' && in_.peek(1) != '\\' &&
                               (c == '`' || in_.peek(2) != '\'' || is_ascii_letter(in_.previous()));
    if (!is_apostrophe && is_one_of(c, "\"'`")) {
      skip_code_literal();
      continue;
    }
    in_.skip(1);
    if (is_digit(c) && in_.peek() == '\'' && is_digit(in_.peek(1))) in_.skip(1);  // as in 1'000
    if (c == '{') ++depth;
    if (c == '}' && --depth == 0 && !is_prologue) return;
  }
  diagnostics_.error(opener, "this block of code is never closed",
                     is_prologue ? "End it with `%}`." : "Add the missing `}`, or quote the terminal: '{'.");
}

/// A quote that does not close on its line is taken to be something else, such as an apostrophe.
void YaccLexer::skip_code_literal() {
  const uint32_t begin = in_.offset();
  Scanner ahead = in_;
  std::string ignored;
  if (ahead.take("`")) {  // a raw string of Go or D
    if (ahead.skip_past("`")) in_ = ahead;
  } else if (in_.previous() == 'R' && ahead.take("\"")) {  // a raw string of C++
    const std::string_view delimiter = ahead.take_while(is_word_character);
    if (ahead.take("(")) {
      ahead.skip_past(cat(')', delimiter, '"'));
      in_ = ahead;
    }
  }
  if (in_.offset() == begin && (in_.peek() == '`' || !in_.take_literal(ignored))) in_.skip(1);
}

}  // namespace lrlab
