// The methods that promise the power of LR(k) at about the size of LALR(k).
#include <catch2/catch.hpp>

#include "reference/earley.hpp"
#include "reference/random_grammars.hpp"

namespace lrlab::test {
namespace {

struct Promise {
  const char* method;
  bool keeps_lalr_size;
};

constexpr std::array promises{Promise{"honalee", true}};

/// Returns whether the grammar is LR(k) without being LALR(k).
bool check_promises(const std::string& text, uint32_t k) {
  INFO("k = " << k << "\n" << text);
  const GrammarPtr grammar = grammar_of(text);
  const bool is_lr = !table_of(grammar, "lr", k).conflicts().any();
  const Table lalr = table_of(grammar, "lalr", k);
  const bool needs_split = is_lr && lalr.conflicts().any();
  const std::vector<Verdict> verdicts = needs_split ? short_inputs(grammar, 8) : std::vector<Verdict>();
  for (const auto& [method, keeps_lalr_size] : promises) {
    if (k > find_method(method)->max_k) continue;
    INFO(method);
    const Table table = table_of(grammar, method, k);
    REQUIRE(table.conflicts().any() == !is_lr);
    const bool is_lalr = !(method == std::string_view("lane") ? table_of(grammar, "lalr") : lalr).conflicts().any();
    if (keeps_lalr_size && is_lalr) REQUIRE(table.states().size() == lalr.states().size());
    check_language(table, verdicts);
  }
  return needs_split;
}

}  // namespace

TEST_CASE("the small LR methods keep their promises on the known cases") {
  for (const auto& row : read_case_rows("classes.tsv")) {
    for (uint32_t k = 1; k <= 3; ++k) {
      check_promises(row.at("grammar"), k);
      const GrammarPtr grammar = grammar_of(row.at("grammar"));
      for (const Promise& promise : promises) {
        const Table table = table_of(grammar, promise.method, std::min(k, find_method(promise.method)->max_k));
        if (!table.conflicts().any()) check_language(table, short_inputs(grammar, 8));
      }
    }
  }
}

TEST_CASE("the small LR methods keep their promises on random grammars") {
  const uint32_t k = GENERATE(1U, 2U, 3U);
  uint32_t needed_splits = 0;
  const uint32_t count = rounds(6000 / k);
  for (uint32_t seed = 0; seed < count; ++seed) {
    needed_splits += check_promises(seed % 4 == 0 ? plain_grammar(seed) : crossed_grammar(seed), k) ? 1U : 0U;
  }
  CHECK(needed_splits >= count / 200);
}

TEST_CASE("at k = 2 a merge can make a shift/reduce conflict, and is refused") {
  CHECK(check_promises("S -> d U y z | e U z ; U -> B | f y ; B -> f", 2));
}

}  // namespace lrlab::test
