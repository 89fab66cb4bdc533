#include "solver/models/model_counter.hpp"

#include <algorithm>

namespace clausal {

ModelCounter::ModelCounter(const Cnf& cnf, Var visible, const SolverOptions& options, Model first,
                           const CountOptions& counting)
    : cnf_(cnf),
      components_(cnf, visible, counting, first),
      models_(cnf, visible, options, std::move(first), AllModels::Unused::Fixed),
      wants_shares_(!counting.watched.empty()) {
  const std::vector<Var> used = used_variables(cnf);
  for (const auto& [lit, weight] : counting.weights) {
    if (std::binary_search(used.begin(), used.end(), lit.var())) {
      weights_[lit] = weight;
    } else if (lit.is_positive()) {
      free_weights_.emplace_back(weight) += counting.weights.at(~lit);
    }
  }
}

bool ModelCounter::advance() {
  // Enumeration cannot win once models come easily, and then only raises the lower bound.
  constexpr std::uint64_t kManyModels = 2000;
  const std::uint64_t period = components_.gave_up() ? 1 : enumerated_ < kManyModels ? 3 : 40;
  if (++turns_ % period == 0 && !is_enumerated_) {
    is_enumerated_ = enumerate();
  } else {
    components_.run(kShortTurn);
  }
  return components_.count() || (is_enumerated_ && (!wants_shares_ || components_.gave_up()));
}

bool ModelCounter::enumerate() {
  const Ticks per_model =
      20 + (cnf_.clause_count() + cnf_.variable_count()) / 2 + 10 * weights_.size();
  for (debt_ -= std::min(debt_, kShortTurn); debt_ < kShortTurn; debt_ += per_model) {
    const Status status = models_.next(kShortTurn);
    if (status != Status::Sat) return status == Status::Unsat;
    ++enumerated_;
    std::vector<Natural> factors;
    for (const auto& [lit, weight] : weights_) {
      if (holds(models_.model(), lit)) factors.push_back(weight);
    }
    weight_ += Natural::product_of(factors);
  }
  return false;
}

Natural ModelCounter::count() const {
  if (components_.count()) return *components_.count();
  return weight_ * Natural::product_of(free_weights_) *
         Natural::power_of_two(models_.unused_count() - free_weights_.size());
}

}  // namespace clausal
