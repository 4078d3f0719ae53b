// Each transformation keeps the language.
#pragma once

#include <memory>

#include "grammar/grammar.hpp"

namespace lrlab {

struct Transformation {
  std::string_view name;
  /// Only `inline` looks at the symbol's name. Throws `std::invalid_argument` if that is no fit one.
  std::shared_ptr<const Grammar> (*apply)(const Grammar& grammar, std::string_view symbol);
};

std::span<const Transformation> transformations();
/// Throws `std::invalid_argument` for an unknown name.
std::shared_ptr<const Grammar> transform(const Grammar& grammar, std::string_view name, std::string_view symbol);

/// Those that are not the start symbol, and not in a rule of their own.
std::vector<Symbol> inlinable_symbols(const Grammar& grammar);

}  // namespace lrlab
