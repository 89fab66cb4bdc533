#pragma once

#include "cnf/soft_clauses.hpp"
#include "optimise/optimiser.hpp"

namespace clausal {

/// Finds the model of hard clauses that falsifies the least weight of soft ones. A soft clause gets
/// a variable that excuses it, at the cost of its weight, and the Optimiser does the rest.
class MaxSat {
 public:
  /// `first` is any model of `hard`, over the variables of both. `soft` must outlive this.
  MaxSat(Cnf hard, const SoftClauses& soft, const Model& first, const SolverOptions& options);
  MaxSat(const MaxSat&) = delete;
  MaxSat& operator=(const MaxSat&) = delete;

  /// Throws std::logic_error unless a better model has the cost that the soft clauses give it.
  Optimiser::Event advance();
  /// Its models also have the variables that excuse.
  Optimiser& optimiser() { return *optimiser_; }
  const Optimiser& optimiser() const { return *optimiser_; }

 private:
  const SoftClauses& soft_;
  Cnf cnf_;
  std::optional<Optimiser> optimiser_;
};

}  // namespace clausal
