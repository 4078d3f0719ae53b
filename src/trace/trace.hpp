// What a construction did, as its builder recorded it. Events are deltas; `Picture` replays them.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "grammar/words.hpp"

namespace lrlab {

/// An item as people see it.
struct StateItem {
  Item item;
  bool is_kernel;
  Set lookaheads;            ///< empty where the method gives the item none
  Word backup = none<Word>;  ///< the symbols shifted beyond the rule's end, to be handed back

  bool operator==(const StateItem&) const = default;
};

/// An item set in a trace. Unlike a state's number, it never changes, and sets that do not survive have one too.
enum class SetId : uint32_t {};

/// The comments name the fields of `Event` that each kind uses.
enum class EventKind : uint8_t {
  first,         ///< in round `number`, `rule` adds `words` to FIRST(`symbol`)
  follow,        ///< in round `number`, `item` adds `words` to FOLLOW(`symbol`)
  create,        ///< the state `set` is new, with the kernel `items`, reached from `other` on `symbol`
  add_item,      ///< closing `set` adds `item` with the lookaheads `words`; `number` is the item that calls for it
  link,          ///< the edge on `symbol` from `other` leads to `set`, which is there already
  take,          ///< iteration `number` takes `set` off incList
  propose,       ///< the kernel `items` goes on toDoList as `set`, reached from `other` on `symbol`
  close,         ///< `set` is closed to `items`
  refuse,        ///< `other` may not take `set`: after the symbols `numbers`, `rule` and `rival` would meet on `words`
  compatible,    ///< `set` and `other` are weakly compatible; `rows` has each pair of items that would share lookaheads
  incompatible,  ///< they are not, for the last pair of `rows`
  outvoted,   ///< `other` may not take `set`: the cell on `key` of the set `numbers[0]` would change; the rest are both
              ///< winners
  merge,      ///< `other` takes `set`, and then has `items`
  requeue,    ///< `set` has grown, and goes back on incList
  enqueue,    ///< the old state `set` is to be regenerated, and goes on incList
  keep,       ///< `set` becomes permanent set `number`; or a copy of `other`
  drop,       ///< nothing leads to `set` any more
  read,       ///< in `set`, `words` can be read after `symbol`
  include,    ///< in `set`, `words` follow `symbol`, as they follow the nonterminal `number` in `other`
  look_back,  ///< `item` of `set` gains `words` from its rule's start in `other`
  flow,       ///< lookaheads flow from `other` on `symbol` into `set`, which then has `items`
  relabel,    ///< lookaheads are worked out for all sets: `rows` with their items
  forget,     ///< the sets of `rows` are to be regenerated, and start without lookaheads
  lanes,      ///< the inadequate `set` gets `items` by the lanes of `rows`; `words` are still contested
  lane_table,   ///< the reductions of `set` still meet on `words`; `rows` is its lane table
  group,        ///< the lanehead `set` begins a group; `rows` are the groups, and `numbers` the inadequate set and the
                ///< original
  join,         ///< likewise: `set`, reached from `other` on `symbol`, joins its group
  rejoin,       ///< likewise: it is in that group already
  combine,      ///< likewise: it is in another group, and the two become one
  clash,        ///< likewise: it is in another group, and the two would clash on `words`
  copy,         ///< likewise: it is a new copy
  ungroupable,  ///< the lane table `rows` of `set` cannot be grouped, as `words` clash
  deepen,    ///< with up to `number` symbols, the cell on `key` of `set` has the keys of `rows` for each action, if any
  annotate,  ///< `set`, before `other`, bears on the cell on `key` of the set `number`, by the items of `rows`
  stands_for,  ///< `set` unites the canonical states of `rows`; without `set`, there are more than `number` of those
  derive,      ///< the node `set` has the kernel and pool `items`
  select,      ///< with the shift symbols `words`, `set` has `items`
  defer,       ///< in `set`, two reductions could see each of `words`, which become shift symbols
  extend,      ///< in `set`, the final `item` is carried over `symbol`, as the one of `items`
  prune,       ///< `set` loses its edges on `words`, which no parse takes
  unite,       ///< `set` has the same row as `other`, which takes its place
  number,      ///< the sets `numbers` become the states 0, 1, ...
  cell,        ///< the cell `key` of `set`, which is state `number`, is filled
};

std::string_view name_of(EventKind kind);

/// A row of a table that an event shows.
struct TraceRow {
  uint32_t id;
  std::vector<Set> sets = {};
  std::vector<StateItem> items = {};
  std::vector<SetId> links = {};
  bool is_starred = false;
};

struct Event {
  EventKind kind;
  SetId set = none<SetId>;
  SetId other = none<SetId>;
  Symbol symbol = none<Symbol>;
  Item item = none<Item>;
  RuleId rule = none<RuleId>;
  RuleId rival = none<RuleId>;
  Word key = none<Word>;
  Set words = none<Set>;
  uint32_t number = none<uint32_t>;
  /// Places of longer parts, which `Trace::store` gives.
  uint32_t items = none<uint32_t>;
  uint32_t numbers = none<uint32_t>;
  uint32_t rows = none<uint32_t>;
};

struct Chapter {
  std::string_view title;
  uint32_t first_event;
};

/// Builders take a pointer to one, which is null when nobody asks for a trace.
class Trace {
 public:
  explicit Trace(Budget& budget) : budget_(&budget) {}

  /// The events from here on belong to this chapter. One without events is left out.
  void begin_chapter(std::string_view title) { next_title_ = title; }
  void add(const Event& event);
  uint32_t store(std::span<const StateItem> items);
  uint32_t store(std::span<const uint32_t> numbers);
  uint32_t store(std::vector<TraceRow> rows);

  SetId new_set() { return SetId{set_count_++}; }
  uint32_t set_count() const { return set_count_; }
  /// The set of each state, as the builder numbers its states at present.
  std::vector<SetId> sets_of_states;
  template <class StateId>
  SetId set_of(StateId state) const {
    return state == none<StateId> ? none<SetId> : sets_of_states[raw(state)];
  }

  /// The builder's states are now these, in this order.
  template <class StateId>
  void renumber(std::span<const StateId> order) {
    std::vector<SetId> sets;
    for (const StateId state : order) sets.push_back(set_of(state));
    sets_of_states = std::move(sets);
  }

  std::span<const Event> events() const { return events_; }
  std::span<const Chapter> chapters() const { return chapters_; }
  /// Empty for an event that has none.
  std::span<const StateItem> items(const Event& event) const;
  std::span<const uint32_t> numbers(const Event& event) const;
  std::span<const TraceRow> rows(const Event& event) const;

 private:
  Budget* budget_;
  std::vector<Event> events_;
  std::vector<Chapter> chapters_;
  std::string_view next_title_;
  Jagged<uint32_t, StateItem> items_;
  Jagged<uint32_t, uint32_t> numbers_;
  std::vector<std::vector<TraceRow>> rows_;
  uint32_t set_count_ = 0;
};

}  // namespace lrlab
