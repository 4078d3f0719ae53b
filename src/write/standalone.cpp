// The two drivers are the same program: the machine of src/parse, with yacc's recovery.
#include "write/escaping.hpp"
#include "write/exports.hpp"
#include "write/spelling.hpp"

namespace lrlab {
namespace {

constexpr std::string_view js_driver = R"(
const [SHIFT, REDUCE, ACCEPT, FORBID] = [1, 2, 3, 4];
const width = keyLength + 4; // a row: state, key (padded with -1), kind, state or rule, backup

// The first row that does not come before this state and key.
function search(state, key) {
  const wanted = [state, ...key, ...Array(keyLength - key.length).fill(-1)];
  let [low, high] = [0, rows.length / width];
  while (low < high) {
    const middle = (low + high) >> 1;
    const differs = wanted.findIndex((value, i) => rows[middle * width + i] !== value);
    if (differs >= 0 && rows[middle * width + differs] < wanted[differs]) low = middle + 1;
    else high = middle;
  }
  const at = low * width;
  const agrees = (count) => wanted.slice(0, count).every((value, i) => rows[at + i] === value);
  return { begins: agrees(key.length + 1), matches: agrees(keyLength + 1), action: rows.slice(at + keyLength + 1, at + width) };
}

// The action of the longest key that is ahead. After `error`, anything may be.
function decide(state, ahead) {
  if (ahead[0] === symbols.length) return [0];
  if (ahead[0] === error && search(state, [error]).begins) return search(state, [error]).action;
  for (let length = ahead.length; length >= 0; length--) {
    const { matches, action } = search(state, ahead.slice(0, length));
    if (matches) return action;
  }
  return [0];
}

const shiftsError = (state) => search(state, [error]).matches && decide(state, [error])[0] === SHIFT;

/**
 * Parses tokens, each a terminal's name or { type, value }. `onReduce(rule, values)` gives the value of each reduction.
 * Returns { accepted, value, errors }; the errors are the places, from 0, at which the parser stopped or recovered.
 */
export function parse(tokens, onReduce = () => undefined) {
  const numbers = new Map(symbols.map((name, number) => [name, number]));
  const input = [...tokens].map((token) => ({ symbol: numbers.get(token.type ?? token) ?? symbols.length, value: token.type ? token.value : token }));
  input.push({ symbol: end });
  const left = [{ state: 0 }];
  const right = [];
  const errors = [];
  let [position, quiet, idle] = [0, 0, 0];

  function apply(stack, front, [kind, number, backup], reduce) {
    if (kind === SHIFT) return stack.push({ ...(front.pop() ?? input[input[position].symbol === end ? position : position++]), state: number });
    for (let count = 0; count < backup; count++) front.push(stack.pop());
    const values = stack.splice(stack.length - rules[number].length).map(({ value }) => value);
    front.push({ symbol: rules[number].lhs, value: reduce(number, values) });
  }

  // Makes the reductions that `error` calls for, and shifts it; false if that fails.
  function takeError(stack, front, reduce) {
    const bottom = front.push({ symbol: error }) - 1;
    for (let steps = 0; steps < patience(); steps++) {
      const action = decide(stack.at(-1).state, [front.at(-1).symbol]);
      if (action[0] !== SHIFT && action[0] !== REDUCE) return false;
      apply(stack, front, action, reduce);
      if (front.length === bottom) return true;
    }
    return false;
  }

  // Resolved conflicts can make a table loop. It is stopped after far more steps without reading than the stack can account for.
  let depth = 1;
  const patience = () => 1000 + 4 * depth * rules.length;

  while (idle++ < patience()) {
    const ahead = [...right.slice(-keyLength).reverse(), ...input.slice(position, position + keyLength)].slice(0, keyLength).map(({ symbol }) => symbol);
    const action = decide(left.at(-1).state, ahead);
    const before = position;
    if (action[0] === ACCEPT) return { accepted: true, value: left.at(-1).value, errors };
    if (action[0] === SHIFT || action[0] === REDUCE) {
      apply(left, right, action, onReduce);
      if (position > before && quiet > 0) quiet--;
    } else {
      if (quiet === 0) errors.push(position);
      const isStuck = quiet === 3;
      if (error < 0 || (isStuck && input[position].symbol === end)) break;
      if (isStuck) [right.length, position] = [0, position + 1];
      if (!isStuck || left.at(-1).symbol !== error || defaults[left.at(-1).state] >= 0 || shiftsError(left.at(-1).state)) {
        const fits = () => takeError([...left], [], () => undefined);
        for (let steps = action[0] === FORBID ? 0 : left.length * rules.length; steps > 0 && defaults[left.at(-1).state] >= 0 && !fits(); steps--) {
          apply(left, right, [REDUCE, defaults[left.at(-1).state], 0], onReduce);
          apply(left, right, decide(left.at(-1).state, [right.at(-1).symbol]), onReduce);
        }
        if (!fits()) {
          do left.pop();
          while (left.length > 0 && !shiftsError(left.at(-1).state));
        }
        if (left.length === 0 || !takeError(left, right, onReduce)) break;
      }
      quiet = 3;
    }
    if (position > before) [idle, depth] = [0, left.length];
  }
  return { accepted: false, errors: errors.length > 0 ? errors : [position] };
}
)";

constexpr std::string_view cpp_driver = R"(
/// The number of a terminal's name; one that no rule takes for an unknown name.
inline int symbol_number(std::string_view name) { return static_cast<int>(std::find(std::begin(symbols), std::end(symbols), name) - std::begin(symbols)); }

template <class Value>
struct Token {
  int symbol;
  Value value;
};

template <class Value>
struct Result {
  bool accepted;
  Value value;
  std::vector<std::size_t> errors;  ///< the places, from 0, at which the parser stopped or recovered
};

namespace detail {

enum Kind { none, shift, reduce, accept, forbid };

/// The first row of a state whose key is `key`, or, unless `whole`, begins with it.
inline const Row* search(int state, const int* key, int length, bool whole) {
  Row wanted{state, {}, none, 0, 0};
  for (int i = 0; i < key_length; ++i) wanted.key[i] = i < length ? key[i] : -1;
  const Row* row = std::lower_bound(std::begin(rows), std::end(rows), wanted, [](const Row& a, const Row& b) {
    return a.state != b.state ? a.state < b.state : std::lexicographical_compare(a.key, a.key + key_length, b.key, b.key + key_length);
  });
  return row != std::end(rows) && row->state == state && std::equal(row->key, row->key + (whole ? key_length : length), wanted.key) ? row : nullptr;
}

/// The row of the longest key that is ahead. After `error`, anything may be.
inline Row decide(int state, const int* ahead, int length) {
  const Row* row = ahead[0] == error_symbol ? search(state, ahead, 1, false) : nullptr;
  for (; row == nullptr && length >= 0 && ahead[0] < static_cast<int>(std::size(symbols)); --length) row = search(state, ahead, length, true);
  return row != nullptr ? *row : Row{};
}

inline bool shifts_error(int state) {
  const Row* row = search(state, &error_symbol, 1, true);
  return row != nullptr && row->kind == shift;
}

inline int default_of(int state) { return static_cast<std::size_t>(state) < std::size(defaults) ? defaults[state] : -1; }

template <class Value>
struct Stacks {
  std::vector<int> states{0};
  std::vector<Token<Value>> left;
  std::vector<Token<Value>> right;

