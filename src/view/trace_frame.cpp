#include "view/trace_frame.hpp"

#include "view/view.hpp"

namespace lrlab {
namespace {

constexpr uint32_t most_card_items = 16;
constexpr uint32_t most_card_words = 8;
constexpr uint32_t most_in_a_lane = 40;
constexpr uint32_t most_sheet_rows = 24;
constexpr uint32_t most_drawn_sets = 120;

using SetStatus = Picture::ItemSet::Status;

/// A set to show, with the items to light and what its items were before.
struct Card {
  SetId id;
  std::string_view role;
  std::vector<Item> lit = {};
  const std::vector<StateItem>* before = nullptr;
};

/// A long set is cut down to the items that matter now, and then the first of the others.
void write_card_fields(Json& json, const Moment& moment, const Card& card) {
  const Picture::ItemSet& set = moment.picture.set(card.id);
  const Event& event = moment.event();
  const auto is_lit = [&](size_t i) {
    return std::find(card.lit.begin(), card.lit.end(), set.items[i].item) != card.lit.end();
  };
  const auto is_new = [&](size_t i) {
    if (event.kind == EventKind::add_item) return i + 1 == set.items.size();
    if (event.kind == EventKind::select) return !set.items[i].is_kernel;
    return card.before != nullptr && i >= card.before->size();
  };
  const auto gained = [&](size_t i) {
    if (card.before == nullptr || i >= card.before->size() || (*card.before)[i].item != set.items[i].item)
      return Set::empty;
    return moment.words().subtract(set.items[i].lookaheads, (*card.before)[i].lookaheads);
  };
  std::vector<size_t> shown;
  for (const bool wants_those_that_matter : {true, false}) {
    for (size_t i = 0; i < set.items.size() && shown.size() < most_card_items; ++i) {
      const bool matters = i == 0 || is_lit(i) || is_new(i) || gained(i) != Set::empty;
      if (matters == wants_those_that_matter) shown.push_back(i);
    }
  }
  std::sort(shown.begin(), shown.end());

  json.field("id", card.id).field("name", set.name).field("role", card.role).field("itemCount", set.items.size());
  json.key("items").objects(shown, [&](size_t i) {
    StateItem item = set.items[i];
    item.lookaheads = moment.words().subtract(item.lookaheads, gained(i));
    write_item_fields(json, moment.table().workspace(), item, most_card_words);
    if (gained(i) != Set::empty) write_word_set(json.key("gained"), moment.words(), gained(i), most_card_words);
    if (is_new(i) || is_lit(i)) json.field("mark", is_new(i) ? "new" : "cause");
  });
}

std::vector<Item> items_before_symbol(const Moment& moment, SetId id, Symbol symbol) {
  std::vector<Item> items;
  for (const StateItem& item : moment.picture.set(id).items) {
    if (moment.grammar().after_dot(item.item) == symbol) items.push_back(item.item);
  }
  return items;
}

std::vector<Card> cards_of(const Moment& moment, std::vector<StateItem>& scratch) {
  const Event& event = moment.event();
  const Picture& picture = moment.picture;
  if (event.set == none<SetId>) return {};
  const auto card = [&](SetId id, std::string_view role, std::vector<Item> lit) {
    return Card{id, role, std::move(lit), picture.changed() == id ? &picture.items_before() : nullptr};
  };
  Card hand = card(event.set, "in hand", items_at_issue(moment));
  if (event.kind == EventKind::requeue && moment.trace().events()[picture.position() - 2].kind == EventKind::merge) {
    scratch = picture.items_before();  // those of the merge, as nothing has changed since
    hand.before = &scratch;
  }
  if (event.other == none<SetId> || event.other == event.set) return {hand};
  if (event.symbol != none<Symbol> && event.kind != EventKind::include) {
    return {card(event.other, "from", items_before_symbol(moment, event.other, event.symbol)), hand};
  }
  if (event.kind == EventKind::annotate) return {hand, card(event.other, "leads to", {})};
  const bool is_rival = event.kind != EventKind::include && event.kind != EventKind::look_back;
  return is_rival
             ? std::vector{hand, card(event.other, event.kind == EventKind::unite ? "same row" : "same core", hand.lit)}
             : std::vector{card(event.other, "from", {}), hand};
}

void write_set_name(Json& json, const Picture& picture, SetId id) {
  json.field("id", id).field("name", picture.set(id).name);
}

/// A queue shows its front; doneList shows its end.
template <class List>
void write_lane(Json& json, const Picture& picture, std::string_view name, const List& list, bool shows_end) {
  const uint32_t from = shows_end ? size32(list) - std::min(most_in_a_lane, size32(list)) : 0;
  json.open_object().field("name", name).field("size", list.size()).field("from", from).key("sets");
  json.objects(window_of(from, most_in_a_lane, size32(list)),
               [&](uint32_t i) { write_set_name(json, picture, list[i]); });
  json.close_object();
}

void write_lanes(Json& json, const Moment& moment) {
  const Picture& picture = moment.picture;
  const EventKind kind = moment.event().kind;
  const bool is_phase_one = kind == EventKind::take || kind == EventKind::propose;
  const bool has_phases =
      picture.iteration() > 1 &&
      (kind != EventKind::take || moment.trace().events()[picture.position()].kind == EventKind::propose);
  json.field("stage", picture.iteration() == 0 ? "Set-up"
                                               : cat("Iteration ", picture.iteration(),
                                                     !has_phases    ? ""
                                                     : is_phase_one ? ", phase 1"
                                                                    : ", phase 2"));
  json.key("lanes").open_array();
  write_lane(json, picture, "toDoList", picture.to_do(), false);
  write_lane(json, picture, "incList", picture.incomplete(), false);
  write_lane(json, picture, "doneList", picture.done(), true);
  json.close_array();
  if (picture.come_from() != none<SetId>) json.field("comeFrom", picture.come_from());
}

void write_frame_sheet(Json& json, const Sheet& sheet) {
  json.key("sheet").open_object().field("headings", sheet.headings).field("omitted", sheet.omitted_rows);
  json.key("rows").objects(sheet.rows,
                           [&](const Sheet::Row& row) { json.field("cells", row.cells).field("isLit", row.is_lit); });
  json.close_object();
}

/// The states of a lane table with their connections, or those of the groups in hand.
void write_lit_lanes(Json& json, const Moment& moment) {
  const bool is_table = moment.event().numbers == none<uint32_t>;
  const auto rows = moment.trace().rows(moment.event());
  json.key("lit").open_array();
  for (const TraceRow& row : rows.first(std::min(most_drawn_sets, size32(rows)))) {
    if (is_table) json.open_object().field("id", row.id).field("links", row.links).close_object();
    if (is_table || !row.is_starred || row.links.size() > most_drawn_sets) continue;
    for (const SetId member : row.links)
      json.open_object().field("id", member).field("links", row.links).close_object();
  }
  json.close_array();
}

/// All sets of a small automaton; of a large one, the set in hand and its neighbours.
void write_drawn_sets(Json& json, const Moment& moment) {
  const Picture& picture = moment.picture;
  const Event& event = moment.event();
  std::vector<SetId> drawn;
  if (moment.table().states().size() <= most_drawn_sets) {
    for (const SetId id : picture.sets()) {
      const SetStatus status = picture.set(id).status;
      if (status == SetStatus::provisional || status == SetStatus::permanent) drawn.push_back(id);
    }
  } else if (event.set != none<SetId>) {
    drawn.push_back(event.symbol != none<Symbol> && event.other != none<SetId> ? event.other
                    : event.kind == EventKind::merge                           ? event.other
                                                                               : event.set);
  }
  json.key("sets").objects(drawn, [&](SetId id) {
    const Picture::ItemSet& set = picture.set(id);
    write_set_name(json, picture, id);
    json.field("isProvisional", set.status == SetStatus::provisional).field("arcCount", set.arcs.size());
    const auto latest = std::span(set.arcs).last(std::min<size_t>(set.arcs.size(), 2 * most_in_a_lane));
    json.key("arcs").objects(latest, [&](const Picture::Arc& arc) {
      json.field("symbol", arc.symbol);
      write_set_name(json, picture, arc.target);
    });
  });
}

}  // namespace

void write_frame_fields(Json& json, const Moment& moment) {
  const Event& event = moment.event();
  const Picture& picture = moment.picture;
  json.field("index", picture.position() - 1)
      .field("kind", name_of(event.kind))
      .field("sentence", narrate_event(moment));
  std::vector<StateItem> scratch;
  json.key("cards").objects(cards_of(moment, scratch),
                            [&](const Card& card) { write_card_fields(json, moment, card); });
  if (event.kind >= EventKind::take && event.kind <= EventKind::keep) write_lanes(json, moment);
  if (const Sheet sheet = sheet_of(moment, most_sheet_rows); !sheet.headings.empty()) write_frame_sheet(json, sheet);
  if (event.kind == EventKind::first) json.field("rule", event.rule);
  if (event.kind == EventKind::follow) json.field("rule", moment.grammar().rule_of(event.item));
  if (event.kind == EventKind::cell) {
    json.key("cell")
        .open_object()
        .field("state", event.number)
        .field("key", moment.words().symbols(event.key))
        .close_object();
  }
  write_drawn_sets(json, moment);
  if (event.kind >= EventKind::lanes && event.kind <= EventKind::ungroupable) write_lit_lanes(json, moment);

  // The edge that the event is about.
  const bool names_edge =
      event.symbol != none<Symbol> && event.other != none<SetId> && event.kind != EventKind::include;
  const bool settles = event.kind >= EventKind::close && event.kind <= EventKind::keep &&
                       event.kind != EventKind::requeue && event.kind != EventKind::enqueue;
  const Picture::Arc back = names_edge ? Picture::Arc{event.symbol, event.other}
                            : settles
                                ? picture.set(event.set).origin
                                : Picture::Arc{event.symbol, event.kind == EventKind::read ? event.set : none<SetId>};
  if (back.target != none<SetId>)
    json.key("arc").open_object().field("from", back.target).field("symbol", back.symbol).close_object();
}

}  // namespace lrlab
