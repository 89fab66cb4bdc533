#pragma once

#include "problems/sudoku/encoding.hpp"
#include "solver/solver.hpp"

namespace clausal::sudoku {

/// Finds which of its added rules leave a grid without a solution. It mutes them in runs of half
/// the length each round, and encodes the rest afresh, since sums are implied by several at once.
class RuleBlame {
 public:
  /// `grid` has no solution under `rules`.
  RuleBlame(const Rules& rules, Grid grid);

  /// Does a short piece of work. Returns true when blamed() is final.
  bool advance();
  /// Places in Rules::list(). At all times, the grid has no solution under these alone. A rule
  /// stays if doing without it is too hard to decide.
  const std::vector<std::size_t>& blamed() const { return blamed_; }

 private:
  std::vector<std::size_t> without_run() const;

  const Rules& rules_;
  Grid grid_;
  std::vector<std::size_t> blamed_;
  /// The run of `blamed_` that is being tested.
  std::size_t start_ = 0;
  std::size_t length_;
  std::optional<Solver> solver_;
};

}  // namespace clausal::sudoku
