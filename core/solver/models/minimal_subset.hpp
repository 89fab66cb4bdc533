#pragma once

#include <memory>

#include "solver/models/clause_deletion.hpp"
#include "solver/models/refutation.hpp"

namespace clausal {

/// Decides a formula, and if it has no model, finds clauses that have none together, but would have
/// one without any of them. Checked proofs cut the formula down while that pays, and deletion does
/// the rest. At the end a last proof is checked, and a witness for every clause.
class MinimalSubset {
 public:
  using Indices = std::vector<std::uint32_t>;

  /// The clauses from `first` to before `last` are in question, and the others always hold. `cnf`
  /// must outlive this.
  MinimalSubset(const Cnf& cnf, std::size_t first, std::size_t last, const SolverOptions& options);

  /// Does a short piece of work. Returns true when there is a model, or subset() is minimal.
  bool advance();
  Status status() const { return status_; }
  /// With Sat.
  const Model& model() const { return model_; }

  /// With Unsat: the smallest set so far, in increasing order.
  Indices subset() const;
  /// The smallest one whose refutation has been checked.
  const std::optional<Indices>& checked_subset() const { return checked_; }
  std::size_t size() const;
  /// How many of them are known to be needed.
  std::size_t needed_count() const;
  SolverStats stats() const;

 private:
  /// The subset's clauses and then those that always hold, with no gaps among the variables.
  Cnf part() const;
  void finish_refutation();
  void finish_deletion();

  const Cnf& cnf_;
  std::size_t first_;
  std::size_t last_;
  SolverOptions options_;
  Status status_ = Status::Unknown;
  Model model_;
  Indices subset_;
  std::optional<Indices> checked_;
  bool is_minimal_ = false;
  /// One of these two is at work.
  std::unique_ptr<Refutation> refutation_;
  std::unique_ptr<ClauseDeletion> deletion_;
  SolverStats earlier_stats_;
};

}  // namespace clausal
