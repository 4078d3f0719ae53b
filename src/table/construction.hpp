#pragma once

#include "table/table.hpp"

namespace lrlab {

struct BuildOptions {
  const Method* method = nullptr;  ///< null for the grammar's default
  uint32_t k = 1;
  Limits limits = {};
  ProgressHandler on_progress = {};
  bool merges_nodes = false;  ///< for the two-stack methods
};

/// Throws `Stopped` at a limit or when cancelled, and `std::invalid_argument` for a k that the method does not take.
Table build_table(std::shared_ptr<const Grammar> grammar, const BuildOptions& options = {});

/// A table with the record of its making. The trace counts against the memory limit.
struct Construction {
  Table table;
  Trace trace;
};

Construction trace_table(std::shared_ptr<const Grammar> grammar, const BuildOptions& options = {});

/// Throws `std::invalid_argument` if the method does not take these options.
void check_options(const Method& method, const BuildOptions& options);

}  // namespace lrlab
