#pragma once

// Sums of digits as clauses. Cells that all differ are summed by the set of digits that they have,
// which knows that three of them make at least 6. Such sums are then added in a balanced tree.

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {

struct Range {
  int least;
  int most;
};

/// The sets of `count` of the digits `among` whose sum is in the range, or `limit` + 1 of them.
std::vector<DigitSet> digit_sets(DigitSet among, int count, Range sum, std::size_t limit = 100'000);
int sum_of_digits(DigitSet set);
int sum_in(const Grid& grid, const CellList& cells);

/// Splits cells into few groups, in each of which all cells see each other.
std::vector<CellList> split_by_sight(const Rules& rules, CellList cells);
/// What such groups can add up to.
Range range_of(const Rules& rules, const std::vector<CellList>& groups);

/// The sum of such groups, which is required to be in `range`.
Quantity encode_sum(RuleEncoder& encoder, const std::vector<CellList>& groups, Range range);
void require_equal(RuleEncoder& encoder, const Quantity& a, const Quantity& b);
/// The digits of `added`, less those of `taken`, make `total`. A cell may count more than once.
void require_sum(RuleEncoder& encoder, const CellList& added, const CellList& taken, int total);

}  // namespace clausal::sudoku
