#pragma once

// The local steps of the counter's preprocessing. Each looks at one variable or one clause.

#include "solver/count/working_formula.hpp"

namespace clausal::count {

/// Propagates both values. What both imply is fixed, and what follows the variable is merged.
void probe(WorkingFormula& formula, Var var);
/// Shortens the clause by propagation, or demotes it if the others imply it.
void vivify(WorkingFormula& formula, WorkingFormula::Id id);
/// Resolves away a variable that is hidden or defined, if that makes the formula no more tangled.
/// Returns the variables that it shared clauses with, or none if it stays.
std::vector<Var> eliminate(WorkingFormula& formula, Var var);
/// Promotes a hidden variable that is defined locally. Returns as eliminate() does.
std::vector<Var> promote_gate(WorkingFormula& formula, Var var);

}  // namespace clausal::count
