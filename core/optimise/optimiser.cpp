#include "optimise/optimiser.hpp"

#include <algorithm>
#include <stdexcept>

#include "optimise/head_start.hpp"
#include "optimise/rivals.hpp"

namespace clausal {
namespace {

constexpr Ticks kEvenShare = 100;

}  // namespace

Optimiser::Optimiser(const Cnf& cnf, const Sum& cost, Model first, const SolverOptions& options)
    : cnf_(cnf),
      cost_(cost.normalised()),
      options_(options),
      best_(std::move(first)),
      best_cost_(cost_.value(best_)),
      known_bound_(cost_.constant) {}

Integer Optimiser::lower_bound() const {
  if (is_proved_) return best_cost_;
  // The cores speak only of models that beat the best one.
  const Integer by_cores = cost_.constant + (core_guided_ ? core_guided_->lower_bound() : 0);
  return std::max(known_bound_, std::min(by_cores, best_cost_));
}

Optimiser::Event Optimiser::start() {
  constexpr std::size_t kLeastTermsForHeadStart = 1000;
  core_guided_ = std::make_unique<CoreGuided>(cnf_, cost_.terms, options_);
  soft_ = std::make_unique<Soft>(cnf_, cost_.terms);
  suits_branching_ = BranchAndBound::suits(soft_->formula);
  // Easy formulas are done before these two begin.
  clock_of(Search::Walk) = 5 * kShortTurn;
  clock_of(Search::Branching) = 20 * kShortTurn;

  std::vector<bool> is_rival(cnf_.variable_count());
  for (const std::vector<Lit>& group : find_rival_groups(cnf_, cost_.terms)) {
    core_guided_->add_rivals(group);
    for (const Lit lit : group) is_rival[lit.var()] = true;
  }
  if (cost_.terms.size() < kLeastTermsForHeadStart) return Event::Working;

  // The descent's counter takes about this many ticks for each term to build and load.
  constexpr Ticks kTicksPerTerm = 1000;
  clock_of(Search::Descent) = kTicksPerTerm * cost_.terms.size();
  std::vector<Term> others = cost_.terms;
  std::erase_if(others, [&](const Term& term) { return is_rival[term.lit.var()]; });
  HeadStart head = head_start(cnf_, others, best_);
  for (std::vector<Lit>& core : head.cores) core_guided_->add_core(std::move(core));
  return consider(std::move(head.model));
}

Ticks Optimiser::share_of(Search search) const {
  const bool is_soft = search == Search::Walk || search == Search::Branching;
  if (is_soft && soft_->formula.weights.empty()) return 0;
  if (only_) return search == only_ ? kEvenShare : 0;
  if (!is_soft) return kEvenShare;
  if (search == Search::Walk) {
    // It keeps a full share while it finds better models.
    const Ticks patience = 2 * walk_paid_at_ + 100 * kShortTurn + 10 * cnf_.literals().size();
    return ticks_of(search) < patience ? kEvenShare : kEvenShare / 12;
  }
  // Branching takes over once its end is in sight.
  constexpr double kTicksInSight = 1e10;
  if (!suits_branching_) return 0;
  const double done = soft_->branching ? soft_->branching->fraction_done() : 0;
  return static_cast<double>(ticks_of(search)) < done * kTicksInSight ? 10 * kEvenShare
                                                                      : kEvenShare / 2;
}

Ticks Optimiser::ticks_of(Search search) const {
  if (search == Search::Cores) return core_guided_->solver().ticks();
  if (search == Search::Descent) return descent_ ? descent_->solver().ticks() : 0;
  if (search == Search::Walk) return soft_->walk ? soft_->walk->ticks() : 0;
  return soft_->branching ? soft_->branching->ticks() : 0;
}

Optimiser::Event Optimiser::advance() {
  if (lower_bound() == best_cost_) return Event::Proved;
  if (!core_guided_) return start();

  Search next = Search::Cores;
  for (const Search search : {Search::Descent, Search::Walk, Search::Branching}) {
    if (share_of(search) > 0 && (share_of(next) == 0 || clock_of(search) < clock_of(next)))
      next = search;
  }
  const Ticks before = ticks_of(next);
  const Event event = run(next);
  // Assuming takes a pass over the terms, and checking a model one over the clauses.
  const Ticks unseen = (next <= Search::Descent ? cost_.terms.size() : 0) +
                       (event == Event::Improved ? cnf_.literals().size() + cost_.terms.size() : 0);
  clock_of(next) +=
      1 + (ticks_of(next) - before + unseen) * kEvenShare / std::max<Ticks>(share_of(next), 1);
  return event;
}

Optimiser::Event Optimiser::run(Search search) {
  if (search == Search::Walk || search == Search::Branching) return run_soft(search);
  const Integer bound = best_cost_ - cost_.constant;
  const bool descends = search == Search::Descent;
  if (descends && !descent_) descent_ = std::make_unique<Descent>(cnf_, cost_.terms, options_);
  if (!descends) core_guided_->harden(bound);
  const Status status = descends ? descent_->run(best_, bound - 1) : core_guided_->run();
  is_proved_ = status == Status::Unsat;
  if (status != Status::Sat) return Event::Working;
  const Solver& solver = descends ? descent_->solver() : core_guided_->solver();
  return consider(solver.model(cnf_.variable_count()));
}

Optimiser::Event Optimiser::run_soft(Search search) {
  auto& [formula, occurrences, walk, branching] = *soft_;
  if (!occurrences) occurrences.emplace(formula.clauses);
  const std::int64_t bound = *(best_cost_ - cost_.constant).small();
  if (search == Search::Walk) {
    if (!walk) walk.emplace(formula, *occurrences, options_.seed);
    if (!walk->run(best_, bound)) return Event::Working;
    walk_paid_at_ = walk->ticks();
    return consider(walk->model());
  }
  if (!branching) branching.emplace(formula, *occurrences);
  const Status status = branching->run(bound);
  is_proved_ = status == Status::Unsat;
  return status == Status::Sat ? consider(branching->model()) : Event::Working;
}

Optimiser::Event Optimiser::consider(Model model) {
  soft_->formula.settle_excuses(model);
  const Integer cost = cost_.value(model);
  if (cost >= best_cost_) return Event::Working;
  require_model(cnf_, model);
  if (cost < lower_bound()) throw std::logic_error("a model costs less than the lower bound");
  best_ = std::move(model);
  best_cost_ = cost;
  return Event::Improved;
}

SolverStats Optimiser::stats() const {
  SolverStats stats = descent_ ? descent_->solver().stats() : SolverStats();
  if (core_guided_) stats.add_work(core_guided_->solver().stats());
  if (soft_ && soft_->walk) stats.flips += soft_->walk->flips();
  return stats;
}

}  // namespace clausal
