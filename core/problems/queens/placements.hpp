#pragma once

#include "encode/at_most_one.hpp"
#include "problems/queens/rules.hpp"
#include "problems/solution_search.hpp"

namespace clausal::queens {

/// The ways to complete a board, one after another.
class Placements {
 public:
  /// The board must be valid.
  Placements(Board board, SolutionSearch::Blame blame, AtMostOne style = AtMostOne::Auto,
             Regions regions = {});

  SolutionSearch::Event advance() { return search_.advance(); }
  const SolutionSearch& search() const { return search_; }
  const Board& board() const { return board_; }
  const Regions& regions() const { return regions_; }
  /// After Event::Solution.
  Columns columns() const;
  /// The choices that the search blames.
  Board blamed() const;

 private:
  Solver& loaded_solver(AtMostOne style);

  Board board_;
  Regions regions_;
  Solver solver_;
  SolutionSearch search_;
};

}  // namespace clausal::queens
