#include "solver/count/path_solver.hpp"

namespace clausal::count {

PathSolver::PathSolver(const Problem& problem)
    : guesses_(problem.cnf.variable_count()),
      is_wanted_(problem.cnf.variable_count()),
      activities_(problem.cnf.variable_count()) {
  formula_.grow(problem.cnf.variable_count());
  analysis_.grow();
  heap_.grow(problem.cnf.variable_count());
  for (const LitSpan clause : problem.cnf) formula_.add_at_root(clause);
  for (const LitSpan clause : problem.implied) formula_.add_at_root(clause);
  for (Var var = 0; var < problem.cnf.variable_count(); ++var)
    guesses_[Lit::of(var, var < problem.hint.size() && problem.hint[var])] = 1;
}

void PathSolver::pop() {
  path_.pop_back();
  backtrack(path_.size());
}

void PathSolver::want(std::span<const Var> variables) {
  wanted_.insert(wanted_.end(), variables.begin(), variables.end());
  for (const Var var : variables) is_wanted_[var] = 1;
}

Status PathSolver::run(Ticks limit) {
  Status status = formula_.refuted() ? Status::Unsat : Status::Unknown;
  for (; status == Status::Unknown; ++formula_.ticks) {
    if (formula_.ticks >= limit) return status;
    status = step();
  }
  for (const Var var : wanted_) {
    is_wanted_[var] = 0;
    if (status != Status::Sat) continue;
    for (const Lit lit : {Lit::positive(var), Lit::negative(var)})
      guesses_[lit] = trail().is_true(lit) ? 1 : 0;
  }
  wanted_.clear();
  cursor_ = 0;
  uses_heap_ = false;
  while (!heap_.empty()) heap_.pop();
  backtrack(path_.size());
  return status;
}

Status PathSolver::step() {
  Trail& trail = formula_.trail;
  if (const auto conflict = formula_.propagate()) {
    ++formula_.stats.conflicts;
    if (trail.level() == 0) {
      formula_.refute();
      return Status::Unsat;
    }
    learn_from(*conflict);
  } else if (trail.level() < path_.size()) {
    const Lit lit = path_[trail.level()];
    if (trail.is_false(lit)) {
      assert(trail.level() + 1 == path_.size());
      return Status::Unsat;
    }
    trail.open_level();
    if (!trail.is_true(lit)) trail.assign(lit, Reason());
  } else if (tiers_.is_reduction_due()) {
    tiers_.reduce();
  } else if (uses_heap_ && restarts_.is_due(Mode::Stable)) {
    restarts_.restarted(Mode::Stable);
    backtrack(path_.size());
  } else if (const std::optional<Var> var = next_wanted()) {
    ++formula_.stats.decisions;
    trail.decide(Lit::of(*var, guesses_[Lit::positive(*var)] != 0));
  } else {
    return Status::Sat;
  }
  return Status::Unknown;
}

std::optional<Var> PathSolver::next_wanted() {
  for (; !uses_heap_ && cursor_ < wanted_.size(); ++cursor_) {
    if (!trail().is_assigned(wanted_[cursor_])) return wanted_[cursor_];
  }
  while (!heap_.empty()) {
    if (const Var var = heap_.pop(); !trail().is_assigned(var)) return var;
  }
  return std::nullopt;
}

void PathSolver::learn_from(Conflict conflict) {
  constexpr double kGrowth = 1.05;
  constexpr double kLargest = 1e100;
  if (!std::exchange(uses_heap_, true)) {
    restarts_.mode_changed();
    for (const Var var : wanted_) {
      if (!trail().is_assigned(var)) heap_.insert(var);
    }
    formula_.ticks += wanted_.size();
  }
  analysis_.analyse(conflict);
  restarts_.learned(Mode::Stable, analysis_.glue());
  for (const Var var : analysis_.involved()) {
    heap_.set_score(var, heap_.score(var) + increment_);
    activities_[var] += bump_;
  }
  if ((increment_ *= kGrowth) > kLargest) {
    heap_.scale_scores(1 / kLargest);
    increment_ /= kLargest;
  }

  const LitSpan clause = analysis_.clause();
  backtrack(clause.size() == 1 ? 0 : trail().of(clause[1].var()).level);
  Reason reason;
  if (clause.size() > 1) reason = formula_.attach(clause, true, analysis_.glue());
  if (clause.size() > 2) ClauseTiers::mark_used(formula_.clauses[reason.ref()]);
  formula_.trail.assign(clause[0], reason);
}

void PathSolver::fade() {
  constexpr float kLargest = 1e30F;
  if ((bump_ *= 2) < kLargest) return;
  // Denormal numbers would be slow.
  for (float& activity : activities_) activity = activity < 1e10F ? 0 : activity / bump_;
  bump_ = 1;
}

void PathSolver::backtrack(std::size_t level) {
  formula_.trail.backtrack(static_cast<std::uint32_t>(level), [&](Lit lit) {
    if (is_wanted_[lit.var()] == 0) return;
    guesses_[lit] = 1;
    guesses_[~lit] = 0;
    heap_.insert(lit.var());
  });
}

}  // namespace clausal::count
