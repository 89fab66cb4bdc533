#include "solver/search/phases.hpp"

#include <algorithm>

#include "solver/structure/random_walk.hpp"

namespace clausal {
namespace {

constexpr std::uint64_t kRephaseInterval = 1000;
constexpr std::uint32_t kFreshTries = 6;
constexpr std::uint64_t kFreshTryConflicts = 200;
constexpr Ticks kWalkPercent = 5;

enum class PhaseSource { Best, Walk, Original };
/// A walk that finds a model mostly does so at once, so the first comes early.
constexpr std::array kRephaseCycle = {PhaseSource::Best, PhaseSource::Walk, PhaseSource::Best,
                                      PhaseSource::Best, PhaseSource::Walk, PhaseSource::Original};

Value phase_from(bool value) { return value ? Value::True : Value::False; }

/// The input's clauses as they stand under the root assignment.
Cnf open_clauses(Formula& formula) {
  Cnf cnf(formula.variable_count());
  const Trail& trail = formula.trail;
  for (const Lit lit : AllLiterals(formula.variable_count())) {
    if (trail.is_assigned(lit.var())) continue;
    for (const Lit other : formula.watches.binaries(lit)) {
      if (lit < other && !trail.is_true(other)) cnf.add({lit, other});
    }
  }
  std::vector<Lit> open;
  for (const ClauseRef ref : formula.clauses.all()) {
    const Clause& clause = formula.clauses[ref];
    if (clause.learned || clause.garbage) continue;
    if (std::any_of(clause.begin(), clause.end(), [&](Lit l) { return trail.is_true(l); }))
      continue;
    open.clear();
    std::copy_if(clause.begin(), clause.end(), std::back_inserter(open),
                 [&](Lit lit) { return !trail.is_false(lit); });
    assert(open.size() >= 2);
    cnf.add(open);
  }
  return cnf;
}

}  // namespace

Phases::Phases(Formula& formula, const SolverOptions& options)
    : formula_(formula),
      options_(options),
      random_(options.seed),
      next_(options.interval(kRephaseInterval)) {}

void Phases::grow() {
  // A seed other than 0 varies the search by turning a few first choices round.
  constexpr std::uint32_t kOneIn = 32;
  while (saved_.size() < formula_.variable_count()) {
    const bool is_turned = options_.seed != 0 && random_.below(kOneIn) == 0;
    saved_.push_back(phase_from(options_.initial_phase != is_turned));
  }
  target_.resize(formula_.variable_count(), Value::Unset);
  best_.resize(formula_.variable_count(), Value::Unset);
}

Lit Phases::choose(Var var, Mode mode) const {
  assert(formula_.is_open(var) && saved_[var] != Value::Unset);
  const bool aims = mode == Mode::Stable && options_.target && target_[var] != Value::Unset;
  return Lit::of(var, (aims ? target_[var] : saved_[var]) == Value::True);
}

void Phases::note_conflict() {
  assert(formula_.trail.level() > 0);
  const Trail& trail = formula_.trail;
  const LitSpan consistent = trail.literals().first(trail.size_at(trail.level() - 1));
  const auto keep_if_longer = [&](std::vector<Value>& phases, std::uint32_t& size) {
    if (consistent.size() <= size) return;
    size = static_cast<std::uint32_t>(consistent.size());
    for (const Lit lit : consistent) phases[lit.var()] = phase_of(lit);
  };
  keep_if_longer(target_, target_size_);
  keep_if_longer(best_, best_size_);
}

void Phases::forget_target() {
  std::fill(target_.begin(), target_.end(), Value::Unset);
  target_size_ = 0;
}

bool Phases::is_rephase_due(Mode mode) const {
  if (!options_.rephase || formula_.stats.conflicts < next_) return false;
  return mode == Mode::Stable || fresh_tries_ <= kFreshTries;
}

/// Some formulas have models all over, and also hard regions without one, from which saved phases
/// never let the search out. A few short tries from other phases find those models.
void Phases::try_afresh() {
  if (fresh_tries_ == 0) best_ = saved_;
  const bool is_over = fresh_tries_++ == kFreshTries;
  if (is_over) {
    return_to_best();
  } else {
    for (Value& phase : saved_) phase = phase_from(random_.coin());
  }
  forget_target();
  next_ =
      formula_.stats.conflicts + options_.interval(is_over ? kRephaseInterval : kFreshTryConflicts);
}

void Phases::return_to_best() {
  for (Var var = 0; var < saved_.size(); ++var) {
    if (best_[var] != Value::Unset) saved_[var] = best_[var];
  }
  best_size_ = 0;
}

void Phases::rephase(Ticks searched) {
  assert(formula_.trail.level() == 0);
  if (fresh_tries_ <= kFreshTries) return try_afresh();
  const PhaseSource source = kRephaseCycle[rephases_++ % kRephaseCycle.size()];
  if (source == PhaseSource::Best) {
    return_to_best();
  } else if (source == PhaseSource::Original) {
    std::fill(saved_.begin(), saved_.end(), phase_from(options_.initial_phase));
  } else if (options_.walk) {
    const Ticks budget = (searched - searched_at_last_walk_) * kWalkPercent / 100;
    // A walk must first copy the formula, so on a large one the budget is saved up.
    if (options_.eager || budget > 4 * formula_.clauses.first_learned() + saved_.size()) {
      walk(budget);
      searched_at_last_walk_ = searched;
    }
  }
  forget_target();
  next_ = formula_.stats.conflicts + options_.interval(kRephaseInterval) * (rephases_ + 1);
}

void Phases::walk(Ticks budget) {
  Model start(saved_.size());
  for (Var var = 0; var < saved_.size(); ++var) start[var] = saved_[var] == Value::True;
  const Cnf cnf = open_clauses(formula_);
  WalkState state(cnf, start);
  RandomWalk(state, random_.next()).run(budget);
  const Model best = state.best();
  for (Var var = 0; var < saved_.size(); ++var) saved_[var] = phase_from(best[var]);
  formula_.ticks += budget + cnf.literals().size();
}

}  // namespace clausal
