#pragma once

#include "solver/cubes/clause_counts.hpp"

namespace clausal::cubes {

/// What an open clause of this many literals counts for, where a binary one counts for 1.
double weight_of_length(std::uint32_t length);
/// A product, so that a variable is good only if both of its branches are.
inline double merit_of_both(double one, double other) { return 1024 * one * other + one + other; }

/// Picks the few variables that are worth a look ahead, in one sliced pass over the formula.
///
/// Invariant: once advance() has returned true, candidates() are free variables of open clauses,
/// best first. There are none only if every clause is satisfied.
class Preselection {
 public:
  struct Candidate {
    Var var;
    double merit;
  };

  /// `counts` must outlive this, and stay as they are from restart() to the end of the pass.
  explicit Preselection(ClauseCounts& counts);

  void restart();
  /// Does a short piece of work. Returns true when the pass is over.
  bool advance();

  const std::vector<Candidate>& candidates() const { return candidates_; }
  /// How much making the literal false would shorten the clauses, where the average is 1.
  double pressure(Lit lit) const { return weights_[lit] / mean_weight_; }

 private:
  void weigh(std::size_t clause);
  void consider(Var var);

  ClauseCounts& counts_;
  std::vector<Var> variables_;
  /// For each literal, the sum of the weights of its open clauses.
  LitMap<double> weights_;
  double mean_weight_ = 1;
  double total_weight_ = 0;
  std::size_t weighed_literals_ = 0;
  /// During the pass, a heap with the worst on top.
  std::vector<Candidate> candidates_;
  /// How far the three parts of the pass have come.
  std::size_t cleared_ = 0;
  std::size_t weighed_ = 0;
  std::size_t considered_ = 0;
};

}  // namespace clausal::cubes
