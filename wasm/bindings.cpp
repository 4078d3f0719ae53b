// Binds the views of src/view to JavaScript. No exception crosses over: a call that fails returns nothing and leaves a
// failure for api.ts to collect and throw.
#include <emscripten/bind.h>
#include <emscripten/heap.h>

#include <array>

#include "view/explanation_view.hpp"
#include "view/grammar_view.hpp"
#include "view/parse_view.hpp"
#include "view/table_view.hpp"
#include "view/trace_view.hpp"
#include "view/view.hpp"

/// Lets a bound function take an array of numbers.
template <>
struct emscripten::internal::TypeID<const std::vector<uint32_t>&> : TypeID<val> {};
template <>
struct emscripten::internal::BindingType<std::vector<uint32_t>> {
  using WireType = BindingType<val>::WireType;
  static std::vector<uint32_t> fromWireType(WireType value) {
    return vecFromJSArray<uint32_t>(BindingType<val>::fromWireType(value));
  }
};

namespace lrlab {
namespace {

using emscripten::val;

std::string pending_failure;

std::string take_failure() { return std::exchange(pending_failure, {}); }

void fail(std::string_view reason, std::string_view message) {
  pending_failure = json_object([&](Json& json) { json.field("reason", reason).field("message", message); });
}

/// Call it in a catch block.
void note_failure() {
  try {
    throw;
  } catch (const Stopped& stopped) {
    constexpr std::array reasons{"states", "memory", "size", "cancelled"};
    fail(reasons.at(raw(stopped.reason())), stopped.what());
  } catch (const std::bad_alloc&) {
    fail("size", "the memory that WebAssembly can have is used up");
  } catch (const std::exception& error) {
    fail("usage", error.what());
  }
}

template <auto Function, class Result, class... Arguments>
Result call_guarded(Arguments... arguments) {
  try {
    return std::invoke(Function, std::forward<Arguments>(arguments)...);
  } catch (...) {
    note_failure();
    return {};
  }
}

template <auto Function, class Result, class... Arguments>
constexpr auto guard(Result (* /*function*/)(Arguments...)) {
  return &call_guarded<Function, Result, Arguments...>;
}
template <auto Function, class Result, class View, class... Arguments>
constexpr auto guard(Result (View::* /*method*/)(Arguments...)) {
  return &call_guarded<Function, Result, View&, Arguments...>;
}
template <auto Function, class Result, class View, class... Arguments>
constexpr auto guard(Result (View::* /*method*/)(Arguments...) const) {
  return &call_guarded<Function, Result, View&, Arguments...>;
}
template <auto Function>
constexpr auto guarded = guard<Function>(Function);

std::string decode(const std::string& bytes) { return decode_text(bytes); }
double memory_size() { return static_cast<double>(emscripten_get_heap_size()); }

std::unique_ptr<GrammarView> read(const std::string& text) { return std::make_unique<GrammarView>(text); }

BuildOptions build_options(const val& options) {
  const auto name = options["method"].as<std::string>();
  const Method* method = find_method(name);
  if (method == nullptr && !name.empty()) throw std::invalid_argument(cat("there is no method `", name, "`"));
  const Limits limits{options["maxStates"].as<uint32_t>(), static_cast<uint64_t>(options["maxMemory"].as<double>())};
  return {method, options["k"].as<uint32_t>(), limits,
          [report = options["report"]](const Progress& progress) mutable {
            return report(progress.states, static_cast<double>(progress.memory)).as<bool>();
          },
          options["mergeNodes"].as<bool>()};
}

std::unique_ptr<TableView> build(GrammarView& grammar, const val& options) {
  return std::make_unique<TableView>(grammar.reading(), build_table(grammar.grammar(), build_options(options)));
}

std::unique_ptr<TraceView> build_traced(GrammarView& grammar, const val& options) {
  return std::make_unique<TraceView>(trace_table(grammar.grammar(), build_options(options)));
}

std::unique_ptr<ParseView> run_parser(TableView& table, const std::string& input, bool record_steps, bool dense,
                                      const val& choices) {
  std::vector<Choice> list;
  for (const val& choice : emscripten::vecFromJSArray<val>(choices)) {
    list.push_back({choice["step"].as<uint32_t>(), choice["action"].as<uint32_t>()});
  }
  return std::make_unique<ParseView>(table.table(), input, record_steps, dense, std::move(list));
}

std::unique_ptr<ExplanationView> explain(TableView& table) {
  return std::make_unique<ExplanationView>(table.reading(), table.table());
}

std::unique_ptr<ClassificationView> classify(GrammarView& grammar, const val& options) {
  const BuildOptions settings = build_options(options);
  return std::make_unique<ClassificationView>(grammar.grammar(), std::clamp(settings.k, 1U, largest_k),
                                              settings.limits);
}

std::string compare_tables(TableView& table, const val& options) {
  return comparison_json(*table.table(), build_table(table.reading()->grammar, build_options(options)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(lrlab) {
  using emscripten::class_;
  using emscripten::function;

  function("takeFailure", take_failure);
  function("memorySize", memory_size);
  function("methods", methods_json);
  function("decode", guarded<decode>);
  function("read", guarded<read>);

  class_<GrammarView>("GrammarView")
      .function("describe", guarded<&GrammarView::describe>)
      .function("sets", guarded<&GrammarView::sets>)
      .function("writeSets", guarded<&GrammarView::write_sets>)
      .function("build", guarded<build>)
      .function("why", guarded<&GrammarView::why>)
      .function("classify", guarded<classify>)
      .function("trace", guarded<build_traced>);

  class_<ExplanationView>("ExplanationView")
      .function("advance", guarded<&ExplanationView::advance>)
      .function("groups", guarded<&ExplanationView::groups>)
      .function("find", guarded<&ExplanationView::find>)
      .function("counterexample", guarded<&ExplanationView::counterexample>)
      .function("cures", guarded<&ExplanationView::cures>)
      .function("write", guarded<&ExplanationView::write>);

  class_<ClassificationView>("ClassificationView")
      .function("advance", guarded<&ClassificationView::advance>)
      .function("write", guarded<&ClassificationView::write>);

  class_<TraceView>("TraceView")
      .function("describe", guarded<&TraceView::describe>)
      .function("graph", guarded<&TraceView::graph>)
      .function("frame", guarded<&TraceView::frame>)
      .function("seek", guarded<&TraceView::seek>)
      .function("write", guarded<&TraceView::write>);

  class_<TableView>("TableView")
      .function("describe", guarded<&TableView::describe>)
      .function("columns", guarded<&TableView::columns>)
      .function("cells", guarded<&TableView::cells>)
      .function("denseSize", guarded<&TableView::dense_size>)
      .function("denseOffset", guarded<&TableView::dense_offset>)
      .function("denseRows", guarded<&TableView::dense_rows>)
      .function("contests", guarded<&TableView::contests>)
      .function("state", guarded<&TableView::state>)
      .function("predecessors", guarded<&TableView::predecessors>)
      .function("search", guarded<&TableView::search>)
      .function("write", guarded<&TableView::write>)
      .function("whyCell", guarded<&TableView::why_cell>)
      .function("whyLookahead", guarded<&TableView::why_lookahead>)
      .function("explain", guarded<explain>)
      .function("compare", guarded<compare_tables>)
      .function("parse", guarded<run_parser>);

  class_<ParseView>("ParseView")
      .function("describe", guarded<&ParseView::describe>)
      .function("steps", guarded<&ParseView::steps>)
      .function("forest", guarded<&ParseView::forest>)
      .function("write", guarded<&ParseView::write>);
}

}  // namespace lrlab
