#include "problems/sudoku/steps/step_check.hpp"

#include <algorithm>

#include "solver/solver.hpp"

namespace clausal::sudoku {

bool follows_from_picture(const Step& step, const Sheet& sheet, Pieces& pieces) {
  const Rules& rules = sheet.rules();
  std::vector<Lit> opposites;
  opposites.reserve(step.placed.size() + step.removed.size());
  for (const Placement placed : step.placed) opposites.push_back(~literal(rules, placed));
  for (const Placement removed : step.removed) opposites.push_back(literal(rules, removed));
  std::vector<Lit> shown = opposites;
  for (const Marked& marked : step.candidates) shown.push_back(literal(rules, marked.candidate));

  std::vector<bool> is_shown(pieces.cnf().variable_count());
  std::vector<std::uint32_t> clauses;
  for (const Lit lit : shown) {
    if (sheet.value(lit) != Value::Unset) return false;
    is_shown[lit.var()] = true;
    for (const Lit signed_lit : {lit, ~lit}) {
      const auto with_it = pieces.propagator().occurrences()[signed_lit];
      clauses.insert(clauses.end(), with_it.begin(), with_it.end());
    }
  }
  Solver solver(SolverOptions().without_simplification());
  std::vector<Lit> open;
  for (const std::uint32_t index : clauses) {
    const LitSpan clause = pieces.cnf()[index];
    const auto is_covered = [&](Lit lit) {
      return is_shown[lit.var()] || sheet.value(lit) == Value::False;
    };
    if (!std::all_of(clause.begin(), clause.end(), is_covered)) continue;
    open.assign(clause.begin(), clause.end());
    std::erase_if(open, [&](Lit lit) { return !is_shown[lit.var()]; });
    solver.add(open);
  }
  const auto is_refuted = [&](Lit lit) { return solver.solve({&lit, 1}) == Status::Unsat; };
  return !opposites.empty() && std::all_of(opposites.begin(), opposites.end(), is_refuted);
}

}  // namespace clausal::sudoku
