#include "read/read.hpp"

#include "read/arrow_lexer.hpp"
#include "read/arrows.hpp"
#include "read/yacc.hpp"

namespace lrlab {
namespace {

/// The first line that only one notation could have decides.
Notation detect_notation(std::string_view text) {
  Diagnostics ignored;
  for (Scanner in(text); !in.at_end(); in.skip_past("\n")) {
    do {
      in.take_while(is_space);
    } while (in.skip_comment(ignored));
    if (sees_arrow_rule(in)) return Notation::arrows;
    if (in.sees("%%") || in.sees("%{") || in.sees("%code") || in.sees("%union")) return Notation::yacc;
    const bool has_name = !in.take_while(is_word_character).empty();
    in.take_while(is_space);
    if (has_name && in.peek() == ':') return Notation::yacc;
    if (has_name) in = Scanner(text, in.offset() - 1);
  }
  return Notation::arrows;
}

}  // namespace

std::string_view name_of(Notation notation) { return notation == Notation::yacc ? "yacc" : "arrows"; }

Reading read_grammar(std::string_view bytes, const ReadOptions& /*options*/) {
  if (bytes.size() > max_grammar_bytes) {
    throw Stopped(Stopped::Reason::size, "the grammar is larger than the limit of 16 MB");
  }
  Reading reading;
  reading.source = Source(decode_text(bytes));
  const std::string& text = reading.source.text();
  reading.notation = detect_notation(text);
  const auto read = reading.notation == Notation::yacc ? read_yacc : read_arrows;
  if (auto grammar = finish_grammar(read(text, reading.diagnostics), reading.diagnostics)) {
    reading.grammar = std::make_shared<const Grammar>(std::move(*grammar));
  }
  return reading;
}

}  // namespace lrlab
