#pragma once

#include "problems/sudoku/encoding.hpp"
#include "solver/models/minimal_core.hpp"

namespace clausal::sudoku {

/// Finds rules and givens that cannot hold together. It mutes the rules in runs of half the length
/// each round, and encodes the rest afresh, since sums are implied by several at once. Then it
/// drops the givens that the remaining rules can do without.
class RuleBlame {
 public:
  /// `grid` has no solution under `rules`.
  RuleBlame(const Rules& rules, Grid grid);

  /// Does a short piece of work. Returns true when blamed() and cells() are final.
  bool advance();
  /// Places in Rules::list(). At all times, the grid has no solution under these alone. A rule
  /// stays if doing without it is too hard to decide.
  const std::vector<std::size_t>& blamed() const { return blamed_; }
  CellList cells() const;

 private:
  std::vector<std::size_t> without_run() const;
  void load(const std::vector<std::size_t>& kept);

  const Rules& rules_;
  Grid grid_;
  std::vector<std::size_t> blamed_;
  /// The run of `blamed_` that is being tested.
  std::size_t start_ = 0;
  std::size_t length_;
  std::optional<Solver> solver_;
  std::optional<MinimalCore> core_;
};

}  // namespace clausal::sudoku
