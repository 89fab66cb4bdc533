#include "solver/solver.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <utility>

#include "solver/check/check.hpp"
#include "solver/search/lucky_phases.hpp"

namespace clausal {

Solver::Solver(const SolverOptions& options, ProofWriter* proof)
    : options_(options),
      formula_(variables_, proof),
      search_(formula_, options_),
      simplifier_(formula_, options_),
      may_try_luck_(options.lucky) {}

void Solver::return_to_root() {
  if (simplifier_.in_round()) simplifier_.interrupt();
  search_.backtrack(0);
}

void Solver::import(LitSpan literals) {
  if (simplifier_.in_round()) simplifier_.interrupt();
  imported_.clear();
  for (const Lit lit : literals) imported_.push_back(variables_.import(lit));
  if (variables_.size() > formula_.variable_count()) {
    formula_.grow(variables_.size());
    search_.grow();
  }
  const auto is_eliminated = [&](Lit lit) { return formula_.flags[lit.var()].eliminated; };
  if (formula_.eliminated_count() > 0 && !formula_.refuted() &&
      std::any_of(imported_.begin(), imported_.end(), is_eliminated)) {
    return_to_root();
    simplifier_.removed().restore(formula_, imported_);
    search_.variables_changed();
  }
  assert(variables_.size() == formula_.variable_count());
  assert(formula_.refuted() || std::none_of(imported_.begin(), imported_.end(), is_eliminated));
}

void Solver::reserve(const Cnf& cnf) {
  for (const Lit lit : cnf.literals()) variables_.import(lit);
  CLAUSAL_CHECK(variables_.check());
  import({});
  // Laying out takes time for all that is there already, which a few more clauses do not repay.
  if (cnf.clause_count() < formula_.clauses.all().size() + variables_.size() / 2) return;
  LitMap<std::uint32_t> room(variables_.size(), 0);
  for (const LitSpan clause : cnf) {
    imported_.clear();
    for (const Lit lit : clause.first(std::min<std::size_t>(clause.size(), 3)))
      imported_.push_back(variables_.internal(lit));
    Watches::count_room(imported_, room);
  }
  formula_.watches.lay_out(room);
}

void Solver::add(LitSpan clause) {
  if (formula_.refuted()) return;
  return_to_root();
  import(clause);
  formula_.ticks += 1 + clause.size();
  if (!formula_.refuted() && normalise(imported_)) formula_.add_at_root(imported_);
}

void Solver::add(const Cnf& cnf) {
  reserve(cnf);
  for (const LitSpan clause : cnf) add(clause);
}

void Solver::add_units(LitSpan literals) {
  for (const Lit& lit : literals) add({&lit, 1});
}

void Solver::freeze(LitSpan literals) {
  import(literals);
  for (const Lit lit : imported_) formula_.flags[lit.var()].frozen = true;
}

void Solver::assume(LitSpan assumptions) {
  freeze(assumptions);
  if (!formula_.refuted()) search_.assume(imported_);
}

Status Solver::run(Ticks budget) {
  const bool has_restarted = formula_.stats.restarts != restarts_at_adoption_;
  if (!adopted_glues_.empty() && has_restarted && !simplifier_.in_round()) add_adopted();
  const Status status = work_until(formula_.ticks + budget);
  formula_.exchange.offer_units(formula_.trail.literals().first(formula_.trail.size_at(0)));
  return status;
}

Status Solver::work_until(Ticks limit) {
  while (formula_.ticks < limit) {
    if (simplifier_.in_round()) {
      simplifier_.run(limit);
      search_.grow();
    } else if (const Status status = search_.run(limit, simplifier_.next_round());
               status != Status::Unknown) {
      return status;
    } else if (formula_.stats.conflicts >= simplifier_.next_round() &&
               !simplifier_.put_off_first_round(search_.searched())) {
      begin_round();
    }
  }
  return Status::Unknown;
}

void Solver::begin_round() {
  search_.backtrack(0);
  const bool tries_luck = std::exchange(may_try_luck_, false) && search_.assumptions().empty();
  if (tries_luck && try_lucky_phases(formula_, variables_)) {
    simplifier_.put_off_round();
  } else {
    simplifier_.begin_round(search_.searched());
  }
}

Status Solver::solve(LitSpan assumptions) {
  assume(assumptions);
  return run(std::numeric_limits<Ticks>::max() / 2);
}

Model Solver::model(Var variables) const {
  CLAUSAL_CHECK(variables_.check());
  Model internal(formula_.variable_count());
  for (const Lit lit : formula_.trail.literals()) internal[lit.var()] = lit.is_positive();
  simplifier_.removed().complete(internal);

  Model external(variables);
  for (Var var = 0; var < internal.size(); ++var) {
    const Var target = variables_.external(Lit::positive(var)).var();
    if (internal[var] && target < variables) external[target] = true;
  }
  return external;
}

std::vector<Lit> Solver::failed_assumptions() const {
  std::vector<Lit> failed;
  for (const Lit lit : search_.failed_assumptions()) failed.push_back(variables_.external(lit));
  return failed;
}

std::vector<Lit> Solver::choices(Var visible) {
  Trail& trail = formula_.trail;
  const auto is_visible = [&](Lit lit) { return variables_.external(lit).var() < visible; };
  const auto assumed = static_cast<std::uint32_t>(search_.assumptions().size());
  assert(trail.level() >= assumed);
  std::uint32_t level = assumed;
  while (level < trail.level() && is_visible(trail.decision(level + 1))) ++level;

  // From the first decision on a hidden variable, reach the same values by visible ones.
  const LitSpan later = trail.literals().subspan(trail.size_at(level));
  imported_.clear();
  std::copy_if(later.begin(), later.end(), std::back_inserter(imported_), is_visible);
  search_.backtrack(level);
  for (const Lit lit : imported_) {
    if (trail.is_true(lit)) continue;
    trail.decide(lit);
    [[maybe_unused]] const auto conflict = formula_.propagate();
    assert(!conflict);
  }

  std::vector<Lit> decisions;
  for (level = assumed + 1; level <= trail.level(); ++level) {
    decisions.push_back(variables_.external(trail.decision(level)));
  }
  return decisions;
}

void Solver::freeze_below(Var limit) {
  std::vector<Lit> thawed;
  for (Var var = 0; var < variables_.size(); ++var) {
    const Lit external = variables_.external(Lit::positive(var));
    if (external.var() < limit && !formula_.flags[var].frozen) thawed.push_back(external);
  }
  freeze(thawed);
}

void Solver::set_phase(Lit lit) {
  // A hint is no reason to bring back an eliminated variable.
  const Lit internal = variables_.import(lit);
  import({});
  search_.set_phase(internal);
  may_try_luck_ = false;
}

void Solver::prefer(Lit lit) {
  import({&lit, 1});
  search_.prefer(imported_[0]);
  may_try_luck_ = false;
}

void Solver::on_learn(std::size_t longest, LearnHandler handler) {
  formula_.exchange.connect(longest, std::move(handler));
}

void Solver::adopt(LitSpan clause, std::uint32_t glue) {
  if (adopted_glues_.empty()) restarts_at_adoption_ = formula_.stats.restarts;
  adopted_.add(clause);
  adopted_glues_.push_back(glue);
}

void Solver::add_adopted() {
  search_.backtrack(0);
  const auto is_usable = [&](Lit lit) {
    return variables_.knows(lit.var()) &&
           !formula_.flags[variables_.internal(lit).var()].eliminated;
  };
  for (std::size_t index = 0; index < adopted_.clause_count(); ++index) {
    const LitSpan clause = adopted_[index];
    if (!std::all_of(clause.begin(), clause.end(), is_usable)) continue;
    import(clause);
    if (normalise(imported_)) formula_.add_at_root(imported_, true, adopted_glues_[index]);
  }
  formula_.ticks += adopted_.literals().size();
  adopted_ = Cnf();
  adopted_glues_.clear();
}

void Solver::checkpoint() {
  if (options_.simplifies() || formula_.proof.enabled()) {
    throw std::logic_error("simplifications and proofs cannot be rolled back");
  }
  return_to_root();
  formula_.checkpoint();
}

void Solver::rollback() {
  search_.assume({});
  search_.backtrack(0);
  formula_.rollback();
  search_.variables_changed();
}

SolverStats Solver::stats() const {
  SolverStats stats = formula_.stats;
  stats.learned = formula_.clauses.learned_count();
  stats.open_variables = formula_.open_count();
  stats.glue = search_.recent_glue();
  return stats;
}

}  // namespace clausal
