#include "solver/simplify/simplifier.hpp"

#include <limits>

#include "solver/check/check.hpp"
#include "solver/simplify/congruence.hpp"
#include "solver/simplify/elimination.hpp"
#include "solver/simplify/factoring.hpp"
#include "solver/simplify/substitution.hpp"
#include "solver/simplify/vivification.hpp"

namespace clausal {

namespace {

// In conflicts. The n-th gap between rounds is n intervals.
constexpr std::uint64_t kFirstRound = 1000;
constexpr std::uint64_t kInterval = 2000;
/// Where conflicts are costly, the first round comes once the search has done this much for each
/// clause and variable. That is looked at every so many conflicts.
constexpr Ticks kTicksBeforeFirstRound = 40;
constexpr Ticks kLeastTicksBeforeFirstRound = 2'000'000;
constexpr std::uint64_t kFirstRoundStep = 50;

// Percent of the search's work.
constexpr Ticks kSweepingShare = 3;
constexpr Ticks kEliminationShare = 10;
constexpr Ticks kFactoringShare = 5;
constexpr std::array<std::pair<Vivification::Kind, Ticks>, 3> kVivificationShares = {
    {{Vivification::Kind::MiddleTier, 6},
     {Vivification::Kind::CoreTier, 3},
     {Vivification::Kind::Input, 1}}};
/// Sweeping merges much in formulas that are easy anyway, so at first it may earn little.
constexpr Ticks kSweepingRamp = 500'000;
/// For each clause and variable. Congruence closure is of no use until it has read them all.
constexpr Ticks kCongruenceTicks = 100;
/// Enough for the first elimination to show whether it earns more.
constexpr Ticks kFirstEliminationBonus = 1'000'000;
constexpr Ticks kFirstSweepingBonus = 200'000;
/// A new variable slows an easy search down, and so does one that saves only a few clauses.
constexpr std::uint64_t kFirstFactoringRound = 4;
constexpr std::uint32_t kLeastSaving = 10;

}  // namespace

Simplifier::Simplifier(Formula& formula, const SolverOptions& options)
    : formula_(formula),
      options_(options),
      next_round_(options.eager ? options.seed % 4 : kFirstRoundStep) {
  if (!options.simplifies()) next_round_ = std::numeric_limits<std::uint64_t>::max();
}

template <typename Kind, typename... Arguments>
void Simplifier::plan(Ticks budget, Arguments... arguments) {
  planned_.push_back(
      {[=, this] { return std::make_unique<Kind>(formula_, arguments...); }, budget});
}

template <typename Kind, typename... Arguments>
bool Simplifier::plan_if_due(Backoff& backoff, Ticks budget, Arguments... arguments) {
  if (!backoff.is_due()) return false;
  plan<Kind>(budget, arguments...);
  planned_.back().backoff = &backoff;
  return true;
}

bool Simplifier::put_off_first_round(Ticks searched) {
  const std::uint64_t conflicts = formula_.stats.conflicts;
  if (rounds_ > 0 || options_.eager || conflicts >= kFirstRound) return false;
  if (searched >= kLeastTicksBeforeFirstRound + kTicksBeforeFirstRound * size()) return false;
  next_round_ = std::min(conflicts + kFirstRoundStep, kFirstRound);
  return true;
}

void Simplifier::begin_round(Ticks searched) {
  assert(!in_round() && formula_.trail.level() == 0);
  const Ticks recent = options_.eager ? 100'000 : searched - searched_before_;
  const auto percent = [&](Ticks share) { return recent * share / 100; };
  searched_before_ = searched;
  ++rounds_;
  next_round_ = formula_.stats.conflicts + options_.interval(kInterval) * rounds_;

  const auto plan_substitution = [&] {
    if (options_.substitute) plan<Substitution>(1, std::ref(removed_));
  };
  plan_substitution();
  if (options_.congruence) {
    if (plan_if_due<Congruence>(congruence_backoff_, kCongruenceTicks * size()))
      plan_substitution();
  }
  if (options_.vivify) {
    for (const auto& [kind, share] : kVivificationShares) {
      plan<Vivification>(percent(share), kind, percent(share));
    }
  }
  if (options_.sweep) {
    const Ticks budget = percent(kSweepingShare) + (rounds_ == 1 ? kFirstSweepingBonus : 0);
    const Ticks most_earned = std::min(recent, kSweepingRamp * rounds_ * rounds_);
    if (plan_if_due<Sweeping>(sweep_backoff_, budget, std::ref(sweep_progress_), most_earned))
      plan_substitution();
  }
  if (options_.subsume || options_.eliminate) {
    const Ticks budget = percent(kEliminationShare) + (rounds_ == 1 ? kFirstEliminationBonus : 0);
    plan<Elimination>(budget, std::ref(removed_), std::cref(options_),
                      std::ref(elimination_growth_));
  }
  if (options_.factor && formula_.may_invent() &&
      (options_.eager || rounds_ >= kFirstFactoringRound)) {
    const std::uint32_t least_saving =
        2 * elimination_growth_ + (options_.eager ? 0 : kLeastSaving);
    plan_if_due<Factoring>(factor_backoff_, percent(kFactoringShare), least_saving);
  }
}

void Simplifier::run(Ticks limit) {
  while (in_round() && formula_.ticks < limit) {
    if (!formula_.refuted() && !current_ && formula_.propagate_at_root()) {
      start_pass();
    } else if (formula_.refuted()) {
      interrupt();
    } else if (!current_->step() || formula_.ticks >= pass_end_ + current_->earned()) {
      finish_pass();
    }
  }
}

void Simplifier::start_pass() {
  const Plan plan = std::move(planned_.front());
  planned_.pop_front();
  current_ = plan.start();
  current_backoff_ = plan.backoff;
  pass_end_ = formula_.ticks + plan.budget;
}

void Simplifier::finish_pass() {
  if (current_ && !formula_.refuted()) {
    if (current_backoff_ != nullptr) current_backoff_->note(current_->earned() > 0);
    current_->finish();
    CLAUSAL_CHECK(formula_.check_at_rest());
    CLAUSAL_CHECK(removed_.check(formula_));
  }
  current_.reset();
  if (planned_.empty() && !formula_.refuted()) formula_.clean_at_root();
}

void Simplifier::interrupt() {
  planned_.clear();
  finish_pass();
}

}  // namespace clausal
