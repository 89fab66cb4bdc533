// Conflict analysis, the decision order and the assumptions.

#ifndef NDEBUG

#include "solver/search/search.hpp"

#include "solver/check/check.hpp"

namespace clausal {

void ClauseMinimiser::check() const {
  assert(marked_.empty() && used_levels_.empty());
  for (const Mark mark : marks_) assert(mark == Mark::None);
  for (const LevelSummary& level : levels_) assert(level.literals == 0);
}

void ConflictAnalysis::check(Conflict conflict) const {
  const Trail& trail = formula_.trail;
  const auto level_of = [&](Lit lit) { return trail.of(lit.var()).level; };
  assert(check::has_distinct_variables(clause_));
  assert(level_of(clause_[0]) == trail.level());
  std::set<std::uint32_t> lower_levels;
  for (const Lit lit : clause().subspan(1)) {
    assert(level_of(lit) > 0 && level_of(lit) < trail.level());
    assert(level_of(lit) <= level_of(clause_[1]));
    if (level_of(lit) > discounted_) lower_levels.insert(level_of(lit));
  }
  assert(glue_ == lower_levels.size());
  for (const Var var : involved_) assert(trail.is_assigned(var) && trail.of(var).level > 0);

  if (!check::is_due(formula_.variable_count(), formula_.ticks)) return;
  formula_.check_follows(clause_, conflict);
  for (const Seen seen : seen_) assert(seen == Seen::No);
  minimiser_.check();
}

void DecisionOrder::check() const {
  assert(known_variables_ == formula_.variable_count());
  queue_.check();
  heap_.check();
  for (Var var = 0; var < known_variables_; ++var) {
    if (!formula_.is_open(var)) continue;
    assert(mode_ != Mode::Focused || !queue_.is_passed(var));
    assert(mode_ != Mode::Stable || heap_.contains(var));
  }
}

void Search::check_if_due() const {
  if (formula_.refuted() || !formula_.is_check_due()) return;
  order_.check();
  const Trail& trail = formula_.trail;
  for (std::uint32_t level = 1; level <= assumptions_.size(); ++level) {
    const Lit assumption = assumptions_[level - 1];
    assert(formula_.flags[assumption.var()].frozen);
    if (level > trail.level()) continue;
    assert(trail.is_true(assumption) && trail.of(assumption.var()).level <= level);
    assert(trail.size_at(level) == trail.size_at(level - 1) || trail.decision(level) == assumption);
  }
}

}  // namespace clausal

#endif
