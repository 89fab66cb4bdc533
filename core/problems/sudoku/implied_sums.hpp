#pragma once

// The "rule of 45". Some houses add up to a known total, and so do the cages that mostly cover
// them. What one has and the other lacks makes up the difference. Search cannot find this itself.

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {

struct ImpliedSum {
  /// Such as "rows 1 to 3".
  std::string name;
  /// Places in Rules::houses(). They do not overlap.
  std::vector<std::size_t> houses;
  /// Places in Rules::list(). They do not overlap either.
  std::vector<std::size_t> cages = {};
  /// In the houses, and in none of the cages.
  CellList innies = {};
  /// The other way round.
  CellList outies = {};
  /// The innies less the outies.
  int total = 0;

  std::size_t cell_count() const { return innies.size() + outies.size(); }
};

/// Those of at most `most_cells` cells, with the smallest first.
std::vector<ImpliedSum> implied_sums(const Rules& rules, std::size_t most_cells);

inline constexpr std::string_view kImpliedSumSentence =
    "Rows, columns and boxes have a known sum, so what their cages leave over has one too";
/// Adds those that repay their clauses in the search.
void add_implied_sums(RuleEncoder& encoder);

}  // namespace clausal::sudoku
