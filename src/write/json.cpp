#include "write/json.hpp"

namespace lrlab {

Json& Json::plain(std::string_view text) {
  if (needs_comma_) out_.write(",");
  out_.write(text);
  needs_comma_ = true;
  return *this;
}

Json& Json::open(std::string_view bracket) {
  plain(bracket);
  needs_comma_ = false;
  return *this;
}

Json& Json::close(std::string_view bracket) {
  out_.write(bracket);
  needs_comma_ = true;
  return *this;
}

Json& Json::key(std::string_view name) {
  string(name);
  out_.write(":");
  needs_comma_ = false;
  return *this;
}

Json& Json::number(uint64_t number) { return plain(std::to_string(number)); }

Json& Json::string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ') {
      quoted += cat("\\u00", "01"[byte / 16], "0123456789abcdef"[byte % 16]);
      continue;
    }
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
  }
  quoted += '"';
  return plain(quoted);
}

}  // namespace lrlab
