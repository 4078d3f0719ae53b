#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "support/jagged.hpp"

namespace lrlab {

/// Numbers sequences of integers in the order in which they are first seen, so no result depends on the hash.
template <class Id, class T>
class Interner {
 public:
  struct Result {
    Id id;
    bool is_new;
  };

  /// `values` must not point into this interner.
  Result intern(std::span<const T> values) {
    const uint32_t hash = hash_of(values);
    Slot& slot = slots_[locate(values, hash)];
    if (slot.id != none<Id>) return {slot.id, false};
    const Id id = rows_.add(values);
    slot = {hash, id};
    if (size_t{2} * size() > slots_.size()) grow();
    return {id, true};
  }

  /// The sequence's number, or `none`.
  Id find(std::span<const T> values) const { return slots_[locate(values, hash_of(values))].id; }
  std::span<const T> operator[](Id id) const { return rows_[id]; }
  uint32_t size() const { return rows_.size(); }

  /// What one sequence costs here, for budgets.
  static constexpr uint64_t bytes_for(size_t length) { return length * sizeof(T) + 20; }

 private:
  struct Slot {
    uint32_t hash = 0;
    Id id = none<Id>;
  };

  static uint32_t hash_of(std::span<const T> values) {
    uint64_t hash = 1;
    for (const T value : values) hash = ((hash >> 29) ^ hash ^ static_cast<uint64_t>(value)) * 0x9E3779B97F4A7C15U + 1;
    return static_cast<uint32_t>(hash >> 32);
  }

  size_t locate(std::span<const T> values, uint32_t hash) const {
    const size_t mask = slots_.size() - 1;
    for (size_t at = hash & mask;; at = (at + 1) & mask) {
      const Slot& slot = slots_[at];
      if (slot.id == none<Id>) return at;
      if (slot.hash != hash) continue;
      const auto row = rows_[slot.id];
      if (std::equal(row.begin(), row.end(), values.begin(), values.end())) return at;
    }
  }

  void grow() {
    std::vector<Slot> grown(slots_.size() * 2);
    const size_t mask = grown.size() - 1;
    for (const Slot& slot : slots_) {
      if (slot.id == none<Id>) continue;
      size_t at = slot.hash & mask;
      while (grown[at].id != none<Id>) at = (at + 1) & mask;
      grown[at] = slot;
    }
    slots_ = std::move(grown);
  }

  Jagged<Id, T> rows_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace lrlab
