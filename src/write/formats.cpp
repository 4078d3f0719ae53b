#include "write/formats.hpp"

#include <array>

#include "write/exports.hpp"
#include "write/grammar.hpp"
#include "write/parse.hpp"
#include "write/sets.hpp"
#include "write/table.hpp"
#include "write/trace.hpp"

namespace lrlab {

std::span<const Format<const Table>> table_formats() {
  using F = Format<const Table>;
  static constexpr std::array formats{
      F{"text", write_table_text},         F{"states", write_table_states}, F{"summary", write_table_summary},
      F{"json", write_table_json},         F{"dense", write_table_dense},   F{"csv", write_table_csv},
      F{"markdown", write_table_markdown}, F{"html", write_table_html},     F{"latex", write_table_latex},
      F{"items-latex", write_items_latex}, F{"dot", write_automaton_dot},   F{"prt", write_table_prt},
      F{"cpp", write_parser_cpp},          F{"js", write_parser_js}};
  return formats;
}

std::span<const Format<const Parse>> parse_formats() {
  using F = Format<const Parse>;
  static constexpr std::array formats{F{"text", write_parse_text},       F{"two-stack", write_parse_two_stacks},
                                      F{"summary", write_parse_summary}, F{"json", write_parse_json},
                                      F{"latex", write_parse_latex},     F{"tree-latex", write_tree_latex},
                                      F{"dot", write_tree_dot}};
  return formats;
}

std::span<const Format<Workspace>> sets_formats() {
  using F = Format<Workspace>;
  static constexpr std::array formats{F{"text", write_sets_text}, F{"json", write_sets_json}};
  return formats;
}

std::span<const Format<const Construction>> trace_formats() {
  using F = Format<const Construction>;
  static constexpr std::array formats{F{"text", write_trace_text}, F{"json", write_trace_json},
                                      F{"latex", write_trace_latex}};
  return formats;
}

std::span<const Format<const Report>> report_formats() {
  using F = Format<const Report>;
  static constexpr std::array formats{F{"text", write_report_text}, F{"json", write_report_json}};
  return formats;
}

std::span<const Format<const Classification>> classification_formats() {
  using F = Format<const Classification>;
  static constexpr std::array formats{F{"text", write_classification_text}, F{"json", write_classification_json}};
  return formats;
}

std::span<const Format<const Grammar>> grammar_formats() {
  using F = Format<const Grammar>;
  static constexpr std::array formats{F{"text", write_grammar_arrows}, F{"arrows", write_grammar_arrows},
                                      F{"yacc", write_grammar_yacc}, F{"json", write_grammar_json}};
  return formats;
}

std::span<const Format<const Ll1Report>> ll1_formats() {
  using F = Format<const Ll1Report>;
  static constexpr std::array formats{F{"text", write_ll1_text}, F{"json", write_ll1_json}};
  return formats;
}

}  // namespace lrlab
