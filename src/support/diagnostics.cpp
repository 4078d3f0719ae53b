#include "support/diagnostics.hpp"

#include <algorithm>
#include <tuple>

namespace lrlab {

std::vector<Diagnostic> Diagnostics::sorted() const {
  const auto rank = [](const Diagnostic& diagnostic) { return std::tuple(diagnostic.severity, diagnostic.span.begin); };
  std::vector<Diagnostic> result;
  for (const Diagnostic& diagnostic : list_) {
    const auto is_later = [&](const Diagnostic& other) { return rank(other) > rank(diagnostic); };
    result.insert(std::find_if(result.begin(), result.end(), is_later), diagnostic);
  }
  return result;
}

}  // namespace lrlab
