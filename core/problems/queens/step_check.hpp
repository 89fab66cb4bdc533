#pragma once

#include "cnf/cnf.hpp"
#include "problems/queens/step.hpp"

namespace clausal::queens {

/// Clauses that have no model just if the step follows from the marks on `board`. Of the clauses
/// that ask for a queen they have only those of the houses that the step names, so a right move for
/// a wrong reason does not pass.
Cnf denial_of(const Step& step, const Board& board, const Regions& regions);

/// Whether a counting certificate refutes the denial of a step that confines houses to as many
/// others. That is a pigeonhole formula, on which a search would take exponential time.
bool is_refuted_by_counting(const Cnf& denial, const Layout& layout, const Step& step);

}  // namespace clausal::queens
