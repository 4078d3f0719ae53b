#pragma once

#include <memory>
#include <string_view>

#include "grammar/grammar.hpp"
#include "read/notation.hpp"
#include "support/budget.hpp"
#include "support/source.hpp"

namespace lrlab {

inline constexpr uint64_t max_grammar_bytes = 16 * megabyte;

struct ReadOptions {
  std::optional<Notation> notation;  ///< overrules detection
};

struct Reading {
  ReadOptions options;
  Source source;  ///< the decoded text, into which all spans point
  Notation notation = Notation::arrows;
  bool is_from_link = false;  ///< the text was a Grammophone link, and `source` is what it held
  Diagnostics diagnostics;
  std::shared_ptr<const Grammar> grammar;  ///< null if there are errors
};

/// Reads a grammar file in any notation and encoding. Throws `Stopped` for one beyond `max_grammar_bytes`.
Reading read_grammar(std::string_view bytes, const ReadOptions& options = {});

}  // namespace lrlab
