#pragma once

#include <memory>

#include "optimise/branch_and_bound.hpp"
#include "optimise/core_guided.hpp"
#include "optimise/descent.hpp"
#include "optimise/improving_walk.hpp"

namespace clausal {

/// Finds the model of least cost. Several searches take turns, and share the best model: one raises
/// a lower bound from unsatisfiable cores, one asks a solver for ever better models, one walks, and
/// on a small formula one branches and bounds. It ends when the bounds meet.
class Optimiser {
 public:
  enum class Event { Working, Improved, Proved };
  enum class Search { Cores, Descent, Walk, Branching };

  /// `first` is any model. `cnf` must outlive this.
  Optimiser(const Cnf& cnf, const Sum& cost, Model first, const SolverOptions& options = {});

  /// Takes a lower bound that is known from elsewhere.
  void know_bound(const Integer& bound) { known_bound_ = std::max(known_bound_, bound); }
  /// Gives all turns to one search, so that a test can reach it. The walk never proves anything.
  void use_only(Search search) { only_ = search; }

  /// Does a short piece of work.
  Event advance();
  /// Checked against the clauses.
  const Model& best() const { return best_; }
  const Integer& cost() const { return best_cost_; }
  /// No model costs less.
  Integer lower_bound() const;
  SolverStats stats() const;

 private:
  /// What the walk and the branching work on.
  struct Soft {
    Soft(const Cnf& cnf, const std::vector<Term>& terms) : formula(cnf, terms) {}
    WeightedClauses formula;
    std::optional<Occurrences> occurrences;
    std::optional<ImprovingWalk> walk;
    std::optional<BranchAndBound> branching;
  };

  Event start();
  /// Relative to the others'. It is 0 for a search that does not apply.
  Ticks share_of(Search search) const;
  Ticks ticks_of(Search search) const;
  Ticks& clock_of(Search search) { return clocks_[static_cast<std::size_t>(search)]; }
  Event run(Search search);
  Event run_soft(Search search);
  Event consider(Model model);

  const Cnf& cnf_;
  Sum cost_;
  SolverOptions options_;
  Model best_;
  Integer best_cost_;
  Integer known_bound_;
  bool is_proved_ = false;
  std::unique_ptr<Descent> descent_;
  std::unique_ptr<CoreGuided> core_guided_;
  std::unique_ptr<Soft> soft_;
  bool suits_branching_ = false;
  std::optional<Search> only_;
  /// For each search, its work so far over its share. The lowest has the next turn.
  std::array<Ticks, 4> clocks_{};
  /// The walk's ticks when it last found a better model.
  Ticks walk_paid_at_ = 0;
};

}  // namespace clausal
