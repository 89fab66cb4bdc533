#pragma once

#include "solver/models/all_models.hpp"
#include "solver/models/component_counter.hpp"

namespace clausal {

/// The exact number of models of a satisfiable formula. Two methods take turns: enumeration wins
/// where models are few and hard to find, and counting by components where they are many.
class ModelCounter {
 public:
  /// Counts the assignments to the variables below `visible` that extend to a model, of which
  /// `first` is any. `cnf` must outlive this.
  ModelCounter(const Cnf& cnf, Var visible, const SolverOptions& options, Model first)
      : ModelCounter(cnf, visible, options, std::move(first), {}) {}
  ModelCounter(const Cnf& cnf, Var visible, const SolverOptions& options, Model first,
               const CountOptions& counting);

  /// Gives one method a short turn. Returns true when count() is exact, and shares() are ready.
  bool advance();
  /// Until then, a lower bound.
  Natural count() const;
  /// The models enumerated so far, which are cheap to report as progress.
  std::uint64_t enumerated() const { return enumerated_; }
  const ComponentCounter& components() const { return components_; }

 private:
  bool enumerate();

  const Cnf& cnf_;
  ComponentCounter components_;
  AllModels models_;
  std::uint64_t enumerated_ = 0;
  std::uint64_t turns_ = 0;
  /// Work that enumeration has done beyond its turns, as one model of a large formula takes many.
  Ticks debt_ = 0;
  bool is_enumerated_ = false;
  bool wants_shares_;

  /// The weights of variables that are in clauses, and the sum of the enumerated models' weights.
  count::Weights weights_;
  Natural weight_;
  /// For each of the others, the sum of its two weights.
  std::vector<Natural> free_weights_;
};

}  // namespace clausal
