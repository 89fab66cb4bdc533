#include "solver/simplify/equivalences.hpp"

#include <utility>

namespace clausal {

Equivalences::Equivalences(Formula& formula)
    : formula_(formula), sizes_(formula.variable_count(), 1) {
  for (Var var = 0; var < formula.variable_count(); ++var) {
    representatives_.push_back(Lit::positive(var));
    next_.push_back(var);
  }
}

/// The smaller class gives way, so no variable changes its representative more than log n times.
Var Equivalences::weaker(Var a, Var b) const {
  return sizes_[representatives_[a].var()] < sizes_[representatives_[b].var()] ? a : b;
}

void Equivalences::unite(Lit a, Lit b) {
  assert(representative(a) != representative(b));
  formula_.derive_at_root({~a, b});
  formula_.derive_at_root({a, ~b});
  formula_.propagate_at_root();

  if (weaker(a.var(), b.var()) == a.var()) std::swap(a, b);
  const Lit kept = representative(a);
  const Lit dropped = representative(b);
  assert(kept.var() != dropped.var());
  for_each_member(dropped.var(), [&](Var member) {
    representatives_[member] = representatives_[member] == dropped ? kept : ~kept;
  });
  formula_.ticks += 4 + sizes_[dropped.var()];
  sizes_[kept.var()] += sizes_[dropped.var()];
  std::swap(next_[kept.var()], next_[dropped.var()]);
}

}  // namespace clausal
