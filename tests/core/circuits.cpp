#include "circuits.hpp"

#include <algorithm>

#include "encode/gates.hpp"
#include "structured_formulas.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

using Wires = std::vector<Lit>;

struct CircuitBuilder {
  Cnf& cnf;
  GateStyle style;

  Lit all(const Wires& inputs) const {
    const Lit out = Lit::positive(cnf.new_variable());
    Wires clause = {out};
    for (const Lit input : inputs) {
      cnf.add({~out, input});
      clause.push_back(~input);
    }
    cnf.add(clause);
    return out;
  }
  Lit either(Lit a, Lit b) const { return ~all({~a, ~b}); }
  Lit choice(Lit when, Lit then, Lit otherwise) const {
    if (style == GateStyle::AndsOnly) {
      const Lit first = all({when, then});
      return either(first, all({~when, otherwise}));
    }
    const Lit out = Lit::positive(cnf.new_variable());
    for (const auto& [condition, value] : {std::pair(when, then), {~when, otherwise}}) {
      cnf.add({~condition, ~value, out});
      cnf.add({~condition, value, ~out});
    }
    return out;
  }
  Lit differ(Lit a, Lit b) const { return choice(a, ~b, b); }
  Lit odd(Lit a, Lit b, Lit c) const {
    if (style == GateStyle::AndsOnly) return differ(differ(a, b), c);
    const Lit out = Lit::positive(cnf.new_variable());
    for (unsigned row = 0; row < 8; ++row) {
      const auto unless = [&](unsigned bit, Lit lit) { return (row >> bit & 1) != 0 ? ~lit : lit; };
      const bool is_odd = ((row ^ row >> 1 ^ row >> 2) & 1) != 0;
      cnf.add({unless(0, a), unless(1, b), unless(2, c), is_odd ? out : ~out});
    }
    return out;
  }
  Lit majority(Lit a, Lit b, Lit c) const {
    if (style == GateStyle::Direct) return add_majority(cnf, a, b, c);
    const Lit both = all({a, b});
    return either(both, all({c, either(a, b)}));
  }

  /// Of the first `bits` variables and the next as many.
  Wires product(Var bits) const {
    std::vector<Wires> columns(2 * bits + 1);
    for (Var a = 0; a < bits; ++a) {
      for (Var b = 0; b < bits; ++b)
        columns[a + b].push_back(all({Lit::positive(a), Lit::positive(bits + b)}));
    }
    Wires result;
    for (Var place = 0; place < 2 * bits; ++place) {
      Wires& column = columns[place];
      for (std::size_t next = 0; next + 1 < column.size(); next += 3) {
        const Lit a = column[next];
        const Lit b = column[next + 1];
        const bool is_full = next + 2 < column.size();
        columns[place + 1].push_back(is_full ? majority(a, b, column[next + 2]) : all({a, b}));
        column.push_back(is_full ? odd(a, b, column[next + 2]) : differ(a, b));
      }
      result.push_back(column.back());
    }
    return result;
  }

  Lit gate(std::uint32_t kind, const Wires& in) const {
    if (kind == 0) return differ(in[0], in[1]);
    if (kind == 1) return odd(in[0], in[1], in[2]);
    if (kind == 2) return majority(in[0], in[1], in[2]);
    if (kind == 3) return choice(in[0], in[1], in[2]);
    return kind == 4 ? all(in) : all({in[0], in[1]});
  }
};

constexpr std::uint32_t kGateKinds = 7;

void require_difference(Cnf& cnf, LitSpan first, LitSpan second) {
  Wires differences;
  for (std::size_t i = 0; i < first.size(); ++i)
    differences.push_back(CircuitBuilder{cnf, GateStyle::Direct}.differ(first[i], second[i]));
  cnf.add(differences);
}

Wires first_wires(Var count) {
  Wires wires;
  for (Var var = 0; var < count; ++var) wires.push_back(Lit::positive(var));
  return wires;
}

/// `places` are literals over the indices of `wires`.
Wires wires_at(const Wires& wires, Wires places) {
  for (Lit& place : places) place = place.is_positive() ? wires[place.var()] : ~wires[place.var()];
  return places;
}

GateStyle random_style(Random& random) {
  return random.below(4) == 0 ? GateStyle::AndsOnly : GateStyle::Direct;
}

}  // namespace

Cnf multiplier_miter(Var bits, GateStyle first, GateStyle second) {
  Cnf cnf(2 * bits);
  const Wires product = CircuitBuilder{cnf, first}.product(bits);
  require_difference(cnf, product, CircuitBuilder{cnf, second}.product(bits));
  return cnf;
}

Cnf factoring(Var bits, std::uint64_t product, GateStyle style) {
  Cnf cnf(2 * bits);
  for (const Lit bit : CircuitBuilder{cnf, style}.product(bits)) {
    cnf.add({product % 2 == 1 ? bit : ~bit});
    product /= 2;
  }
  return cnf;
}

Cnf random_miter(Random& random, Var inputs, Var gates) {
  Cnf cnf(inputs);
  Wires first = first_wires(inputs);
  Wires second = first;
  const Var faulty = random.below(2 * std::size_t{gates});
  for (Var gate = 0; gate < gates; ++gate) {
    const std::uint32_t kind = random.below(kGateKinds);
    Wires places = random_clause(random, inputs + gate, 3 + random.below(4));
    first.push_back(CircuitBuilder{cnf, random_style(random)}.gate(kind, wires_at(first, places)));
    if (gate == faulty) places[1] = ~places[1];
    second.push_back(
        CircuitBuilder{cnf, random_style(random)}.gate(kind, wires_at(second, places)));
  }
  const std::size_t outputs = 1 + random.below(gates / 2 + 1);
  require_difference(cnf, LitSpan(first).last(outputs), LitSpan(second).last(outputs));
  return disguised(cnf, random);
}

Cnf constrained_circuit(Random& random, Var inputs, Var gates) {
  Cnf whole(inputs);
  Wires wires = first_wires(inputs);
  for (Var gate = 0; gate < gates; ++gate) {
    const Wires in = wires_at(wires, random_clause(random, inputs + gate, 3 + random.below(6)));
    wires.push_back(CircuitBuilder{whole, random_style(random)}.gate(random.below(kGateKinds), in));
  }
  Cnf cnf(whole.variable_count());
  const Wires weakened = random_clause(random, whole.variable_count(), random.below(4));
  for (const LitSpan clause : whole) {
    const auto lost =
        std::find_first_of(clause.begin(), clause.end(), weakened.begin(), weakened.end());
    if (lost == clause.end()) cnf.add(clause);
  }
  for (Var left = 1 + random.below(3 * std::size_t{inputs}); left > 0; --left)
    cnf.add(wires_at(wires, random_clause(random, inputs + gates, random.below(8) == 0 ? 1 : 2)));
  return random.coin() ? cnf : disguised(cnf, random);
}

}  // namespace clausal::testing
