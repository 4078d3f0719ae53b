#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lrlab {

/// A file's bytes as UTF-8 with line feeds. It takes UTF-8 and UTF-16, with or without a byte-order mark, and reads
/// whatever is neither as Windows-1252.
std::string decode_text(std::string_view bytes);
/// Whether `decode_text` has to guess at Windows-1252.
bool is_in_code_page(std::string_view bytes);

/// A text that can turn byte offsets into the places that people and editors use.
class Source {
 public:
  struct Place {
    uint32_t line;    ///< from 1
    uint32_t column;  ///< from 1, in code points
  };

  Source() : Source("") {}
  explicit Source(std::string utf8);

  const std::string& text() const { return text_; }
  Place place(uint32_t offset) const;
  /// The offset in UTF-16 code units, as JavaScript counts.
  uint32_t utf16_offset(uint32_t offset) const;
  /// The offset at which the line around `offset` begins, and that of its end.
  uint32_t line_begin(uint32_t offset) const;
  uint32_t line_end(uint32_t offset) const;

 private:
  static constexpr uint32_t stride = 256;

  std::string text_;
  std::vector<uint32_t> line_begins_{0};
  std::vector<uint32_t> utf16_offsets_;  ///< of every `stride`th byte
};

}  // namespace lrlab
