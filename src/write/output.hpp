#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "support/text.hpp"

namespace lrlab {

/// Text being written. With a sink, it is passed on in pieces, so that a large result is never held whole.
class Output {
 public:
  using Sink = std::function<void(std::string_view)>;

  explicit Output(Sink sink = {}) : sink_(std::move(sink)) {}

  void write(std::string_view text);
  template <class... Parts>
  void line(const Parts&... parts) {
    write(cat(parts..., '\n'));
  }
  /// Passes what is left to the sink; without one, returns all that was written.
  std::string finish();

 private:
  Sink sink_;
  std::string text_;
};

using TextRow = std::vector<std::string>;

/// The width of each column's widest cell.
std::vector<uint32_t> column_widths(std::span<const TextRow> rows);
/// One line of cells, padded to `widths` and two spaces apart.
void write_row(Output& out, const TextRow& row, std::span<const uint32_t> widths, std::string_view indent = "");
void write_aligned(Output& out, std::span<const TextRow> rows, std::string_view indent = "");

}  // namespace lrlab
