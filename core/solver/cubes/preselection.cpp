#include "solver/cubes/preselection.hpp"

#include <algorithm>
#include <array>

namespace clausal::cubes {
namespace {

constexpr std::size_t kMostCandidates = 400;

/// A total order, so that every standard library gives the same cubes.
bool is_better_candidate(const Preselection::Candidate& a, const Preselection::Candidate& b) {
  return a.merit != b.merit ? a.merit > b.merit : a.var < b.var;
}

}  // namespace

double weight_of_length(std::uint32_t length) {
  constexpr std::array kFromBinary = {1.0, 0.2, 0.04, 0.008, 0.0016, 0.00032, 0.000064};
  return kFromBinary[std::min<std::size_t>(length - 2, kFromBinary.size() - 1)];
}

Preselection::Preselection(ClauseCounts& counts)
    : counts_(counts),
      variables_(used_variables(counts.cnf())),
      weights_(counts.cnf().variable_count()) {}

void Preselection::restart() {
  cleared_ = weighed_ = considered_ = weighed_literals_ = 0;
  total_weight_ = 0;
  candidates_.clear();
}

bool Preselection::advance() {
  for (const Ticks limit = counts_.ticks() + kShortTurn; counts_.ticks() < limit;) {
    counts_.spend(1);
    if (cleared_ < variables_.size()) {
      const Lit lit = Lit::positive(variables_[cleared_++]);
      weights_[lit] = weights_[~lit] = 0;
    } else if (weighed_ < counts_.cnf().clause_count()) {
      weigh(weighed_++);
    } else if (considered_ < variables_.size()) {
      consider(variables_[considered_++]);
    } else {
      std::sort_heap(candidates_.begin(), candidates_.end(), is_better_candidate);
      if (weighed_literals_ > 0)
        mean_weight_ = total_weight_ / static_cast<double>(weighed_literals_);
      return true;
    }
  }
  return false;
}

void Preselection::weigh(std::size_t clause) {
  if (counts_.length(clause) == 0) return;
  const double weight = weight_of_length(counts_.length(clause));
  const LitSpan literals = counts_.cnf()[clause];
  counts_.spend(literals.size());
  for (const Lit lit : literals) {
    if (counts_.is_free(lit)) weights_[lit] += weight;
  }
}

void Preselection::consider(Var var) {
  const double positive = weights_[Lit::positive(var)];
  const double negative = weights_[Lit::negative(var)];
  if (positive + negative == 0) return;
  total_weight_ += positive + negative;
  weighed_literals_ += 2;
  const Candidate candidate{var, merit_of_both(positive, negative)};
  if (candidates_.size() == kMostCandidates) {
    if (!is_better_candidate(candidate, candidates_.front())) return;
    std::pop_heap(candidates_.begin(), candidates_.end(), is_better_candidate);
    candidates_.pop_back();
  }
  candidates_.push_back(candidate);
  std::push_heap(candidates_.begin(), candidates_.end(), is_better_candidate);
}

}  // namespace clausal::cubes
