#pragma once

#include <string>
#include <string_view>

namespace lrlab {

/// A small grammar that is in the class `lr0`, `slr`, `lalr`, `lr1` or `lr2` and in no weaker one. Links carry the
/// seed, so a class and a seed must give the same text in every release. Throws `std::invalid_argument` for another
/// class.
std::string exercise_grammar(std::string_view class_name, uint32_t seed);

}  // namespace lrlab
