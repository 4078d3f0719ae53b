#pragma once

#include <string>

#include "write/output.hpp"

namespace lrlab::cli {

/// The first `most` bytes of a file, or of standard input for `-`. Throws if it cannot be read.
std::string read_file(const std::string& path, size_t most);

/// Throws when a write fails, so that a full disk is not taken for success.
Output standard_output();
Output standard_error();
/// Writes a line to standard error.
void complain(std::string_view line);

}  // namespace lrlab::cli
