#pragma once

#include <memory>
#include <string>

#include "build/workspace.hpp"
#include "read/read.hpp"

namespace lrlab {

std::string methods_json();

class GrammarView {
 public:
  explicit GrammarView(const std::string& text) : reading_(read_grammar(text)) {}

  /// Throws `std::invalid_argument` if the text has errors.
  const std::shared_ptr<const Grammar>& grammar() const;

  /// The notation, the diagnostics, and the symbols and rules if there are no errors.
  std::string describe() const;
  /// Nullable, FIRST and FOLLOW for a window of the nonterminals after `$accept`.
  std::string sets(uint32_t k, uint32_t from, uint32_t count, uint32_t most_words);
  std::string write_sets(uint32_t k, const std::string& format);

 private:
  Workspace& workspace(uint32_t k);

  Reading reading_;
  std::unique_ptr<Workspace> workspace_;
};

}  // namespace lrlab
