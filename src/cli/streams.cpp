#include "cli/streams.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace lrlab::cli {
namespace {

[[noreturn]] void fail(const std::string& attempt) { throw std::system_error(errno, std::generic_category(), attempt); }

bool put(std::string_view text, FILE* stream) {
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

}  // namespace

std::string read_file(const std::string& path, size_t most) {
  const std::unique_ptr<FILE, int (*)(FILE*)> opened(path == "-" ? nullptr : std::fopen(path.c_str(), "rb"),
                                                     std::fclose);
  FILE* const file = path == "-" ? stdin : opened.get();
  if (file == nullptr) fail(cat("cannot read ", path));
  std::string bytes;
  std::array<char, 1 << 16> piece{};
  while (bytes.size() < most && std::feof(file) == 0) {
    bytes.append(piece.data(), std::fread(piece.data(), 1, piece.size(), file));
    if (std::ferror(file) != 0) fail(cat("cannot read ", path));
  }
  return bytes;
}

Output standard_output() {
  return Output([](std::string_view text) {
    if (!put(text, stdout)) fail("cannot write the result");
  });
}

Output standard_error() {
  return Output([](std::string_view text) { put(text, stderr); });
}

void complain(std::string_view line) { put(cat(line, '\n'), stderr); }

}  // namespace lrlab::cli
