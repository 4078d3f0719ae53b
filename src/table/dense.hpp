#pragma once

#include <vector>

#include "table/table.hpp"

namespace lrlab {

/// A row of the dense table.
struct DenseRow {
  State state;
  Word key;
  Action action;
};

/// One state's rows: the chosen action of each cell. An error has no row, unless a shorter key would take its place.
std::vector<DenseRow> dense_rows(const Table& table, State state);

/// The table as one list of rows, sorted by state and key, and searched by bisection.
class DenseTable {
 public:
  explicit DenseTable(const Table& table);

  std::span<const DenseRow> rows() const { return rows_; }
  Action action(State state, Word key) const;

 private:
  const Words& words_;
  std::vector<DenseRow> rows_;
};

/// Where each state's rows begin in the dense table, and then the count of all rows; found without making the rows.
std::vector<uint32_t> dense_offsets(const Table& table);

}  // namespace lrlab
