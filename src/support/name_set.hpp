#pragma once

#include <string_view>

#include "support/interner.hpp"

namespace lrlab {

/// A set of strings in two flat arrays, which a large grammar fills several times as fast as one node a string.
class NameSet {
 public:
  /// False if it was there already.
  bool insert(std::string_view name) { return names_.intern(name).is_new; }
  /// How many names were inserted before this one, or `none`.
  uint32_t place_of(std::string_view name) const { return names_.find(name); }
  bool contains(std::string_view name) const { return place_of(name) != none<uint32_t>; }

 private:
  Interner<uint32_t, char> names_;
};

}  // namespace lrlab