  template <class OnReduce>
  void apply(const Row& row, OnReduce&& on_reduce) {
    const auto move_top = [](auto& from, auto& to) {
      to.push_back(std::move(from.back()));
      from.pop_back();
    };
    if (row.kind == shift) {
      states.push_back(row.number);
      return move_top(right, left);
    }
    for (int count = 0; count < row.backup; ++count) move_top(left, right);
    const auto handle = left.end() - rules[row.number].length;
    std::vector<Value> values;
    for (auto token = handle; token != left.end(); ++token) values.push_back(std::move(token->value));
    left.erase(handle, left.end());
    states.resize(left.size() + 1);
    right.push_back({rules[row.number].lhs, on_reduce(row.number, values)});
  }

  /// Makes the reductions that `error` calls for, and shifts it; false if that fails.
  template <class OnReduce>
  bool take_error(OnReduce&& on_reduce, std::size_t patience) {
    const std::size_t bottom = right.size();
    for (right.push_back({error_symbol, Value()}); right.size() > bottom;) {
      const Row row = decide(states.back(), &right.back().symbol, 1);
      if ((row.kind != shift && row.kind != reduce) || patience-- == 0) return false;
      apply(row, on_reduce);
    }
    return true;
  }

  bool fits_error(std::size_t patience) const {
    Stacks<int> trial{states, {}, {}};
    for (const Token<Value>& token : left) trial.left.push_back({token.symbol, 0});
    return trial.take_error([](int, std::vector<int>&) { return 0; }, patience);
  }

