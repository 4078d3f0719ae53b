// Lines that mean the same in every notation. After `//` they are comments to other tools, so a yacc file can have
// them.
//
//   %pattern NUM /[0-9]+/     or  %token NUM /[0-9]+/
//   %skip /\s+/
//   %name T1 "any text" "an alias"
//   %notation letters
#pragma once

#include <optional>

#include "grammar/draft.hpp"
#include "read/notation.hpp"
#include "support/scanner.hpp"

namespace lrlab {

class SideNotes {
 public:
  /// Takes these lines out of `text`, and leaves spaces in their place.
  SideNotes(std::string& text, Diagnostics& diagnostics);

  std::optional<Notation> notation() const { return notation_; }
  void apply(Draft& draft) const;

 private:
  struct Note {
    std::string symbol;  ///< empty for %skip
    Span symbol_span;
    std::string value;
    Span span;
    std::string alias = {};
  };

  bool read_line(Scanner& in);

  Diagnostics& diagnostics_;
  std::optional<Notation> notation_;
  std::vector<Note> patterns_;
  std::vector<Note> names_;
};

}  // namespace lrlab
