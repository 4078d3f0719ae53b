#include "minimal/lane_groups.hpp"

#include <algorithm>
#include <array>

namespace lrlab {
namespace {

class Regrouping {
 public:
  Regrouping(Workspace& workspace, const Automaton& automaton, const LaneTable& table, bool keeps_steps)
      : workspace_(workspace), automaton_(automaton), table_(table), keeps_steps_(keeps_steps) {}

  /// The contexts that clash if it fails, or else none.
  Set run() {
    for (const auto& [head, row] : table_.rows) {
      if (!row.is_head) continue;
      const uint32_t group = size32(groups_);
      groups_.push_back({row.contexts, {}});
      if (const Set clash = clash_in(row.contexts); clash != Set::empty) return clash;
      const uint32_t member = add_member(head, group);
      note(EventKind::group, member, none<uint32_t>);
      if (const Set clash = follow_from(member); clash != Set::empty) return clash;
    }
    return Set::empty;
  }

  void apply(Automaton& automaton, State inadequate, Trace* trace) const {
    std::vector<State> states;  // by member
    for (const Member& member : members_) {
      if (!member.is_copy) {
        states.push_back(member.original);
        continue;
      }
      const std::vector<Edge> edges(automaton.edges[member.original].begin(), automaton.edges[member.original].end());
      states.push_back(automaton.edges.add(edges));
      automaton.cores.add(automaton.cores[member.original]);
      workspace_.budget().reach_states(automaton.states().size());
      workspace_.budget().store(edges.size() * sizeof(Edge));
      if (trace) trace->sets_of_states.push_back(trace->new_set());
    }
    for (uint32_t member = 0; member < members_.size(); ++member) {
      for (const auto& [edge, target] : members_[member].links)
        automaton.edges[states[member]][edge].target = states[target];
    }
    for (const Step& step : steps_) record(*trace, step, states, inadequate);
  }

 private:
  struct Member {
    State original;
    uint32_t group;
    bool is_copy;
    std::vector<std::pair<uint32_t, uint32_t>> links;  ///< an edge, and the member to which it now leads
  };
  struct Group {
    std::vector<Set> contexts;
    std::vector<uint32_t> members;
  };
  /// Kept until it is known that the regrouping succeeds.
  struct Step {
    EventKind kind;
    uint32_t member;
    uint32_t from;
    Set clash;
    std::vector<Group> groups;
  };

  Set clash_in(std::span<const Set> contexts) const {
    Set clash = Set::empty;
    for (Set taken = Set::empty; const Set set : contexts) {
      workspace_.words().grow(clash, workspace_.words().intersect(taken, set));
      workspace_.words().grow(taken, set);
    }
    return clash;
  }

  uint32_t add_member(State state, uint32_t group) {
    const uint32_t member = size32(members_);
    members_.push_back({state, group, !copies_[state].empty(), {}});
    copies_[state].push_back(member);
    groups_[group].members.push_back(member);
    workspace_.budget().store(64);
    return member;
  }

  /// Depth first, as in the paper's example.
  Set follow_from(uint32_t head) {
    std::vector<std::pair<uint32_t, State>> pending;
    const auto open = [&](uint32_t member) {
      const std::set<State>& connected = table_.rows.at(members_[member].original).connected;
      for (auto next = connected.rbegin(); next != connected.rend(); ++next) pending.emplace_back(member, *next);
    };
    for (open(head); !pending.empty();) {
      const auto [from, state] = pending.back();
      pending.pop_back();
      uint32_t member = join_existing(from, state);
      if (member == none<uint32_t>) {
        const uint32_t group = members_[from].group;
        workspace_.words().grow_each(groups_[group].contexts, table_.rows.at(state).contexts);
        if (const Set clash = clash_in(groups_[group].contexts); clash != Set::empty) return clash;
        member = add_member(state, group);
        note(members_[member].is_copy ? EventKind::copy : EventKind::join, member, from);
        open(member);
      }
      members_[from].links.emplace_back(edge_between(members_[from].original, state), member);
    }
    return Set::empty;
  }

