#include "solver/models/minimal_subset.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "solver/state/variable_map.hpp"

namespace clausal {

MinimalSubset::MinimalSubset(const Cnf& cnf, std::size_t first, std::size_t last,
                             const SolverOptions& options)
    : cnf_(cnf),
      first_(first),
      last_(last),
      options_(options),
      subset_(last - first),
      refutation_(std::make_unique<Refutation>(cnf, options)) {
  std::iota(subset_.begin(), subset_.end(), first);
}

Cnf MinimalSubset::part() const {
  Cnf part;
  VariableMap numbers;
  std::vector<Lit> clause;
  const auto add = [&](std::size_t index) {
    clause.clear();
    for (const Lit lit : cnf_[index]) clause.push_back(numbers.import(lit));
    if (normalise(clause)) part.add(clause);
  };
  // No refutation uses a tautology, so each of these keeps its place.
  for (const std::uint32_t index : subset_) add(index);
  for (std::size_t index = 0; index < first_; ++index) add(index);
  for (std::size_t index = last_; index < cnf_.clause_count(); ++index) add(index);
  return part;
}

bool MinimalSubset::advance() {
  if (refutation_) {
    const bool is_done = refutation_->advance();
    if (status_ == Status::Unknown) status_ = refutation_->answer().status;
    if (is_done) finish_refutation();
  } else if (deletion_ && deletion_->advance()) {
    finish_deletion();
  }
  return !refutation_ && !deletion_;
}

void MinimalSubset::finish_refutation() {
  const std::unique_ptr<Refutation> refutation = std::move(refutation_);
  earlier_stats_.add_work(refutation->stats());
  if (refutation->answer().status == Status::Sat) {
    if (checked_) throw std::logic_error("clauses that were refuted have a model");
    model_ = refutation->answer().model;
    return;
  }
  // The first refutation is of the formula as it stands, and the later ones of part().
  const std::size_t offset = checked_ ? 0 : first_;
  Indices used;
  for (const std::uint32_t place : refutation->core()) {
    if (place >= offset && place - offset < subset_.size()) used.push_back(subset_[place - offset]);
  }
  const std::size_t dropped = subset_.size() - used.size();
  if (is_minimal_ && dropped > 0) throw std::logic_error("a minimal set of clauses is not");
  checked_ = subset_ = std::move(used);
  is_minimal_ = is_minimal_ || subset_.empty();
  if (is_minimal_) return;
  // Another round costs about as much as a hundred tests of a clause.
  if (dropped > std::max<std::size_t>(100, subset_.size() / 10)) {
    refutation_ = std::make_unique<Refutation>(part(), options_);
  } else {
    deletion_ = std::make_unique<ClauseDeletion>(part(), subset_.size(), options_);
  }
}

void MinimalSubset::finish_deletion() {
  if (!deletion_->is_witnessed())
    throw std::logic_error("a clause of a core is not shown to be needed");
  subset_ = subset();
  earlier_stats_.add_work(deletion_->stats());
  deletion_.reset();
  is_minimal_ = true;
  if (subset_ != *checked_) refutation_ = std::make_unique<Refutation>(part(), options_);
}

MinimalSubset::Indices MinimalSubset::subset() const {
  if (!deletion_) return subset_;
  Indices kept = deletion_->kept();
  for (std::uint32_t& index : kept) index = subset_[index];
  return kept;
}

std::size_t MinimalSubset::size() const {
  return deletion_ ? deletion_->needed_count() + deletion_->untested_count() : subset_.size();
}

std::size_t MinimalSubset::needed_count() const {
  return deletion_ ? deletion_->needed_count() : is_minimal_ ? subset_.size() : 0;
}

SolverStats MinimalSubset::stats() const {
  SolverStats stats = refutation_ ? refutation_->stats()
                      : deletion_ ? deletion_->stats()
                                  : SolverStats();
  stats.add_work(earlier_stats_);
  return stats;
}

}  // namespace clausal
