#include "write/event_narration.hpp"

#include <algorithm>

#include "write/narration.hpp"
#include "write/spelling.hpp"

namespace lrlab {
namespace {

Phrase set_name(std::string_view kind, const Moment& moment, Symbol symbol) {
  const uint32_t k = moment.table().workspace().k();
  return cat(kind, k > 1 ? cat(k) : "", "(", mark(symbol), ")");
}

Phrase narrate_first(const Moment& moment, const Event& event) {
  const Phrase opening = cat("Round ", event.number, ": ");
  const Phrase gain = cat(set_name("FIRST", moment, event.symbol), " gains ", mark(moment.words(), event.words), ".");
  if (moment.grammar().rule(event.rule).length == 0) return cat(opening, mark(event.rule), " is empty, so ", gain);
  return cat(opening, "from how the right side of ", mark(event.rule), " can begin, ", gain);
}

Phrase narrate_follow(const Moment& moment, const Event& event) {
  const Grammar& grammar = moment.grammar();
  const Phrase gain = cat(set_name("FOLLOW", moment, event.symbol), " gains ", mark(moment.words(), event.words));
  const RuleId rule = grammar.rule_of(event.item);
  if (rule == RuleId::accept)
    return cat("Round ", event.number, ": the input ends after the start symbol, so ", gain, ".");
  const auto rest = grammar.rest(advanced(event.item));
  const Phrase inherited = set_name("FOLLOW", moment, grammar.rule(rule).lhs);
  return cat("Round ", event.number, ": in ", mark(rule), ", ", mark(event.symbol),
             rest.empty() ? cat(" comes last, so from ", inherited, ", ")
             : grammar.is_rest_nullable(advanced(event.item))
                 ? cat(" is followed by ", mark(rest), ", which can vanish, and then by ", inherited, ". So ")
                 : cat(" is followed by ", mark(rest), ", so "),
             gain, ".");
}

Phrase narrate_goto(const Moment& moment, const Event& event) {
  if (event.other == none<SetId>)
    return cat("The construction begins with the start item, in ", moment.name(event.set), ".");
  const Phrase move = cat("Moving the dot over ", mark(event.symbol), " in ", moment.name(event.other));
  if (event.kind == EventKind::propose)
    return cat(move, " gives the kernel ", moment.name(event.set), ", which goes on toDoList.");
  return event.kind == EventKind::create
             ? cat(move, " gives a new kernel: ", moment.name(event.set), ".")
             : cat(move, " gives the kernel of ", moment.name(event.set), ", so only an edge is added.");
}

Phrase narrate_add_item(const Moment& moment, const Event& event) {
  const Phrase lhs = mark(moment.grammar().lhs_of(event.item));
  return cat("Closure of ", moment.name(event.set), ": in ", mark(Item{event.number}), " the dot is before ", lhs,
             ", so ", mark(event.item), " is added",
             event.words == Set::empty
                 ? "."
                 : cat(", with what can follow ", lhs, " here: ", mark(moment.words(), event.words), "."));
}

Phrase narrate_take(const Moment& moment, const Event& event) {
  const auto later = moment.trace().events().subspan(moment.picture.position());
  const bool proposes = !later.empty() && later.front().kind == EventKind::propose;
  const bool has_successors = !moment.picture.set(event.set).arcs.empty();
  return cat(moment.name(event.set), " moves from incList to doneList and becomes comeFrom. ",
             proposes && has_successors ? "Each successor that lacks some of its lookaheads is chosen again."
             : proposes                 ? "Each symbol after a dot now gets a kernel."
             : has_successors           ? "Its successors have all that they need already."
                                        : "No symbol follows a dot, so it has no successors.");
}

Phrase narrate_close(const Moment& moment, const Event& event) {
  const auto items = moment.trace().items(event);
  const auto count = [&](auto is_meant) {
    return static_cast<uint64_t>(std::count_if(items.begin(), items.end(), is_meant));
  };
  const uint64_t added = count([](const StateItem& item) { return !item.is_kernel; });
  const uint64_t finals = count([&](const StateItem& item) { return moment.grammar().is_final(item.item); });
  return cat(moment.name(event.set), " is next on toDoList. Closing it adds ",
             added == 0 ? "nothing" : count_of(added, "item"),
             finals == 0 ? "." : cat("; it has ", count_of(finals, "reduction"), "."));
}

Phrase narrate_refusal(const Moment& moment, const Event& event) {
  std::vector<Symbol> path;
  for (const uint32_t symbol : moment.trace().numbers(event)) path.push_back(Symbol{symbol});
  return cat(moment.name(event.other), " has the same core as ", moment.name(event.set), ", but may not take it: ",
             path.empty() ? "the merged set" : cat("after ", mark(path), " the merged set's successor"),
             " would both reduce by ", mark(event.rule),
             event.rival == none<RuleId> ? " and shift" : cat(" and by ", mark(event.rival)), " on ",
             mark(moment.words(), event.words), ".");
}

/// What the kernel of the set that has just changed did not have before.
Set gained_lookaheads(const Moment& moment) {
  const auto& now = moment.picture.set(moment.picture.changed()).items;
  const auto& before = moment.picture.items_before();
  Set gained = Set::empty;
  for (size_t i = 0; i < std::min(now.size(), before.size()) && now[i].is_kernel; ++i) {
    moment.words().grow(gained, moment.words().subtract(now[i].lookaheads, before[i].lookaheads));
  }
  return gained;
}

Phrase narrate_merge(const Moment& moment, const Event& event) {
  const Set gained = gained_lookaheads(moment);
  const Picture::Arc& origin = moment.picture.set(event.set).origin;
  return cat(moment.name(event.set), " merges into ", moment.name(event.other), ", which has the same core and ",
             gained == Set::empty ? "all its lookaheads" : cat("gains ", mark(moment.words(), gained)),
             ". The edge on ", mark(origin.symbol), " from ", moment.name(origin.target), " now leads there.");
}

Phrase narrate_requeue(const Moment& moment, const Event& event) {
  std::vector<Phrase> successors;
  for (const Picture::Arc& arc : moment.picture.set(event.set).arcs) successors.push_back(moment.name(arc.target));
  return cat(moment.name(event.set), " was complete, but has grown, so it goes back on incList",
             successors.empty()
                 ? "."
                 : cat(": its new lookaheads may have to flow on to ", list_of(successors, "and", 5), "."));
}

Phrase narrate_keep(const Moment& moment, const Event& event) {
  const Picture::ItemSet& set = moment.picture.set(event.set);
  const bool was_refused = moment.trace().events()[moment.picture.position() - 2].kind != EventKind::close;
  return cat(was_refused ? "No set may take " : "No permanent set has the core of ", set.provisional_name,
             ", so it is kept as ", moment.name(event.set), " and joins incList.");
}

Phrase narrate_lookaheads(const Moment& moment, const Event& event) {
  const Phrase here = moment.name(event.set);
  if (event.kind == EventKind::flow) {
    if (event.other == none<SetId>)
      return "The start item has the end marker as its lookahead, and the closure takes it from there.";
    return cat("Along the edge on ", mark(event.symbol), " from ", moment.name(event.other), ", ", here, " gains ",
               mark(moment.words(), gained_lookaheads(moment)), ".");
  }
  const Phrase words = mark(moment.words(), event.words);
  if (event.kind == EventKind::read) {
    return cat("Reads: after the goto on ", mark(event.symbol), " from ", here, ", the automaton can read ", words,
               ", so that can follow ", mark(event.symbol), " here.");
  }
  if (event.kind == EventKind::include) {
    const Phrase outer = mark(Symbol{event.number});
    return cat("Includes: ", mark(event.symbol), " in ", here, " can end a rule of ", outer, " that began in ",
               moment.name(event.other), ". What follows that ", outer, " follows it too: ", words, ".");
  }
  if (event.other == none<SetId>)
    return cat("The start rule is followed by the end marker, so ", mark(event.item), " has that lookahead.");
  return cat("Lookback: ", mark(event.item), " in ", here, " can have begun in ", moment.name(event.other),
             ", so it gains what follows ", mark(moment.grammar().lhs_of(event.item)), " there: ", words, ".");
}

Phrase narrate_stands_for(const Moment& moment, const Event& event) {
  if (event.set == none<SetId>) {
    return cat("The canonical automaton has more than ", count_of(event.number, "state"),
               ", too many to list. LALR never builds it.");
  }
  std::vector<std::string> numbers;
  for (const TraceRow& row : moment.trace().rows(event)) numbers.push_back(cat(row.id));
  return cat("LALR's ", moment.name(event.set), " stands for canonical ", numbers.size() == 1 ? "state " : "states ",
             list_of(numbers, "and", 8), numbers.size() == 1 ? " alone." : ", and has the union of their lookaheads.");
}

Phrase narrate_node_step(const Moment& moment, const Event& event) {
  const Phrase here = moment.name(event.set);
  const auto items = moment.trace().items(event);
  const auto closure = static_cast<uint64_t>(
      std::count_if(items.begin(), items.end(), [](const StateItem& item) { return !item.is_kernel; }));
  const Phrase symbols = event.words == none<Set> ? "" : mark(moment.words(), event.words);
  switch (event.kind) {
    case EventKind::derive:
      return closure == 0 ? cat("The kernel of ", here, " derives no items: no nonterminal can come next.")
                          : cat("From the kernel of ", here, " and its contexts, a pool of ", count_of(closure, "item"),
                                " is derived: all that could begin next.");
    case EventKind::select:
      if (symbols.empty())
        return cat("Nothing follows a dot in ", here, ", so it has no shift symbols so far, and picks no items.");
      return cat("The shift symbols of ", here, " are ", symbols, ". They pick ",
                 closure == 0 ? "no item" : count_of(closure, "item"), " from the pool.");
    case EventKind::defer:
      return cat("In ", here, ", two reductions could both have ", symbols,
                 " ahead. The choice is deferred: that is shifted instead.");
    case EventKind::extend:
      return cat("In ", here, ", ", mark(event.item), " has ", mark(event.symbol),
                 " next in its context, which is shifted. The item goes along that edge, to hand ", mark(event.symbol),
                 " back later.");
    case EventKind::prune:
      return cat("No parse takes the edges on ", symbols, " from ", here, ", so they are removed.");
    default:
      return cat("With default reductions, ", here, " has the same row as ", moment.name(event.other),
                 ", which takes its place.");
  }
}

Phrase reason_for(const Moment& moment, const Event& event, Action action) {
  const Grammar& grammar = moment.grammar();
  const Phrase key = mark(moment.words().symbols(event.key));
  if (action.kind == Action::Kind::error) return "an error";
  if (action.kind == Action::Kind::accept) return cat("accept, as ", mark(advanced(Item::start)), " is complete");
  if (action.kind == Action::Kind::shift) {
    const Symbol symbol = moment.words().symbols(event.key).front();
    return cat(is_goto(moment.table(), event.key) ? "go to " : "shift ", action.number, ", by the edge on ",
               mark(symbol));
  }
  const std::string_view method = moment.table().method().name;
  const Phrase why = method == "lr0" ? "LR(0) does not look ahead"
                     : method == "slr"
                         ? cat(key, " is in ", set_name("FOLLOW", moment, grammar.rule(action.rule()).lhs))
                         : cat(key, " can follow it here");
  if (event.key == moment.words().epsilon()) return cat("reduce ", action.number, ", its default");
  return cat("reduce ", action.number,
             action.backup > 0 ? cat(" after handing back ", count_of(action.backup, "symbol")) : "", ", as ",
             mark(action.rule()), " is complete and ", why);
}

Phrase narrate_cell(const Moment& moment, const Event& event) {
  const Table& table = moment.table();
  const State state{event.number};
  const auto key = moment.words().symbols(event.key);
  Phrase text = cat(
      table.is_two_stack() ? "Node " : "State ", state, " on ", key.empty() ? "anything else" : mark(key), ": ",
      join(table.actions(state, event.key), "; or ", [&](Action action) { return reason_for(moment, event, action); }),
      ".");
  const uint32_t contest = table.find_contest(state, event.key);
  if (contest == none<uint32_t>) return text;
  for (const Ruling& ruling : table.rulings_of(contest))
    text += cat(" ", narrate_ruling(moment.grammar(), key.front(), ruling));
  return cat(text, table.contests()[contest].is_conflict ? " That is a conflict." : "");
}

}  // namespace

Phrase Moment::name(SetId set) const {
  const std::string& name = picture.set(set).name;
  return is_digit(name[0]) ? cat(table().noun(), " ", name) : name;
}

Phrase narrate_event(const Moment& moment) {
  const Event& event = moment.event();
  switch (event.kind) {
    case EventKind::first:
      return narrate_first(moment, event);
    case EventKind::follow:
      return narrate_follow(moment, event);
    case EventKind::create:
    case EventKind::link:
    case EventKind::propose:
      return narrate_goto(moment, event);
    case EventKind::add_item:
      return narrate_add_item(moment, event);
    case EventKind::take:
      return narrate_take(moment, event);
    case EventKind::close:
      return narrate_close(moment, event);
    case EventKind::refuse:
      return narrate_refusal(moment, event);
    case EventKind::merge:
      return narrate_merge(moment, event);
    case EventKind::requeue:
      return narrate_requeue(moment, event);
    case EventKind::keep:
      return narrate_keep(moment, event);
    case EventKind::drop:
      return cat("No parse can reach ", moment.name(event.set), ", so it is dropped.");
    case EventKind::read:
    case EventKind::include:
    case EventKind::look_back:
    case EventKind::flow:
      return narrate_lookaheads(moment, event);
    case EventKind::relabel:
      return "Now that the edges are settled, each set gets just the lookaheads that can reach it along them.";
    case EventKind::derive:
    case EventKind::select:
    case EventKind::defer:
    case EventKind::extend:
    case EventKind::prune:
    case EventKind::unite:
      return narrate_node_step(moment, event);
    case EventKind::compatible:
    case EventKind::incompatible:
    case EventKind::outvoted:
    case EventKind::enqueue:
    case EventKind::forget:
    case EventKind::lanes:
    case EventKind::lane_table:
    case EventKind::group:
    case EventKind::join:
    case EventKind::rejoin:
    case EventKind::combine:
    case EventKind::clash:
    case EventKind::copy:
    case EventKind::ungroupable:
    case EventKind::deepen:
    case EventKind::annotate:
      return narrate_splitting(moment);
    case EventKind::stands_for:
      return narrate_stands_for(moment, event);
    case EventKind::number:
      return cat("The ", count_of(moment.trace().numbers(event).size(), "set"), " that remain become the parser's ",
                 moment.table().noun(), "s, numbered breadth first.");
    case EventKind::cell:
      return narrate_cell(moment, event);
  }
  return {};
}

std::vector<Item> items_at_issue(const Moment& moment) {
  const Event& event = moment.event();
  const Grammar& grammar = moment.grammar();
  if (event.kind == EventKind::add_item) return {Item{event.number}};
  if (event.set == none<SetId>) return {};
  const auto is_at_issue = [&](const StateItem& item) {
    const RuleId rule = grammar.rule_of(item.item);
    if (event.kind == EventKind::refuse) return rule == event.rule || rule == event.rival;
    if (event.kind == EventKind::lanes || event.kind == EventKind::lane_table || event.kind == EventKind::deepen)
      return grammar.is_final(item.item);
    if (event.kind == EventKind::incompatible || event.kind == EventKind::annotate) {
      const auto rows =
          event.kind == EventKind::annotate ? moment.trace().rows(event) : moment.trace().rows(event).last(1);
      return std::any_of(rows.begin(), rows.end(), [&](const TraceRow& row) {
        return std::any_of(row.items.begin(), row.items.end(),
                           [&](const StateItem& other) { return other.item == item.item; });
      });
    }
    if (event.kind == EventKind::extend) return item.item == event.item;
    if (event.kind == EventKind::defer) return grammar.is_final(item.item);
    if (event.kind != EventKind::cell) return false;
    const auto key = moment.words().symbols(event.key);
    if (!grammar.is_final(item.item)) return !key.empty() && grammar.after_dot(item.item) == key.front();
    const auto reductions = moment.table().automaton().reductions[State{event.number}];
    return std::any_of(reductions.begin(), reductions.end(), [&](const Reduction& reduction) {
      return reduction.rule == rule && moment.words().contains(reduction.lookaheads, event.key);
    });
  };
  std::vector<Item> items;
  for (const StateItem& item : moment.picture.set(event.set).items) {
    if (is_at_issue(item)) items.push_back(item.item);
  }
  return items;
}

}  // namespace lrlab
