// No exception crosses into JavaScript: a call that fails returns nothing, and leaves a failure for core.ts to throw.
#pragma once

#include <emscripten/bind.h>

#include "table/construction.hpp"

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

/// Call it in a catch block.
void note_failure();
BuildOptions build_options(const emscripten::val& options);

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

/// A method becomes a function whose first argument is the object.
template <auto Function>
void expose(const char* name) {
  emscripten::function(name, guard<Function>(Function));
}

}  // namespace lrlab
