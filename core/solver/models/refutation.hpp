#pragma once

#include "proof/proof_checker.hpp"
#include "solver/portfolio.hpp"

namespace clausal {

/// Decides a formula with all engines, and has a refutation checked by separate code, which also
/// tells the clauses that it rests on.
class Refutation {
 public:
  Refutation(Cnf cnf, const SolverOptions& options);
  Refutation(const Refutation&) = delete;
  Refutation& operator=(const Refutation&) = delete;

  /// Does a short piece of work. Returns true when there is a model, or core() is ready. Throws
  /// std::logic_error if the check fails.
  bool advance();
  /// Unsat shows here before it is checked.
  const Answer& answer() const { return answer_; }
  /// Indices, in increasing order.
  const std::vector<std::uint32_t>& core() const { return answer_.core; }
  SolverStats stats() const { return portfolio_ ? portfolio_->stats() : stats_; }

 private:
  Cnf cnf_;
  SolverOptions options_;
  ProofChecker checker_;
  ProofWriter writer_{checker_};
  std::size_t loaded_ = 0;
  std::optional<Portfolio> portfolio_;
  Answer answer_;
  SolverStats stats_;
};

}  // namespace clausal
