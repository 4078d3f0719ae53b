#include "read/arrows.hpp"

#include <unordered_set>

#include "read/arrow_lexer.hpp"

namespace lrlab {
namespace {

class ArrowReader {
 public:
  ArrowReader(std::string_view text, Diagnostics& diagnostics)
      : tokens_(lex_arrows(text, diagnostics)), diagnostics_(diagnostics) {
    for (const ArrowToken& token : tokens_) {
      if (token.kind == ArrowKind::rule_head) left_sides_.insert(token.text);
    }
  }

  Draft read() {
    while (next_ < tokens_.size()) {
      const ArrowToken& token = tokens_[next_++];
      if (token.kind == ArrowKind::rule_head) {
        read_rule(token);
      } else if (token.kind == ArrowKind::directive) {
        read_directive(token, rest_of_line());
      } else {
        diagnostics_.error(
            token.span, "this line is not a rule",
            "Start it with a name and an arrow, as in `S -> a S b`, or with `|` to go on with the rule above.");
        rest_of_line();
      }
    }
    return std::move(draft_);
  }

 private:
  bool line_goes_on() const { return next_ < tokens_.size() && !tokens_[next_].starts_line; }

  std::span<const ArrowToken> rest_of_line() {
    const size_t begin = next_;
    while (line_goes_on()) ++next_;
    return std::span(tokens_).subspan(begin, next_ - begin);
  }

  /// A quoted name is the same terminal as the bare one, unless the bare one is a nonterminal.
  Symbol mention(const ArrowToken& token) {
    const bool needs_quotes =
        token.kind == ArrowKind::literal &&
        (left_sides_.contains(token.text) || token.text == "ε" || token.text == "$end" ||
         std::any_of(token.text.begin(), token.text.end(), [](char c) { return c >= 0 && c <= ' '; }));
    return draft_.mention(token.text, needs_quotes ? Draft::Quoting::character : Draft::Quoting::bare, token.span);
  }

  void read_rule(const ArrowToken& head) {
    if (draft_.rules.empty()) draft_.directives.end_of_declarations = head.span.begin;
    const Symbol lhs = mention(head);
    read_alternative(lhs, head.span);
    while (next_ < tokens_.size() && tokens_[next_].kind == ArrowKind::bar) {
      ++next_;
      read_alternative(lhs, head.span);
    }
  }

  void read_alternative(Symbol lhs, Span lhs_span) {
    Draft::Rule rule{lhs, {}, tokens_[next_ - 1].span, lhs_span};
    const size_t begin = next_;
    // After an arrow or a bar that ends its line, the alternative is on the next line.
    while (line_goes_on() || (next_ == begin && next_ < tokens_.size() && tokens_[next_].is_symbol())) {
      const ArrowToken& token = tokens_[next_];
      if (token.kind == ArrowKind::bar) break;
      ++next_;
      if (token.kind == ArrowKind::directive && token.text == "%prec") {
        read_prec(token, rule);
        continue;
      }
      rule.span = {next_ - 1 == begin ? token.span.begin : rule.span.begin, token.span.end};
      const bool is_empty =
          token.kind == ArrowKind::literal ? token.text.empty() : token.text == "ε" || token.text == "%empty";
      if (!is_empty) rule.rhs.push_back(mention(token));
    }
    draft_.rules.push_back(std::move(rule));
  }

  void read_prec(const ArrowToken& directive, Draft::Rule& rule) {
    if (line_goes_on() && tokens_[next_].is_symbol()) {
      rule.precedence_of = mention(tokens_[next_++]);
    } else {
      diagnostics_.error(directive.span, "%prec names no token", "Write the token whose precedence the rule takes.");
    }
  }

  void read_directive(const ArrowToken& directive, std::span<const ArrowToken> arguments) {
    const std::string& name = directive.text;
    const bool has_one = arguments.size() == 1 && arguments[0].is_symbol();
    if (const auto associativity = associativity_of(name)) {
      ++precedence_levels_;
      for (const ArrowToken& token : arguments) {
        draft_.declare_precedence(mention(token), {precedence_levels_, *associativity}, token.span, diagnostics_);
      }
    } else if (name == "%token") {
      for (const ArrowToken& token : arguments) draft_.names[mention(token)].is_token = true;
    } else if (name == "%start" && has_one) {
      draft_.start = mention(arguments[0]);
      draft_.start_span = arguments[0].span;
    } else if ((name == "%expect" || name == "%expect-rr") && has_one && is_digit(arguments[0].text[0])) {
      Directives& directives = draft_.directives;
      (name == "%expect" ? directives.expected_shift_reduce : directives.expected_reduce_reduce) =
          number_value(arguments[0].text);
    } else {
      diagnostics_.error(directive.span, cat("this ", name, " line is not understood"),
                         "Arrow notation takes %left, %right, %nonassoc, %precedence and %token with terminals, "
                         "%start with a name, and %expect or %expect-rr with a number.");
    }
  }

  std::vector<ArrowToken> tokens_;
  size_t next_ = 0;
  std::unordered_set<std::string> left_sides_;
  Diagnostics& diagnostics_;
  Draft draft_;
  uint32_t precedence_levels_ = 0;
};

}  // namespace

Draft read_arrows(std::string_view text, Diagnostics& diagnostics) { return ArrowReader(text, diagnostics).read(); }

}  // namespace lrlab
