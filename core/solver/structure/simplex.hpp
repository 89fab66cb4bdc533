#pragma once

#include "solver/structure/cardinality_finder.hpp"

namespace clausal {

/// The dual simplex method, on cardinality constraints over variables that range from 0 to 1. Each
/// inequality starts out strict, so that a sum in which it has no room to spare is a conflict too.
/// It rounds, so its conflicts are only proposals.
///
/// A quantity is a variable, or the number of true literals in a constraint.
///
/// Invariants:
/// - A row of the tableau gives its quantity's change for changes of the columns' quantities. The
///   last row does so for a random cost, which keeps the method from cycling.
/// - A column's quantity is at a bound, and cannot leave it without raising the cost.
class Simplex {
 public:
  enum class State { Working, Feasible, Conflict };

  /// `constraints` must outlive this. Adds its work to `ticks`.
  Simplex(const std::vector<CardinalityConstraint>& constraints, Var variables, Ticks& ticks);

  /// Makes one pivot.
  State step();
  /// After Conflict: a whole factor for each constraint, positive for its lower bound and negative
  /// for its upper one. Empty if there are no small ones.
  std::vector<int> factors() const;
  /// Lets the constraint hold with equality.
  void relax(std::size_t constraint);

 private:
  struct Quantity {
    double value = 0;
    double least = 0;
    double most = 1;
  };

  double& cell(std::size_t row, std::size_t column) { return tableau_[row * width_ + column]; }
  void set_bounds(std::size_t constraint, double margin);
  std::optional<std::size_t> entering_column();
  void move(std::size_t column, double change);
  void pivot(std::size_t column);

  const std::vector<CardinalityConstraint>& constraints_;
  Ticks& ticks_;
  std::size_t width_;
  std::vector<double> tableau_;
  std::vector<Quantity> quantities_;
  std::vector<std::size_t> in_row_;
  std::vector<std::size_t> in_column_;
  /// The row whose quantity is furthest out of bounds, and 1 or -1 as it must rise or fall.
  std::size_t row_ = 0;
  double direction_ = 1;
};

}  // namespace clausal
