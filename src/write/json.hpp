#pragma once

#include <string_view>
#include <type_traits>

#include "write/output.hpp"

namespace lrlab {

/// Writes JSON as it goes. A library that builds a document first would hold a million-row table twice and recurse as
/// deep as a parse tree.
class Json {
 public:
  explicit Json(Output& out) : out_(out) {}

  Json& open_object() { return open("{"); }
  Json& close_object() { return close("}"); }
  Json& open_array() { return open("["); }
  Json& close_array() { return close("]"); }
  Json& key(std::string_view name);
  Json& null() { return plain("null"); }

  /// Text, a boolean, a natural number, an index, or a range of those.
  template <class T>
  Json& value(const T& value) {
    if constexpr (std::is_same_v<T, bool>) {
      return plain(value ? "true" : "false");
    } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
      return number(static_cast<uint64_t>(value));
    } else if constexpr (std::is_convertible_v<T, std::string_view>) {
      return string(value);
    } else {
      return array(value, [&](const auto& element) { this->value(element); });
    }
  }
  template <class T>
  Json& field(std::string_view name, const T& content) {
    return key(name).value(content);
  }

  /// An array of what `write` writes for each element.
  template <class Range, class Write>
  Json& array(const Range& range, Write write) {
    open_array();
    for (const auto& element : range) write(element);
    return close_array();
  }
  /// An array of objects, whose fields `write` writes.
  template <class Range, class Write>
  Json& objects(const Range& range, Write write) {
    return array(range, [&](const auto& element) {
      open_object();
      write(element);
      close_object();
    });
  }

 private:
  Json& open(std::string_view bracket);
  Json& close(std::string_view bracket);
  Json& plain(std::string_view text);
  Json& number(uint64_t number);
  Json& string(std::string_view text);

  Output& out_;
  bool needs_comma_ = false;
};

/// Writes a whole result: an object with the format's version and the fields that `write` writes.
template <class Write>
void write_json_document(Output& out, Write write) {
  Json json(out);
  json.open_object().field("version", 1U);
  write(json);
  json.close_object();
  out.line("");
}

}  // namespace lrlab
