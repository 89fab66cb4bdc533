#include "solver/models/clause_deletion.hpp"

#include <algorithm>
#include <numeric>

namespace clausal {

ClauseDeletion::ClauseDeletion(Cnf cnf, std::size_t suspects, const SolverOptions& options)
    : cnf_(std::move(cnf)),
      suspects_(suspects),
      standings_(suspects, Standing::Untested),
      rotation_(cnf_, standings_),
      solver_(options.with_selectors().without_simplification()),
      untested_(suspects) {
  standings_.resize(cnf_.clause_count(), Standing::Given);
  std::iota(untested_.rbegin(), untested_.rend(), 0);
  solver_.reserve(cnf_);
}

bool ClauseDeletion::load() {
  std::vector<Lit> clause;
  for (const Ticks limit = solver_.ticks() + kShortTurn; loaded_ < cnf_.clause_count(); ++loaded_) {
    if (solver_.ticks() >= limit) return false;
    clause.assign(cnf_[loaded_].begin(), cnf_[loaded_].end());
    if (loaded_ < suspects_) clause.push_back(~selector(loaded_));
    solver_.add(clause);
  }
  return true;
}

bool ClauseDeletion::advance() {
  if (untested_.empty()) return true;
  if (!load()) return false;
  if (!test_start_) assume_all_but_last();
  const Status status = solver_.run(kShortTurn);
  if (status == Status::Unknown) return false;
  if (status == Status::Sat) {
    keep_last();
  } else {
    drop_last();
  }
  test_start_.reset();
  std::erase_if(untested_, [&](std::uint32_t clause) {
    if (standings_[clause] == Standing::Untested) return false;
    const Lit on = selector(clause);
    solver_.add_units(std::array{standings_[clause] == Standing::Needed ? on : ~on});
    return true;
  });
  return untested_.empty();
}

void ClauseDeletion::assume_all_but_last() {
  std::vector<Lit> assumptions;
  assumptions.reserve(untested_.size());
  for (const std::uint32_t clause : untested_) assumptions.push_back(selector(clause));
  assumptions.back() = ~assumptions.back();
  // Any model of the rest falsifies it, and saying so makes that model easier to find.
  if (negates_) {
    for (const Lit lit : cnf_[untested_.back()]) assumptions.push_back(~lit);
  }
  solver_.assume(assumptions);
  test_start_ = solver_.ticks();
}

void ClauseDeletion::keep_last() {
  const Model model = solver_.model(cnf_.variable_count());
  const Ticks patience = solver_.ticks() - *test_start_;
  needed_count_ += rotation_.rotate(model, untested_.back(), patience).size();
  negates_ = true;
}

void ClauseDeletion::drop_last() {
  standings_[untested_.back()] = Standing::Dropped;
  std::vector<Lit> failed = solver_.failed_assumptions();
  std::sort(failed.begin(), failed.end());
  // A refutation that rests on the clause being false says nothing about the others. The next test
  // then does without, so that they can go many at a time.
  if (!failed.empty() && failed[0].var() < cnf_.variable_count()) {
    negates_ = false;
    return;
  }
  std::size_t dropped = 0;
  for (const std::uint32_t clause : untested_) {
    if (std::binary_search(failed.begin(), failed.end(), selector(clause))) continue;
    standings_[clause] = Standing::Dropped;
    ++dropped;
  }
  negates_ = negates_ || dropped == 1;
}

std::vector<std::uint32_t> ClauseDeletion::kept() const {
  std::vector<std::uint32_t> clauses;
  for (std::uint32_t clause = 0; clause < suspects_; ++clause) {
    if (standings_[clause] != Standing::Dropped) clauses.push_back(clause);
  }
  return clauses;
}

bool ClauseDeletion::is_witnessed() const {
  std::vector<std::uint32_t> given(cnf_.clause_count() - suspects_);
  std::iota(given.begin(), given.end(), suspects_);
  return are_all_witnessed(cnf_, kept(), given, rotation_.witnesses());
}

}  // namespace clausal
