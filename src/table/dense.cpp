#include "table/dense.hpp"

#include <algorithm>

namespace lrlab {
namespace {

bool has_row(const Table& table, Word key, Action action) {
  return !action.is_failure() || table.words().symbols(key).size() > 1 || table.automaton().has_defaults;
}

}  // namespace

std::vector<DenseRow> dense_rows(const Table& table, State state) {
  std::vector<DenseRow> rows;
  for (const Word key : table.words().sorted(table.keys(state))) {
    const Action action = table.action(state, key);
    if (has_row(table, key, action)) rows.push_back({state, key, action});
  }
  return rows;
}

DenseTable::DenseTable(const Table& table) : words_(table.words()) {
  for (const State state : table.states()) {
    const std::vector<DenseRow> rows = dense_rows(table, state);
    rows_.insert(rows_.end(), rows.begin(), rows.end());
  }
}

Action DenseTable::action(State state, Word key) const {
  const auto found = std::partition_point(rows_.begin(), rows_.end(), [&](const DenseRow& row) {
    return row.state != state ? row.state < state : words_.precedes(row.key, key);
  });
  return found != rows_.end() && found->state == state && found->key == key ? found->action : Action{};
}

std::vector<uint32_t> dense_offsets(const Table& table) {
  std::vector<uint32_t> offsets{0};
  const auto contests = table.contests();
  uint32_t contest = 0;
  for (const State state : table.states()) {
    uint32_t rows = table.words().size(table.keys(state));
    for (; contest < contests.size() && contests[contest].state == state; ++contest) {
      if (!has_row(table, contests[contest].key, table.actions_of(contest).front())) --rows;
    }
    offsets.push_back(offsets.back() + rows);
  }
  return offsets;
}

}  // namespace lrlab
