#include "solver/search/search.hpp"

#include <algorithm>

#include "solver/check/check.hpp"

namespace clausal {

Search::Search(Formula& formula, const SolverOptions& options)
    : formula_(formula),
      options_(options),
      analysis_(formula, options.shrink),
      order_(formula, options.is_steady),
      phases_(formula, options),
      restarts_(options),
      modes_(options),
      tiers_(formula, options) {}

void Search::grow() {
  analysis_.grow();
  order_.grow();
  phases_.grow();
}

void Search::variables_changed() {
  order_.set_mode(mode());
  CLAUSAL_CHECK(check_if_due());
}

void Search::assume(LitSpan assumptions) {
  const auto differs = std::mismatch(assumptions.begin(), assumptions.end(), assumptions_.begin(),
                                     assumptions_.end());
  backtrack(static_cast<std::uint32_t>(differs.first - assumptions.begin()));
  assumptions_.assign(assumptions.begin(), assumptions.end());
  if (options_.has_selectors)
    analysis_.discount_levels(static_cast<std::uint32_t>(assumptions.size()));
}

Status Search::run(Ticks tick_limit, std::uint64_t conflict_limit) {
  failed_.clear();
  Status status = formula_.refuted() ? Status::Unsat : Status::Unknown;
  while (status == Status::Unknown && formula_.ticks < tick_limit &&
         formula_.stats.conflicts < conflict_limit) {
    const Ticks before = formula_.ticks++;
    status = step();
    searched_ += formula_.ticks - before;
  }
  return status;
}

inline Status Search::step() {
  Trail& trail = formula_.trail;
  if (const auto conflict = formula_.propagate()) {
    ++formula_.stats.conflicts;
    if (trail.level() == 0) {
      formula_.refute();
      return Status::Unsat;
    }
    learn_from(*conflict);
  } else if (trail.level() < assumptions_.size()) {
    return decide_assumption();
  } else if (trail.size() + formula_.eliminated_count() == formula_.variable_count()) {
    return Status::Sat;
  } else if (restarts_.is_due(mode())) {
    restart();
  } else if (tiers_.is_reduction_due()) {
    tiers_.reduce();
  } else if (modes_.is_due(formula_.stats.conflicts, searched_)) {
    switch_mode();
  } else if (phases_.is_rephase_due(mode())) {
    backtrack(0);
    phases_.rephase(searched_);
  } else {
    ++formula_.stats.decisions;
    CLAUSAL_CHECK(check_if_due());
    trail.decide(phases_.choose(order_.best(), mode()));
  }
  return Status::Unknown;
}

void Search::learn_from(Conflict conflict) {
  if (mode() == Mode::Stable) phases_.note_conflict();
  analysis_.analyse(conflict);
  order_.bump(analysis_.involved());
  restarts_.learned(mode(), analysis_.glue());

  const LitSpan clause = analysis_.clause();
  formula_.proof.add(clause);
  Reason reason;
  if (clause.size() == 1) {
    backtrack(0);
  } else {
    backtrack(formula_.trail.of(clause[1].var()).level);
    assert(formula_.trail.is_false(clause[1]));
    reason = formula_.attach(clause, true, analysis_.glue());
    if (!reason.is_binary()) ClauseTiers::mark_used(formula_.clauses[reason.ref()]);
  }
  formula_.trail.assign(clause[0], reason);
  if (clause.size() == 1) {
    formula_.exchange.offer_units(formula_.trail.literals());
  } else {
    formula_.exchange.offer(clause, analysis_.glue());
  }
}

Status Search::decide_assumption() {
  Trail& trail = formula_.trail;
  const Lit assumption = assumptions_[trail.level()];
  if (trail.is_false(assumption)) {
    failed_ = analysis_.decisions_behind(~assumption);
    failed_.push_back(assumption);
    assert(check::is_subset(failed_, assumptions_));
    return Status::Unsat;
  }
  trail.open_level();
  if (!trail.is_true(assumption)) trail.assign(assumption, Reason());
  return Status::Unknown;
}

void Search::restart() {
  assert(formula_.trail.level() >= assumptions_.size());
  ++formula_.stats.restarts;
  restarts_.restarted(mode());
  const Trail& trail = formula_.trail;
  auto level = static_cast<std::uint32_t>(assumptions_.size());
  if (options_.reuse_trail) {
    const Var next = order_.best();
    while (level < trail.level() && order_.is_before(trail.decision(level + 1).var(), next))
      ++level;
  }
  backtrack(level);
}

void Search::switch_mode() {
  backtrack(static_cast<std::uint32_t>(assumptions_.size()));
  modes_.next_turn(searched_);
  order_.set_mode(mode());
  restarts_.mode_changed();
  phases_.forget_target();
}

void Search::backtrack(std::uint32_t level) {
  if (level >= formula_.trail.level()) return;
  formula_.trail.backtrack(level, [&](Lit lit) {
    phases_.save(lit);
    order_.unassigned(lit.var());
  });
  CLAUSAL_CHECK(formula_.check_if_due());
  CLAUSAL_CHECK(check_if_due());
}

void Search::prefer(Lit lit) {
  phases_.save(lit);
  order_.prefer(lit.var());
}

}  // namespace clausal
