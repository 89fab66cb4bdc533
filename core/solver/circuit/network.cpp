#include "solver/circuit/network.hpp"

#include <algorithm>
#include <cassert>

#include "cnf/random.hpp"
#include "solver/circuit/columns.hpp"

namespace clausal {
namespace {

/// Whether no assignment lets both sides force `var`, as is so for a gate.
bool never_clash(Var var, const std::vector<LitSpan>& forcing,
                 const std::vector<LitSpan>& opposing) {
  constexpr std::size_t kMostPairs = 10'000;
  if (forcing.size() * opposing.size() > kMostPairs) return false;
  for (const LitSpan first : forcing) {
    const auto is_opposite = [&](Lit lit) {
      return lit.var() != var && std::binary_search(first.begin(), first.end(), ~lit);
    };
    for (const LitSpan second : opposing) {
      if (std::none_of(second.begin(), second.end(), is_opposite)) return false;
    }
  }
  return true;
}

}  // namespace

Network::Network(const Closure& closure, Var variables) : signals_(variables, kFalse) {
  assert(closure.is_complete());
  for (const Closure::Step step : closure.steps()) {
    if (!step.is_input) continue;
    inputs_.push_back(step.lit);
    signals_[step.lit.var()] = Lit::of(input_count(), step.lit.is_positive());
  }
  nodes_.resize(1 + input_count());
  for (const Closure::Step step : closure.steps())
    add_step(step, closure.rules_of(step.lit), closure.rules_of(~step.lit));
}

void Network::add_step(Closure::Step step, const Rules& forcing, const Rules& opposing) {
  const Var var = step.lit.var();
  Lit broken = kFalse;
  if (step.is_input) {
    const Lit value = signal_of(step.lit);
    broken = node(from_rules(var, forcing), ~value, node(from_rules(var, opposing), value, kFalse));
  } else {
    Lit value;
    if (find_support(var, forcing, opposing)) {
      const Table table = table_of(var, forcing);
      value = from_table(table);
      broken = from_table(table & table_of(var, opposing));
    } else {
      value = from_rules(var, forcing);
      if (!never_clash(var, forcing, opposing))
        broken = node(value, from_rules(var, opposing), kFalse);
    }
    signals_[var] = step.lit.is_positive() ? value : ~value;
  }
  if (broken != kFalse) conditions_.push_back(~broken);
}

bool Network::find_support(Var var, const Rules& forcing, const Rules& opposing) {
  support_.clear();
  for (const Rules* rules : {&forcing, &opposing}) {
    for (const LitSpan rule : *rules) {
      for (const Lit lit : rule) {
        if (lit.var() == var || std::count(support_.begin(), support_.end(), lit.var()) > 0)
          continue;
        if (support_.size() == kWordColumns.size()) return false;
        support_.push_back(lit.var());
      }
    }
  }
  return true;
}

Network::Table Network::table_of(Var var, const Rules& rules) const {
  Table table = 0;
  for (const LitSpan rule : rules) {
    Table rows = ~Table{0};
    for (const Lit lit : rule) {
      if (lit.var() == var) continue;
      const auto place = std::find(support_.begin(), support_.end(), lit.var()) - support_.begin();
      const Table column = kWordColumns[static_cast<std::size_t>(place)];
      rows &= lit.is_positive() ? ~column : column;
    }
    table |= rows;
  }
  return table;
}

/// Davio's expansion: f = (x ∧ (f₀ ⊕ f₁)) ⊕ f₀, or the same with ¬x and f₁. The variable and the
/// sign are those that leave the fewest variables in the two parts.
Lit Network::from_table(Table table) {
  if (table == 0 || ~table == 0) return table == 0 ? kFalse : ~kFalse;
  const auto cofactor = [](Table whole, std::size_t column, bool value) {
    const unsigned shift = 1U << column;
    const Table half =
        value ? (whole & kWordColumns[column]) >> shift : whole & ~kWordColumns[column];
    return half | half << shift;
  };
  const auto width = [&](Table part) {
    int variables = 0;
    for (std::size_t column = 0; column < support_.size(); ++column)
      variables += cofactor(part, column, false) != cofactor(part, column, true) ? 1 : 0;
    return variables;
  };
  int fewest = 2 * kWordColumns.size();
  Lit chosen;
  Table difference = 0;
  Table base = 0;
  for (std::size_t column = 0; column < support_.size(); ++column) {
    const Table differs = cofactor(table, column, false) ^ cofactor(table, column, true);
    for (const bool value : {false, true}) {
      const Table rest = cofactor(table, column, value);
      if (differs == 0 || width(differs) + width(rest) >= fewest) continue;
      fewest = width(differs) + width(rest);
      chosen = signal_of(Lit::of(support_[column], !value));
      difference = differs;
      base = rest;
    }
  }
  const Lit changes = from_table(difference);
  return node(chosen, changes, from_table(base));
}

Lit Network::from_rules(Var var, const Rules& rules) {
  Lit any = kFalse;
  for (const LitSpan rule : rules) {
    Lit all = ~kFalse;
    for (const Lit lit : rule) {
      if (lit.var() != var) all = node(all, ~signal_of(lit), kFalse);
    }
    any = ~node(~any, ~all, kFalse);
  }
  return any;
}

std::optional<Lit> Network::exclusive_or_of_ands(Lit a, Lit b) {
  const auto is_and = [&](Lit signal) {
    return signal.is_positive() && signal.var() > input_count() &&
           nodes_[signal.var()][2] == kFalse;
  };
  if (!is_and(a) || !is_and(b)) return std::nullopt;
  const Operands first = nodes_[a.var()];
  const Operands second = nodes_[b.var()];
  if (first[0] == ~second[0] && first[1] == ~second[1]) return node(~kFalse, first[0], second[1]);
  for (const Lit lit : {first[0], first[1]}) {
    if (lit == ~second[0] || lit == ~second[1]) return node(second[0], second[1], a);
  }
  return std::nullopt;
}

Lit Network::node(Lit a, Lit b, Lit c) {
  if (!c.is_positive()) return ~node(a, b, ~c);
  if (b < a) std::swap(a, b);
  if (a == kFalse || a == ~b) return c;
  if (a == ~kFalse || a == b) {
    // Just b ⊕ c.
    if (!b.is_positive()) return b == ~kFalse ? ~c : ~node(~kFalse, ~b, c);
    if (b == c || c == kFalse) return b == c ? kFalse : b;
    a = ~kFalse;
    if (c < b) std::swap(b, c);
  }
  if (const auto either = c == kFalse ? exclusive_or_of_ands(~a, ~b) : std::nullopt)
    return ~*either;
  const Operands operands = {a, b, c};
  const std::uint64_t hash = scramble(std::uint64_t{a.code()} << 32 | b.code()) + c.code();
  std::uint32_t& known = made_[hash];
  if (known == 0 || nodes_[known] != operands) {
    known = static_cast<std::uint32_t>(nodes_.size());
    nodes_.push_back(operands);
  }
  return Lit::positive(known);
}

}  // namespace clausal
