#include "solver/simplify/gate_function.hpp"

#include <algorithm>

#include "cnf/random.hpp"
#include "solver/circuit/columns.hpp"

namespace clausal {
namespace {

constexpr std::size_t kMostTabledInputs = 4;
constexpr unsigned kAllGateRows = 0xFFFF;

unsigned gate_column(std::size_t input) { return kWordColumns[input] & kAllGateRows; }

template <typename ColumnOf>
unsigned evaluate_gate(const Gates::Gate& gate, ColumnOf column_of) {
  if (gate.kind == Gates::Kind::And || gate.kind == Gates::Kind::Xor) {
    const bool is_and = gate.kind == Gates::Kind::And;
    unsigned table = is_and ? kAllGateRows : 0;
    for (const Lit lit : gate.inputs)
      table = is_and ? table & column_of(lit) : table ^ column_of(lit);
    return table;
  }
  const unsigned a = column_of(gate.inputs[0]);
  const unsigned b = column_of(gate.inputs[1]);
  const unsigned c = column_of(gate.inputs[2]);
  return gate.kind == Gates::Kind::IfThenElse ? (a & b) | (~a & c) : (a & b) | (c & (a | b));
}

bool depends_on_column(unsigned table, std::size_t column) {
  return (table & gate_column(column)) >> (1U << column) != (table & ~gate_column(column));
}

}  // namespace

void GateFunction::set(const Gates::Gate& gate, const Equivalences& equivalences,
                       const Trail& trail) {
  output_ = gate.output;
  table_ = 0;
  inputs_.clear();
  const bool is_and = gate.kind == Gates::Kind::And;
  bool is_false = false;
  for (const Lit input : gate.inputs) {
    const Lit lit = equivalences.representative(input);
    is_false = is_false || (is_and && trail.is_false(lit));
    if (!trail.is_assigned(lit.var())) inputs_.push_back(is_and ? lit : Lit::positive(lit.var()));
  }
  if (is_false || !normalise(inputs_)) return inputs_.clear();
  if (inputs_.size() > kMostTabledInputs) return;
  for (Lit& lit : inputs_) lit = Lit::positive(lit.var());

  // A variable that has turned out not to matter is taken as false.
  const auto column_of = [&](Lit input) {
    const Lit lit = equivalences.representative(input);
    if (trail.is_assigned(lit.var())) return trail.is_true(lit) ? kAllGateRows : 0;
    const auto place = std::find(inputs_.begin(), inputs_.end(), Lit::positive(lit.var()));
    const unsigned rows =
        place == inputs_.end() ? 0 : gate_column(static_cast<std::size_t>(place - inputs_.begin()));
    return lit.is_positive() ? rows : rows ^ kAllGateRows;
  };
  unsigned table = evaluate_gate(gate, column_of);
  for (std::size_t column = inputs_.size(); column-- > 0;) {
    if (depends_on_column(table, column)) continue;
    inputs_.erase(inputs_.begin() + static_cast<std::ptrdiff_t>(column));
    table = evaluate_gate(gate, column_of);
  }
  const bool is_negated = (table & 1) != 0;
  table_ = static_cast<Table>(is_negated ? ~table : table);
  if (is_negated) output_ = ~output_;
}

std::uint64_t GateFunction::hash() const {
  std::uint64_t hash = table_;
  for (const Lit lit : inputs_) hash = scramble(hash << 1 ^ std::uint64_t{lit.code()} << 17);
  return hash;
}

}  // namespace clausal
