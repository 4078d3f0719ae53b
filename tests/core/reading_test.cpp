#include <catch2/catch.hpp>

#include "helpers.hpp"
#include "read/read.hpp"
#include "write/spelling.hpp"

namespace lrlab::test {
namespace {

std::string read_back(const std::string& text) { return rules_text(*grammar_of(text + "\n")); }

std::string messages(std::string_view text) {
  const Reading reading = read_grammar(text);
  return join(reading.diagnostics.sorted(), "\n", [&](const Diagnostic& diagnostic) {
    const auto [line, column] = reading.source.place(diagnostic.span.begin);
    return cat(line, ":", column, diagnostic.severity == Severity::error ? " error: " : " ", diagnostic.message);
  });
}

}  // namespace

TEST_CASE("arrow notation") {
  CHECK(read_back("S -> a S | ε\nS → b | %empty\nS ::= c |") ==
        "S -> a S ; S -> ε ; S -> b ; S -> ε ; S -> c ; S -> ε");
  CHECK(read_back("# note\nS -> a // note\n  | b /* note */ c # a note\n  -> d") == "S -> a ; S -> b c ; S -> d");
  CHECK(read_back("S -> '|' \"->\" | S+(S) | S <= S | S || S") ==
        "S -> | -> ; S -> S + ( S ) ; S -> S <= S ; S -> S || S");
  CHECK(read_back("P -> n ::= R'\nR' -> if-then #") == "P -> n ::= R' ; R' -> if-then #");
  CHECK(read_back("S ->\n  a |\n  b") == "S -> a ; S -> b");
  CHECK(read_back("S -> 'S' S | 'ε' | '' | '\\''") == "S -> 'S' S ; S -> 'ε' ; S -> ε ; S -> '");
  CHECK(grammar_of("S -> + '+' \"+\"")->terminals().size() == 2);
  CHECK(read_back("%start B\nA -> a\nB -> A A") == "A -> a ; B -> A A");
}

TEST_CASE("a first rule S' -> S is rule 0") {
  CHECK(rule_text(*grammar_of("S' -> S ; S -> a"), RuleId::accept) == "S' -> S");
  CHECK(read_back("S' -> S\nS -> a") == "S -> a");
  CHECK(read_back("S' -> S $\nS -> a") == "S -> a");
  CHECK(read_back("S' -> S\nS -> a | b S'") == "S' -> S ; S -> a ; S -> b S'");
  CHECK(read_back("T -> S\nS -> a") == "T -> S ; S -> a");
}

TEST_CASE("yacc files") {
  CHECK(read_back(R"yacc(%{ /* %% */ char *s = "%}"; %}
%define api.value.type {struct { int a; }}
%code requires { int f() { return '}'; } }
%token <std::vector<int>> NUM 300 "number" PLUS "+"
%destructor { free($$); } <*> NUM
%%
sum[out]: sum[a] "+" term { $out = R"x(}")x" + 1'000; } | term
term: "number" ; | '(' sum ')' = { /* } */ } %dprec 1 %merge <f>
%%
int main() { )yacc") == "sum -> sum PLUS term ; sum -> term ; term -> NUM ; term -> ( sum )");
  CHECK(read_back("%%\ns: 'a' { one(); } 'b' <int>{ two(); } { three(); } | { only(); };") ==
        "$@1 -> ε ; $@2 -> ε ; s -> a $@1 b $@2 ; s -> ε");
  CHECK(read_back("%token a\n%%\ns: a 'a' \"b\" 'b' '\\x62' '\\n' error;") == "s -> a 'a' b 'b' 'b' \\n error");
  CHECK(read_back("s: x | %empty ;") == "s -> x ; s -> ε");
  CHECK(table_of("%left \"+\"\n%token P \"+\" N\n%%\ne: e P e | N;").conflicts().shift_reduce == 0);
  CHECK(default_method(*grammar_of("%define lr.type canonical-lr\n%%\ns: 'a';")).name == "lr");
}

TEST_CASE("errors have a place") {
  CHECK(messages("") == "1:1 error: the grammar has no rules");
  CHECK(messages("S -> é 'a\nT a") ==
        "1:8 error: this quote is not closed on its line\n2:1 error: this line is not a rule");
  CHECK(messages("S -> a S") == "1:1 error: the start symbol `S` derives no string of terminals");
  CHECK(messages("%start T\nS -> a") == "1:8 error: the start symbol `T` has no rule");
  CHECK(messages("%left a\n%left a\nS -> a") == "2:7 error: `a` has a precedence already");
  CHECK(messages("S -> a $end") == "1:8 error: `$end` is the name of the end marker");
  CHECK(messages("%token a\n%%\ns: a b;") == "3:6 error: `b` is used, but has no rule and is not declared as a token");
  CHECK(messages("%token s\n%%\ns: 'a';") == "3:1 error: `s` is declared as a token, but has a rule");
  CHECK(messages("%%\ns: 'a' { if (x) { ;") == "2:8 error: this block of code is never closed");
  CHECK(messages("%%\ns: s + s;") == "2:6 error: `+` cannot stand in a rule of a yacc file");
  CHECK(messages("%%\ns: 'a' /* b;") == "2:8 error: this comment is never closed");
  CHECK(messages("%%\ns: 'a' %empty;") == "2:8 error: %empty stands in a rule that is not empty");
}

TEST_CASE("useless, cyclic and duplicate rules get warnings") {
  const std::string useless = "S -> a | B c | d\nB -> B b\nU -> u";
  CHECK(messages(useless) ==
        "1:10 this rule uses the unproductive `B`, and is dropped\n"
        "2:1 `B` is unproductive: it derives no string of terminals, and is dropped\n"
        "3:1 `U` is unreachable from `S`, and is dropped");
  CHECK(read_back(useless) == "S -> a ; S -> d");
  CHECK(grammar_of(useless)->terminals().size() == 3);
  CHECK(messages("S -> A N | a\nA -> S\nN -> ε") == "1:1 `S` is cyclic: it derives itself by way of `A`");
  CHECK(messages("S -> a | b | a") == "1:14 rule 3 is a duplicate of rule 1");
  CHECK(messages("%token a b\nS -> a") == "1:10 no rule uses the token `b`");
}

TEST_CASE("files as editors save them") {
  using namespace std::string_view_literals;
  CHECK(decode_text("\uFEFFS\r\nT\rU") == "S\nT\nU");
  CHECK(decode_text("\xFF\xFES\0\x92\x21\x35\xD8\x00\xDC"sv) == "S→𝐀");
  CHECK(decode_text("\0S\0-\0>"sv) == "S->");
  CHECK(decode_text("Gr\xF6\xDF\x65 \x96") == "Größe –");
  CHECK(Source("𝐀é\nx").utf16_offset(7) == 4);
}

}  // namespace lrlab::test
