#include "write/output.hpp"

#include <algorithm>
#include <utility>

namespace lrlab {

void Output::write(std::string_view text) {
  constexpr size_t piece = 1 << 16;
  text_ += text;
  if (sink_ && text_.size() >= piece) finish();
}

std::string Output::finish() {
  if (!sink_) return std::exchange(text_, {});
  sink_(text_);
  text_.clear();
  return {};
}

std::vector<uint32_t> column_widths(std::span<const TextRow> rows) {
  constexpr uint32_t widest = 100;  // a longer cell pushes its neighbours aside, not every row's
  std::vector<uint32_t> widths;
  for (const TextRow& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], std::min(widest, count_code_points(row[i])));
  }
  return widths;
}

void write_row(Output& out, const TextRow& row, std::span<const uint32_t> widths, std::string_view indent) {
  std::string line(indent);
  for (size_t i = 0; i < row.size(); ++i) line += cat(padded(row[i], widths[i]), "  ");
  line.erase(line.find_last_not_of(' ') + 1);
  out.line(line);
}

void write_aligned(Output& out, std::span<const TextRow> rows, std::string_view indent) {
  const std::vector<uint32_t> widths = column_widths(rows);
  for (const TextRow& row : rows) write_row(out, row, widths, indent);
}

}  // namespace lrlab