  uint32_t edge_between(State from, State to) const {
    const Symbol symbol =
        workspace_.grammar().after_dot(Item{raw(workspace_.lr0().kernels[automaton_.cores[to]][0]) - 1});
    return find_edge(automaton_.edges[from], symbol);
  }

  /// A copy of `state` in the group of `from`, or in a group that can unite with it; or `none`.
  uint32_t join_existing(uint32_t from, State state) {
    const uint32_t group = members_[from].group;
    const std::vector<uint32_t>& copies = copies_[state];
    const auto own =
        std::find_if(copies.begin(), copies.end(), [&](uint32_t member) { return members_[member].group == group; });
    if (own != copies.end()) {
      note(EventKind::rejoin, *own, from);
      return *own;
    }
    for (const uint32_t member : copies) {
      Group& other = groups_[members_[member].group];
      std::vector<Set> united = other.contexts;
      workspace_.words().grow_each(united, groups_[group].contexts);
      if (const Set clash = clash_in(united); clash != Set::empty) {
        note(EventKind::clash, member, from, clash);
        continue;
      }
      other.contexts = united;
      for (const uint32_t moved : std::exchange(groups_[group].members, {})) {
        members_[moved].group = members_[member].group;
        other.members.push_back(moved);
      }
      note(EventKind::combine, member, from);
      return member;
    }
    return none<uint32_t>;
  }

  void note(EventKind kind, uint32_t member, uint32_t from, Set clash = none<Set>) {
    if (!keeps_steps_) return;
    constexpr size_t most_groups = 6;
    Step& step = steps_.emplace_back(Step{kind, member, from, clash, {}});
    const uint32_t own = members_[from == none<uint32_t> ? member : from].group;
    for (uint32_t group = 0; group < groups_.size(); ++group) {
      const bool is_at_issue = group == own || group == members_[member].group;
      if (groups_[group].members.empty() || (!is_at_issue && step.groups.size() >= most_groups)) continue;
      step.groups.push_back(groups_[group]);
      workspace_.budget().store(groups_[group].members.size() * sizeof(uint32_t));
    }
  }

  void record(Trace& trace, const Step& step, std::span<const State> states, State inadequate) const {
    std::vector<TraceRow> rows;
    for (const Group& group : step.groups) {
      TraceRow& row = rows.emplace_back(TraceRow{size32(rows) + 1, group.contexts});
      for (const uint32_t member : group.members) {
        row.links.push_back(trace.set_of(states[member]));
        row.is_starred |= member == step.member || member == step.from;
      }
    }
    const State original = members_[step.member].original;
    const State source = step.from == none<uint32_t> ? none<State> : members_[step.from].original;
    const std::array places{raw(trace.set_of(inadequate)), raw(trace.set_of(original))};
    trace.add({.kind = step.kind,
               .set = trace.set_of(states[step.member]),
               .other = source == none<State> ? none<SetId> : trace.set_of(states[step.from]),
               .symbol = source == none<State> ? none<Symbol>
                                               : automaton_.edges[source][edge_between(source, original)].symbol,
               .words = step.clash,
               .numbers = trace.store(places),
               .rows = trace.store(std::move(rows))});
  }

  Workspace& workspace_;
  const Automaton& automaton_;
  const LaneTable& table_;
  bool keeps_steps_;
  std::vector<Member> members_;
  std::vector<Group> groups_;
  std::map<State, std::vector<uint32_t>> copies_;
  std::vector<Step> steps_;
};

}  // namespace

bool regroup(Workspace& workspace, Automaton& automaton, const LaneTable& table, State inadequate, Trace* trace) {
  Regrouping regrouping(workspace, automaton, table, trace != nullptr);
  const Set clash = regrouping.run();
  if (clash == Set::empty) {
    regrouping.apply(automaton, inadequate, trace);
  } else if (trace) {
    trace->add({.kind = EventKind::ungroupable,
                .set = trace->set_of(inadequate),
                .words = clash,
                .rows = table.store_in(*trace)});
  }
  return clash == Set::empty;
}

}  // namespace lrlab
