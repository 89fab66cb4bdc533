#include "optimise/branch_and_bound.hpp"

namespace clausal {

bool BranchAndBound::suits(const WeightedClauses& formula) {
  constexpr std::size_t kMostVariables = 250;
  constexpr std::size_t kMostLiterals = 100'000;
  return formula.clauses.literals().size() <= kMostLiterals &&
         used_variables(formula.clauses).size() <= kMostVariables;
}

Status BranchAndBound::run(std::int64_t bound) {
  for (const Ticks limit = ticks() + kShortTurn; !is_exhausted_;) {
    if (ticks() >= limit) return Status::Unknown;
    const auto [is_hopeful, split] = assignment_.look_ahead(bound);
    if (split) {
      branches_.push_back({*split, assignment_.size()});
      assignment_.assign(*split);
      continue;
    }
    if (is_hopeful) model_ = assignment_.model();
    is_exhausted_ = !go_to_next_branch();
    if (is_hopeful) return Status::Sat;
  }
  return Status::Unsat;
}

bool BranchAndBound::go_to_next_branch() {
  while (!branches_.empty() && branches_.back().is_on_second) branches_.pop_back();
  if (branches_.empty()) return false;
  Branch& branch = branches_.back();
  branch.is_on_second = true;
  assignment_.undo_to(branch.assigned_before);
  assignment_.assign(~branch.first);
  return true;
}

double BranchAndBound::fraction_done() const {
  double fraction = 0;
  for (auto branch = branches_.rbegin(); branch != branches_.rend(); ++branch)
    fraction = (fraction + (branch->is_on_second ? 1 : 0)) / 2;
  return fraction;
}

}  // namespace clausal
