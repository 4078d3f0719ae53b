#include "parse/tree.hpp"
#include "write/parse.hpp"
#include "write/spelling.hpp"

namespace lrlab {
namespace {

void write_verdict(Json& json, const Parse& parse) {
  const Grammar& grammar = parse.machine.table().grammar();
  const auto write_error = [&](const SyntaxError& error) {
    json.field("token", error.token).field("expected", names_of(grammar, error.expected));
  };
  json.field("accepted", parse.accepted());
  if (parse.outcome == Parse::Outcome::loops) {
    json.key("error").open_object();
    write_error({parse.last.position, {}});
    json.field("loops", true).close_object();
  } else if (!parse.accepted()) {
    json.key("error").open_object();
    write_error(parse.errors.front());
    json.close_object();
  }
  json.key("errors").objects(parse.errors, write_error);
}

void write_tree_json(Json& json, const Parse& parse) {
  const Machine& machine = parse.machine;
  const auto enter = [&](NodeId id, uint32_t /*depth*/, bool /*is_last_child*/) {
    const Node& node = machine.node(id);
    json.open_object().field("symbol", machine.table().grammar().name(node.symbol));
    json.field(node.is_leaf() ? "token" : "rule", node.origin);
    if (const std::string_view text = parse.lexeme(node); !text.empty()) json.field("text", text);
    if (!node.is_leaf()) json.key("children").open_array();
  };
  walk_tree(machine, parse.root(), enter, [&](NodeId id) {
    if (!machine.node(id).is_leaf()) json.close_array();
    json.close_object();
  });
}

}  // namespace

void write_step_action_fields(Json& json, const Step& step) {
  if (step.kind == Step::Kind::act || step.kind == Step::Kind::fail) {
    write_action_fields(json, step.decision.action);
  } else {
    json.field("do", step.kind == Step::Kind::pop       ? "pop"
                     : step.kind == Step::Kind::discard ? "discard"
                                                        : "insert-error");
  }
}

void write_parse_summary(Output& out, const Parse& parse) {
  write_json_document(out, [&](Json& json) {
    write_verdict(json, parse);
    json.field("tokens", parse.tokens.size() - 1).field("steps", parse.step_count);
  });
}

void write_parse_json(Output& out, const Parse& parse) {
  const Table& table = parse.machine.table();
  write_json_document(out, [&](Json& json) {
    write_verdict(json, parse);
    json.field("reductions", parse.reductions);
    json.key("steps").objects(parse.steps, [&](const Step& step) {
      json.field("from", parse.machine.state(step.before)).field("token", step.before.position);
      if (step.decision.key != none<Word>) {
        json.field("on", names_of(table.grammar(), table.words().symbols(step.decision.key)));
      }
      write_step_action_fields(json, step);
    });
    json.key("tree");
    parse.accepted() ? write_tree_json(json, parse) : static_cast<void>(json.null());
  });
}

}  // namespace lrlab
