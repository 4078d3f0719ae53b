// Each LR(0) state is closed once, with its kernel's lookaheads left unknown. A state of any LR(k) method is then a
// core and one set for each kernel item, and its closure and successors are found by substitution. Menhir works so.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "build/first_follow.hpp"
#include "build/lr0.hpp"

namespace lrlab {

/// The lookaheads of some items, in terms of those of the kernel.
struct Formula {
  /// The words of `prefixes`, each followed by a lookahead of a kernel item. At k = 1 the only prefix is ε.
  struct Inherited {
    uint32_t kernel_index;
    Set prefixes;
  };

  Set spontaneous = Set::empty;
  std::vector<Inherited> inherited;
};

/// A closed LR(0) state. Items that have the same lookaheads in every context share a *slot*: slot i is kernel item i,
/// and the slots after the kernel's have formulas.
struct Shape {
  struct SlottedItem {
    Item item;
    uint32_t slot;
  };
  struct Successor {
    uint32_t edge;  ///< its place among the core's edges
    State core;
  };

  std::vector<SlottedItem> items;  ///< as `Closer` orders them
  std::vector<Formula> formulas;
  std::vector<Successor> successors;      ///< in the order that numbers states
  Jagged<uint32_t, uint32_t> sources;     ///< by edge: the slot from which each kernel item of its target comes
  std::vector<uint32_t> reduction_slots;  ///< beside the core's reductions
};

class Shapes {
 public:
  Shapes(const Grammar& grammar, const Lr0& lr0, const FirstSets& first, Words& words, Budget& budget);

  /// Made on first use; the reference stays valid.
  const Shape& of(State core);

  /// The lookaheads of every slot, given the kernel's.
  void evaluate(State core, std::span<const Set> kernel, std::vector<Set>& slots);
  /// The kernel lookaheads of the successor along an edge, given the slots of its source.
  void advance(State core, uint32_t edge, std::span<const Set> slots, std::vector<Set>& kernel);

  /// Calls `visit` with the place of each kernel item from which a slot inherits lookaheads.
  template <class Visit>
  void for_each_source(State core, uint32_t slot, Visit visit) {
    const uint32_t kernel_size = size32(lr0_.kernels[core]);
    if (slot < kernel_size) return visit(slot);
    for (const Formula::Inherited& source : of(core).formulas[slot - kernel_size].inherited) visit(source.kernel_index);
  }

 private:
  Shape make(State core);
  void solve(std::span<const Item> kernel, std::span<const Item> closure);
  Formula to_formula(Set unknowns, uint32_t kernel_size);
  Symbol marker(uint32_t kernel_index) const { return Symbol{grammar_.symbols().size() + kernel_index}; }

  const Grammar& grammar_;
  const Lr0& lr0_;
  const FirstSets& first_;
  Words& words_;
  Budget& budget_;
  Closer closer_;
  IdVector<State, std::unique_ptr<Shape>> shapes_;
  IdVector<Symbol, Set> solution_;  ///< for each nonterminal of the state being made
  IdVector<Symbol, bool> is_pending_;
  IdVector<Symbol, uint32_t> edge_of_;
};

}  // namespace lrlab