  template <class OnReduce>
  bool recover(OnReduce&& on_reduce, std::size_t patience, bool is_forbidden) {
    for (std::size_t steps = is_forbidden ? 0 : states.size() * std::size(rules); steps > 0 && default_of(states.back()) >= 0 && !fits_error(patience); --steps) {
      apply({0, {}, reduce, default_of(states.back()), 0}, on_reduce);
      apply(decide(states.back(), &right.back().symbol, 1), on_reduce);
    }
    for (bool fits = fits_error(patience); !fits;) {
      if (left.empty()) return false;
      left.pop_back();
      states.pop_back();
      fits = shifts_error(states.back());
    }
    return take_error(on_reduce, patience);
  }
};

}  // namespace detail

/// `on_reduce(rule, values)` gives the value of each reduction; `values` is a std::vector<Value>&.
template <class Value, class OnReduce>
Result<Value> parse(std::vector<Token<Value>> input, OnReduce on_reduce) {
  input.push_back({end_symbol, Value()});
  detail::Stacks<Value> stacks;
  std::vector<std::size_t> errors;
  std::size_t position = 0;
  int quiet = 0;
  // Resolved conflicts can make a table loop. It is stopped after far more steps without reading than the stack can account for.
  const auto patience = [&] { return 1000 + 4 * stacks.states.size() * std::size(rules); };
  for (std::size_t steps = patience(); steps-- > 0;) {
    int ahead[key_length];
    int length = 0;
    for (auto token = stacks.right.rbegin(); token != stacks.right.rend() && length < key_length; ++token) ahead[length++] = token->symbol;
    for (std::size_t at = position; at < input.size() && length < key_length; ++at) ahead[length++] = input[at].symbol;
    const Row row = detail::decide(stacks.states.back(), ahead, length);
    const std::size_t before = position;
    if (row.kind == detail::accept) return {true, std::move(stacks.left.back().value), errors};
    if (row.kind == detail::shift || row.kind == detail::reduce) {
      if (row.kind == detail::shift && stacks.right.empty()) stacks.right.push_back(std::move(input[ahead[0] == end_symbol ? position : position++]));
      stacks.apply(row, on_reduce);
      if (position > before && quiet > 0) --quiet;
    } else {
      if (quiet == 0) errors.push_back(position);
      const bool is_stuck = quiet == 3;
      if (error_symbol < 0 || (is_stuck && input[position].symbol == end_symbol)) break;
      if (is_stuck) {
        stacks.right.clear();
        ++position;
      }
      const bool is_at_error = is_stuck && !stacks.left.empty() && stacks.left.back().symbol == error_symbol &&
                               detail::default_of(stacks.states.back()) < 0 && !detail::shifts_error(stacks.states.back());
      if (!is_at_error && !stacks.recover(on_reduce, patience(), row.kind == detail::forbid)) break;
      quiet = 3;
    }
    if (position > before) steps = patience();
  }
  if (errors.empty()) errors.push_back(position);
  return {false, Value(), errors};
}

}  // namespace parser
)";

void write_data(Output& out, const Table& table, bool is_cpp) {
  const Grammar& grammar = table.grammar();
  const std::string_view close = is_cpp ? "};" : "];";
  out.line(is_cpp ? "inline constexpr std::string_view symbols[] = {" : "export const symbols = [");
  for (const Symbol symbol : grammar.symbols()) out.line("  ", source_literal(grammar.name(symbol), is_cpp), ",");
  out.line(close, is_cpp ? "\ninline constexpr Rule rules[] = {" : "\nexport const rules = [");
  for (const RuleId id : grammar.rules()) {
    const Rule& rule = grammar.rule(id);
    const std::string text = source_literal(rule_text(grammar, id), is_cpp);
    out.line(is_cpp ? cat("  {", rule.lhs, ", ", rule.length, ", ", text, "},")
                    : cat("  { lhs: ", rule.lhs, ", length: ", rule.length, ", text: ", text, " },"));
  }
  out.line(close, is_cpp ? "\ninline constexpr Row rows[] = {" : "\nconst rows = [");
  for (const State state : table.states()) {
    out.line("  ", join(dense_rows(table, state), " ", [&](const DenseRow& row) {
               std::vector<std::string> key;
               for (const Symbol symbol : table.words().symbols(row.key)) key.push_back(cat(symbol));
               key.resize(table.key_length(), "-1");
               const std::string action = cat(row.action.kind, ",", row.action.number, ",", row.action.backup);
               return is_cpp ? cat("{", state, ",{", join(key, ","), "},", action, "},")
                             : cat(state, ",", join(key, ","), ",", action, ",");
             }));
  }
  out.line(close, "\n// By state, the rule by which error recovery reduces before it pops anything.");
  out.write(is_cpp ? "inline constexpr int defaults[] = {" : "const defaults = [");
  for (const State state : grammar.error() == none<Symbol> ? IdRange<State>{0, 1} : table.states()) {
    const RuleId rule = table.default_reduction(state);
    out.write(rule == none<RuleId> ? "-1," : cat(rule, ","));
  }
  out.line(close);
}

std::string error_number(const Grammar& grammar) {
  return grammar.error() == none<Symbol> ? "-1" : cat(grammar.error());
}

}  // namespace

void write_parser_js(Output& out, const Table& table) {
  out.line("// A parser made by LR Lab. ", headline(table), ".");
  out.line("const [keyLength, end, error] = [", table.key_length(), ", ", table.grammar().end(), ", ",
           error_number(table.grammar()), "];");
  write_data(out, table, false);
  out.write(js_driver);
}

void write_parser_cpp(Output& out, const Table& table) {
  out.line("// A parser made by LR Lab, for C++17. ", headline(table), ".\n#pragma once\n");
  out.line(
      "#include <algorithm>\n#include <iterator>\n#include <string_view>\n#include <utility>\n#include "
      "<vector>\n\nnamespace parser {\n");
  out.line("inline constexpr int key_length = ", table.key_length(), ", end_symbol = ", table.grammar().end(),
           ", error_symbol = ", error_number(table.grammar()), ";");
  out.line(
      "struct Rule {\n  int lhs, length;\n  std::string_view text;\n};\nstruct Row {\n  int state, key[key_length], "
      "kind, number, backup;\n};");
  write_data(out, table, true);
  out.write(cpp_driver);
}

}  // namespace lrlab
