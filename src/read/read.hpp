#pragma once

#include <memory>
#include <string_view>

#include "grammar/grammar.hpp"
#include "support/budget.hpp"
#include "support/source.hpp"

namespace lrlab {

inline constexpr uint64_t max_grammar_bytes = 16 * megabyte;

enum class Notation { arrows, yacc };

struct ReadOptions {};

struct Reading {
  ReadOptions options;
  Source source;  ///< the decoded text, into which all spans point
  Notation notation = Notation::arrows;
  Diagnostics diagnostics;
  std::shared_ptr<const Grammar> grammar;  ///< null if there are errors
};

std::string_view name_of(Notation notation);

/// Reads a grammar file in any notation and encoding. Throws `Stopped` for one beyond `max_grammar_bytes`.
Reading read_grammar(std::string_view bytes, const ReadOptions& options = {});

}  // namespace lrlab
