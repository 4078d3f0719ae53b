#include "grammar/draft.hpp"

#include "support/text.hpp"

namespace lrlab {
namespace {

std::string spelling(std::string_view text, Draft::Quoting quoting) { return cat(static_cast<char>(quoting), text); }

}  // namespace

Symbol Draft::mention(std::string_view text, Quoting quoting, Span span) {
  const auto [entry, is_new] = by_spelling_.try_emplace(spelling(text, quoting), Symbol{names.size()});
  if (is_new) {
    Name name;
    name.text = text;
    name.quoting = quoting;
    name.span = span;
    name.is_token = quoting != Quoting::bare;
    names.add(std::move(name));
  }
  return entry->second;
}

Symbol Draft::find(std::string_view text, Quoting quoting) const {
  const auto entry = by_spelling_.find(spelling(text, quoting));
  return entry == by_spelling_.end() ? none<Symbol> : entry->second;
}

bool Draft::give_name(Symbol symbol, const std::string& text) {
  names[symbol].text = text;
  return by_spelling_.try_emplace(spelling(text, Quoting::bare), symbol).second;
}

void Draft::declare_precedence(Symbol symbol, Precedence precedence, Span span, Diagnostics& diagnostics) {
  Name& name = names[symbol];
  if (name.precedence.level != 0) {
    diagnostics.error(span, cat("`", name.text, "` has a precedence already"),
                      "List it in one precedence line only; use %prec to give a rule another.");
  }
  name.precedence = precedence;
  name.is_token = true;
}

std::optional<Associativity> associativity_of(std::string_view directive) {
  if (directive == "%left") return Associativity::left;
  if (directive == "%right") return Associativity::right;
  if (directive == "%nonassoc" || directive == "%binary") return Associativity::nonassoc;
  if (directive == "%precedence") return Associativity::undeclared;
  return std::nullopt;
}

}  // namespace lrlab
