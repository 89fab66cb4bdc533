#pragma once

// A variable is defined by others if no two models agree on those and differ on it. Such a variable
// adds no model, so it can be counted or hidden, whichever is handier.

#include "solver/count/working_formula.hpp"
#include "solver/solver.hpp"

namespace clausal::count {

/// Whether the variable's own clauses over counted variables define it, as those of a gate do. It
/// gives up early, so a no proves nothing.
bool is_defined_locally(WorkingFormula& formula, Var var);

/// Finds the hidden variables that the counted ones define, by Padoa's method: two copies of the
/// formula share the counted variables, and must then agree on it.
class DefinitionSearch {
 public:
  explicit DefinitionSearch(WorkingFormula& formula);

  /// Works for a short turn, and promotes what it finds. Returns false at the end.
  bool step();

 private:
  Lit copy_of(Lit lit) const;

  WorkingFormula& formula_;
  Solver solver_{SolverOptions().without_simplification()};
  /// The last is being tested.
  std::vector<Var> candidates_;
  std::size_t turns_ = 0;
};

}  // namespace clausal::count
