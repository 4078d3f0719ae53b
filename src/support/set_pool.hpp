// Interned sparse bit sets. A set is a number: equal sets have equal numbers, and operations on them are cached.
// LR constructions meet the same few lookahead sets again and again, so most of their set algebra is one look-up.
#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

#include "support/budget.hpp"
#include "support/interner.hpp"
#include "support/pair_cache.hpp"

namespace lrlab {

enum class Set : uint32_t { empty = 0 };

template <class Member>
class SetPool {
 public:
  explicit SetPool(Budget& budget) : budget_(budget) { sets_.intern({}); }

  Set of(Member member) { return of({&member, 1}); }
  Set of(std::span<const Member> members) {
    // Members mostly come in order, so a block is filled before it is put away.
    for (size_t at = 0; at < members.size();) {
      Block block = block_of(members[at]);
      while (++at < members.size() && position(block_of(members[at])) == position(block))
        block |= block_of(members[at]);
      gather(block);
    }
    return gathered();
  }

  Set unite(Set a, Set b) {
    if (a == b || b == Set::empty) return a;
    if (a == Set::empty) return b;
    return unions_.get(std::min(a, b), std::max(a, b), [&] { return combine(a, b, std::bit_or<uint32_t>()); });
  }
  /// Unites many sets without interning those in between.
  Set unite(std::span<const Set> sets) {
    if (sets.size() <= 2) return sets.empty() ? Set::empty : unite(sets.front(), sets.back());
    for (const Set set : sets) {
      for (const Block block : sets_[set]) gather(block);
    }
    return gathered();
  }
  Set intersect(Set a, Set b) {
    if (a == b || a == Set::empty) return a;
    if (b == Set::empty) return b;
    return intersections_.get(std::min(a, b), std::max(a, b), [&] { return combine(a, b, std::bit_and<uint32_t>()); });
  }
  Set subtract(Set a, Set b) {
    if (a == Set::empty || b == Set::empty) return a;
    return differences_.get(a, b, [&] { return combine(a, b, [](uint32_t x, uint32_t y) { return x & ~y; }); });
  }
  bool overlap(Set a, Set b) { return intersect(a, b) != Set::empty; }
  /// Adds `more` to `set`, and says whether it grew.
  bool grow(Set& set, Set more) {
    const Set before = std::exchange(set, unite(set, more));
    return set != before;
  }

  /// The same for each set of a list.
  bool grow_each(std::span<Set> sets, std::span<const Set> more) {
    bool grew = false;
    for (size_t i = 0; i < sets.size(); ++i) grew |= grow(sets[i], more[i]);
    return grew;
  }
  bool includes_each(std::span<const Set> sets, std::span<const Set> parts) {
    return std::equal(sets.begin(), sets.end(), parts.begin(),
                      [&](Set set, Set part) { return unite(set, part) == set; });
  }

  bool contains(Set set, Member member) const {
    const Block wanted = block_of(member);
    const auto blocks = sets_[set];
    const auto found = std::lower_bound(blocks.begin(), blocks.end(), make_block(position(wanted), 0));
    return found != blocks.end() && position(*found) == position(wanted) && (bits(*found) & bits(wanted)) != 0;
  }
  uint32_t size(Set set) const {
    int size = 0;
    for (const Block block : sets_[set]) size += std::popcount(bits(block));
    return static_cast<uint32_t>(size);
  }
  /// Tries the members in ascending order. `test` must not make sets in this pool.
  template <class Test>
  bool any_of(Set set, Test test) const {
    for (const Block block : sets_[set]) {
      for (uint32_t rest = bits(block); rest != 0; rest &= rest - 1) {
        if (test(static_cast<Member>(position(block) * 32 + static_cast<uint32_t>(std::countr_zero(rest)))))
          return true;
      }
    }
    return false;
  }
  /// In ascending order.
  std::vector<Member> members(Set set) const {
    std::vector<Member> members;
    members.reserve(size(set));
    any_of(set, [&](Member member) {
      members.push_back(member);
      return false;
    });
    return members;
  }

 private:
  /// The position of a run of 32 members in the upper half, a bit for each in the lower. A set is its non-empty blocks,
  /// in ascending order.
  using Block = uint64_t;
  static Block make_block(uint32_t position, uint32_t bits) { return Block{position} << 32 | bits; }
  static Block block_of(Member member) { return make_block(raw(member) / 32, 1U << raw(member) % 32); }
  static uint32_t position(Block block) { return static_cast<uint32_t>(block >> 32); }
  static uint32_t bits(Block block) { return static_cast<uint32_t>(block); }

  template <class Operation>
  Set combine(Set a, Set b, Operation operation) {
    const auto left = sets_[a];
    const auto right = sets_[b];
    for (size_t i = 0, j = 0; i < left.size() || j < right.size();) {
      const uint32_t at_left = i < left.size() ? position(left[i]) : UINT32_MAX;
      const uint32_t at_right = j < right.size() ? position(right[j]) : UINT32_MAX;
      const uint32_t at = std::min(at_left, at_right);
      const uint32_t result = operation(at == at_left ? bits(left[i++]) : 0, at == at_right ? bits(right[j++]) : 0);
      if (result != 0) blocks_.push_back(make_block(at, result));
    }
    return intern_blocks();
  }

  void gather(Block block) {
    if (position(block) >= dense_.size()) dense_.resize(position(block) + 1);
    if (dense_[position(block)] == 0) blocks_.push_back(make_block(position(block), 0));
    dense_[position(block)] |= bits(block);
  }
  Set gathered() {
    std::sort(blocks_.begin(), blocks_.end());
    for (Block& block : blocks_) block |= std::exchange(dense_[position(block)], 0);
    return intern_blocks();
  }

  Set intern_blocks() {
    const auto [set, is_new] = sets_.intern(blocks_);
    const uint64_t bytes = sets_.bytes_for(blocks_.size());
    blocks_.clear();
    is_new ? budget_.store(bytes) : budget_.work(bytes);
    return set;
  }

  Budget& budget_;
  Interner<Set, Block> sets_;
  PairCache<Set> unions_;
  PairCache<Set> intersections_;
  PairCache<Set> differences_;
  std::vector<Block> blocks_;    ///< the set being made
  std::vector<uint32_t> dense_;  ///< its bits by position; all zero between operations
};

}  // namespace lrlab
