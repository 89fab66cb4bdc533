#pragma once

#include "problems/queens/cover_counter.hpp"
#include "problems/queens/placements.hpp"

namespace clausal::queens {

/// Counts the solutions of a board. Two methods take turns: the solver lists them, which wins where
/// they are few and hard to find, and a CoverCounter wins where they are many.
class SolutionCount {
 public:
  /// The board must be valid. `style` is for the solver, as the counter needs pairs.
  SolutionCount(const Board& board, const Regions& regions, AtMostOne style = AtMostOne::Auto);

  /// Does a short piece of work, and returns true at the end.
  bool advance();
  /// A lower bound unless it is exact.
  std::uint64_t count() const { return std::max(placements_.search().found(), counter_.count()); }
  bool is_exact() const { return is_exact_; }

 private:
  Placements placements_;
  CoverCounter counter_;
  bool is_exact_ = false;
};

}  // namespace clausal::queens
