#include "solver/search/lucky_phases.hpp"

#include <algorithm>

namespace clausal {
namespace {

/// Leaves the trail as it was if the decision leads to a conflict.
bool decides_safely(Formula& formula, Lit lit) {
  formula.trail.decide(lit);
  if (!formula.propagate()) return true;
  formula.trail.backtrack(formula.trail.level() - 1);
  return false;
}

bool is_lucky(Formula& formula, const std::vector<Var>& order, bool value, Ticks limit) {
  for (const Var var : order) {
    if (!formula.is_open(var)) continue;
    const Lit lit = Lit::of(var, value);
    if (formula.ticks > limit || !(decides_safely(formula, lit) || decides_safely(formula, ~lit))) {
      formula.trail.backtrack(0);
      return false;
    }
  }
  return true;
}

}  // namespace

bool try_lucky_phases(Formula& formula, const VariableMap& variables) {
  if (!formula.propagate_at_root()) return false;
  std::vector<Var> order = variables.in_callers_order();
  assert(order.size() == formula.variable_count());
  // Each failed value may propagate through the whole formula, which would take quadratic time.
  const Ticks patience = 100'000 + 10 * Ticks{order.size() + formula.clauses.all().size()};
  for (int direction = 0; direction < 2; ++direction) {
    for (const bool value : {false, true}) {
      if (is_lucky(formula, order, value, formula.ticks + patience)) return true;
    }
    std::reverse(order.begin(), order.end());
  }
  return false;
}

}  // namespace clausal
