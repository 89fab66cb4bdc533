#include "optimise/core_guided.hpp"

#include <algorithm>
#include <stdexcept>

#include "encode/unary_counter.hpp"
#include "solver/models/minimal_core.hpp"

namespace clausal {

CoreGuided::CoreGuided(const Cnf& cnf, const std::vector<Term>& terms, const SolverOptions& options)
    : formula_(cnf, options.with_selectors()) {
  for (const Term& term : terms) {
    weights_[term.lit] = term.weight;
    stratum_ = std::max(stratum_, term.weight + 1);
  }
  heaviest_ = stratum_;
  lower_stratum();
}

void CoreGuided::add_core(std::vector<Lit> literals) {
  for (Lit& lit : literals) lit = ~lit;
  relax(literals);
}

void CoreGuided::add_rivals(const std::vector<Lit>& literals) {
  Integer least = weights_[literals[0]];
  for (const Lit lit : literals) least = std::min(least, weights_[lit]);
  // All but one are paid for at once, and a new literal pays for the last.
  const Lit all = formula_.sink().helper();
  std::vector<Lit> clause = {all};
  for (const Lit lit : literals) {
    clause.push_back(~lit);
    lower_bound_ += least;
    if ((weights_[lit] -= least) == 0) weights_.erase(lit);
  }
  lower_bound_ -= least;
  formula_.sink().define(clause);
  weights_[all] = least;
}

void CoreGuided::harden(const Integer& bound) { upper_bound_ = bound; }

void CoreGuided::drop_unaffordable() {
  if (!upper_bound_ || lower_bound_ + heaviest_ < *upper_bound_) return;
  heaviest_ = 0;
  const Integer room = *upper_bound_ - lower_bound_;
  for (auto entry = weights_.begin(); entry != weights_.end();) {
    if (entry->second < room) {
      heaviest_ = std::max(heaviest_, entry++->second);
      continue;
    }
    formula_.sink().require({~entry->first});
    successors_.erase(entry->first);
    entry = weights_.erase(entry);
    assumptions_.reset();
    is_assumed_ = false;
  }
}

Status CoreGuided::run() {
  drop_unaffordable();
  if (!formula_.load()) return Status::Unknown;
  if (!is_assumed_) assume_stratum();
  const Status status = formula_.solver().run(kShortTurn);
  is_assumed_ = status == Status::Unknown;
  if (status == Status::Unsat) {
    const std::vector<Lit> core = shrunk(formula_.solver().failed_assumptions());
    if (core.empty() && upper_bound_) return Status::Unsat;
    relax(core);
  }
  if (status != Status::Sat) return Status::Unknown;
  assumptions_.reset();
  if (waiting_.empty()) {
    lower_stratum();
  } else {
    charge_waiting();
  }
  return Status::Sat;
}

void CoreGuided::assume_stratum() {
  if (!assumptions_) {
    assumptions_.emplace();
    for (const auto& [lit, weight] : weights_) {
      if (weight >= stratum_) assumptions_->push_back(~lit);
    }
  }
  formula_.solver().assume(*assumptions_);
}

std::vector<Lit> CoreGuided::shrunk(std::vector<Lit> core) {
  constexpr int kMostTests = 200;
  constexpr Ticks kMostTicks = 20 * kShortTurn;
  if (core.size() <= 2) return core;
  // The last ones are tested first, and dropping a light one raises what the core is worth.
  std::stable_sort(core.begin(), core.end(),
                   [&](Lit a, Lit b) { return weights_[~a] > weights_[~b]; });
  Solver& solver = formula_.solver();
  MinimalCore minimal(solver, std::move(core));
  const Ticks limit = solver.ticks() + kMostTicks;
  for (int tests = 0; tests < kMostTests && solver.ticks() < limit; ++tests) {
    if (minimal.run(kShortTurn)) break;
  }
  return minimal.core();
}

void CoreGuided::relax(const std::vector<Lit>& core) {
  if (core.empty()) throw std::logic_error("a formula with a model was refuted");
  Excess excess{{}, 1, weights_[~core[0]]};
  for (const Lit assumption : core) {
    excess.literals.push_back(~assumption);
    excess.weight = std::min(excess.weight, weights_[~assumption]);
  }
  lower_bound_ += excess.weight;
  formula_.sink().require(excess.literals);
  for (const Lit lit : excess.literals) {
    const Integer left = weights_[lit] -= excess.weight;
    if (left == 0) weights_.erase(lit);
    if (assumptions_ && (left == 0 || left < stratum_)) {
      assumptions_->erase(std::lower_bound(assumptions_->begin(), assumptions_->end(), ~lit,
                                           [](Lit a, Lit b) { return ~a < ~b; }));
    }
    if (auto successor = successors_.extract(lit))
      waiting_.push_back(std::move(successor.mapped()));
  }
  if (core.size() > 1) waiting_.push_back(std::move(excess));
}

void CoreGuided::charge_waiting() {
  const UnaryCounter counter(formula_.sink(), UnaryCounter::Merging::Mixed, {});
  for (Excess& excess : std::exchange(waiting_, {})) {
    // Doubling keeps all the counters of a core within twice the size of the last.
    if (excess.allowed >= excess.count.size())
      excess.count = counter.count(excess.literals, 2 * excess.allowed + 2);
    const Lit output = excess.count[excess.allowed];
    weights_[output] = excess.weight;
    heaviest_ = std::max(heaviest_, excess.weight);
    if (++excess.allowed < excess.literals.size()) successors_.emplace(output, std::move(excess));
  }
}

void CoreGuided::lower_stratum() {
  Integer heaviest_below;
  for (const auto& [lit, weight] : weights_) {
    if (weight < stratum_) heaviest_below = std::max(heaviest_below, weight);
  }
  stratum_ = heaviest_below - heaviest_below.halved(2);
}

}  // namespace clausal
