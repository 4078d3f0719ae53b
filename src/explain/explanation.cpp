#include "explain/explanation.hpp"

#include <algorithm>

namespace lrlab {
namespace {

template <class T>
void add_sorted(std::vector<T>& list, T value) {
  const auto at = std::lower_bound(list.begin(), list.end(), value);
  if (at == list.end() || *at != value) list.insert(at, value);
}

template <class T>
Phrase listed_marks(const std::vector<T>& things, std::string_view conjunction, size_t most) {
  std::vector<Phrase> marks;
  for (const T thing : things) marks.push_back(mark(thing));
  return list_of(marks, conjunction, most);
}

/// Operators: a finished `... E` could end here, or its `E` could go on as `E op ...`.
/// Dangling: a finished `if e then S` could go on as `if e then S else S`.
ConflictGroup::Pattern pattern_of(const Grammar& grammar, RuleId reduced, std::span<const Item> shifted) {
  const auto rhs = grammar.rhs(reduced);
  if (shifted.empty() || rhs.size() < 2 || grammar.is_terminal(rhs.back())) return ConflictGroup::Pattern::other;
  const auto shares_operand = [&](Item item) { return continues_operand(grammar, reduced, item); };
  const auto continues_rule = [&](Item item) {
    return grammar.dot(item) == rhs.size() && grammar.lhs_of(item) == grammar.rule(reduced).lhs;
  };
  if (std::any_of(shifted.begin(), shifted.end(), continues_rule)) return ConflictGroup::Pattern::dangling;
  return std::any_of(shifted.begin(), shifted.end(), shares_operand) ? ConflictGroup::Pattern::operators
                                                                     : ConflictGroup::Pattern::other;
}

std::shared_ptr<const Table> lr_table_for(const std::shared_ptr<const Table>& table) {
  if (!table->is_two_stack()) return table;
  return std::make_shared<const Table>(build_table(table->workspace().shared_grammar(), {find_method("ielr")}));
}

}  // namespace

Explanation::Explanation(std::shared_ptr<const Table> table)
    : asked_(std::move(table)),
      table_(lr_table_for(asked_)),
      diagnostician_(*table_),
      conflicts_(conflicts_of(*table_)) {
  if (!asked_->is_two_stack()) return;
  std::vector<RuleId> left;
  for (const Conflict& conflict : conflicts_of(*asked_)) add_sorted(left, conflict.actions[1].rule());
  const auto is_removed = [&](const Conflict& conflict) {
    return !std::binary_search(left.begin(), left.end(), conflict.actions[1].rule());
  };
  if (left.empty() || !std::all_of(conflicts_.begin(), conflicts_.end(), is_removed))
    std::erase_if(conflicts_, is_removed);
}

void Explanation::advance(uint32_t count) {
  constexpr uint64_t cheap_per_search = 500;
  for (uint64_t left = count * cheap_per_search; done_ < total() && left > 0; ++done_) {
    const Diagnosis diagnosis = diagnostician_.diagnose(conflicts_[done_]);
    file(conflicts_[done_], diagnosis);
    left -= std::min(left, diagnosis.kind <= Diagnosis::Kind::slr ? 1 : cheap_per_search);
  }
}

void Explanation::file(const Conflict& conflict, const Diagnosis& diagnosis) {
  const Grammar& grammar = table_->grammar();
  const auto [first, second] = conflict.actions;
  const Symbol token = table_->words().symbols(conflict.key).front();
  const bool shifts = first.kind == Action::Kind::shift;
  const std::vector<Item> shifted =
      shifts ? diagnostician_.atlas().items_before(conflict.state, token) : std::vector<Item>();
  const auto pattern = diagnosis.kind == Diagnosis::Kind::ambiguous ? pattern_of(grammar, second.rule(), shifted)
                                                                    : ConflictGroup::Pattern::other;
  // Conflicts share a cause if they reduce by the same rule or shift by the same item. The rules of one nonterminal
  // count as one where they want the same cure: all its operators, or all its optional tails.
  const bool is_by_lhs = pattern != ConflictGroup::Pattern::other || diagnosis.kind <= Diagnosis::Kind::slr || !shifts;
  const auto subject = [&](Action action) { return is_by_lhs ? raw(grammar.rule(action.rule()).lhs) : action.number; };
  const auto cause = [&](uint32_t a, uint32_t b) {
    const uint32_t id = causes_.intern(std::array{raw(diagnosis.kind), raw(pattern), a, b}).id;
    group_of_cause_.resize(causes_.size(), none<uint32_t>);
    return id;
  };
  const uint32_t by_rule = cause(shifts ? none<uint32_t> : subject(first), subject(second));
  const uint32_t by_item = is_by_lhs ? by_rule : cause(raw(shifted.front()), none<uint32_t>);
  const uint32_t index = std::min({group_of_cause_[by_rule], group_of_cause_[by_item], size32(groups_)});
  group_of_cause_[by_rule] = group_of_cause_[by_item] = index;
  if (index == groups_.size()) groups_.push_back({pattern, diagnosis});

  ConflictGroup& group = groups_[index];
  group.diagnosis.k = diagnosis.kind == Diagnosis::Kind::lookahead ? std::max(group.diagnosis.k, diagnosis.k)
                                                                   : std::min(group.diagnosis.k, diagnosis.k);
  if (diagnosis.two_stack != group.diagnosis.two_stack && diagnosis.kind != Diagnosis::Kind::two_stack)
    group.diagnosis.two_stack = nullptr;
  group.conflicts.push_back(conflict);
  if (!shifts) add_sorted(group.reduced, first.rule());
  add_sorted(group.reduced, second.rule());
  add_sorted(group.tokens, token);
  for (const Item item : shifted) add_sorted(group.shifted, item);
}

Phrase Explanation::title(const ConflictGroup& group) const {
  const Phrase lhs = mark(table_->grammar().rule(group.reduced.front()).lhs);
  const Phrase tokens = listed_marks(group.tokens, "or", 5);
  if (group.pattern == ConflictGroup::Pattern::operators)
    return cat("Nothing says how ", listed_marks(group.tokens, "and", 5), " group", group.tokens.size() == 1 ? "s" : "",
               " in ", lhs);
  if (group.pattern == ConflictGroup::Pattern::dangling)
    return cat("A dangling ", tokens, " could belong to an inner or an outer ", lhs);
  if (group.shifted.empty()) return cat("Before ", tokens, ", reduce by ", listed_marks(group.reduced, "or", 3), "?");
  return cat("Before ", tokens, ", reduce by ", listed_marks(group.reduced, "or", 2), ", or shift?");
}

Phrase Explanation::finding(const ConflictGroup& group) const {
  const Diagnosis& diagnosis = group.diagnosis;
  const Phrase two_stacks = "A two-stack parser puts the decision off, and has no conflict on these rules.";
  const Phrase not_enough = diagnosis.k > 1
                                ? cat("Even ", diagnosis.k, " tokens of lookahead do not tell the actions apart")
                                : "One token does not tell the actions apart";
  switch (diagnosis.kind) {
    case Diagnosis::Kind::lr0:
      return "This is an artefact of LR(0), which reduces without looking ahead. The token is not in the FOLLOW set of "
             "the rule's left side, so SLR(1) does not reduce on it.";
    case Diagnosis::Kind::slr:
      return "This is an artefact of FOLLOW sets. The token can follow the rule's left side somewhere in the grammar, "
             "but never in this state, as LALR(1) knows.";
    case Diagnosis::Kind::merging:
      return "This is an artefact of merging states. Each action is right after some prefix, but no prefix allows "
             "both; the state has forgotten which it came by.";
    case Diagnosis::Kind::lookahead:
      return cat("It takes ", diagnosis.k, " tokens of lookahead to tell the actions apart; fewer do not.",
                 diagnosis.two_stack != nullptr ? cat(" ", two_stacks) : "");
    case Diagnosis::Kind::two_stack:
      return cat(not_enough, ". ", two_stacks);
    case Diagnosis::Kind::ambiguous:
      return "The grammar is ambiguous here: one sentence has two trees. No method can remove this conflict; change "
             "the rules, or declare which reading wins.";
    case Diagnosis::Kind::undecided:
      break;
  }
  return cat("This was not decided within the budget. ", not_enough,
             ", and no ambiguity was found; there may still be one.");
}

MethodCure Explanation::method_cure(const ConflictGroup& group) const {
  switch (group.diagnosis.kind) {
    case Diagnosis::Kind::lr0:
      return {find_method("slr")};
    case Diagnosis::Kind::slr:
      return {find_method("lalr")};
    case Diagnosis::Kind::merging:
      return {find_method(table_->k() > 1 ? "honalee" : "ielr"), table_->k()};
    case Diagnosis::Kind::lookahead:
      return {find_method("lane"), group.diagnosis.k};
    default:
      return {group.diagnosis.two_stack};
  }
}

Phrase caption_of(const Counterexample& counterexample, std::span<const Symbol> lookahead) {
  const Phrase ahead = mark(lookahead);
  const Example& first = counterexample.examples[0];
  switch (counterexample.kind) {
    case Counterexample::Kind::unifying:
      return cat("One ", mark(first.tree[first.focus].symbol), " with two trees. They part at the dot.");
    case Counterexample::Kind::same_prefix:
      return cat("Two sentences with the same stack and ", ahead, " ahead, one for each action.");
    case Counterexample::Kind::different_prefixes:
      return cat("Two sentences with ", ahead,
                 " ahead, one for each action. Their stacks differ, but lead to the same state.");
    case Counterexample::Kind::spurious:
      break;
  }
  const bool has_one = counterexample.has_lookahead[0] || counterexample.has_lookahead[1];
  return cat(has_one ? "Only one action is" : "Neither action is", " ever right here with ", ahead,
             " ahead. Each sentence shows what really follows its action.");
}

bool continues_operand(const Grammar& grammar, RuleId reduced, Item shifted) {
  return grammar.dot(shifted) == 1 && grammar.rhs(grammar.rule_of(shifted))[0] == grammar.rhs(reduced).back();
}

}  // namespace lrlab
