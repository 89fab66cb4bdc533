#pragma once

#include <bit>

#include "problems/sudoku/steps/step.hpp"

namespace clausal::sudoku {

/// A puzzle part of the way through: its digits, and the candidates of its blank cells.
///
/// Invariant: a filled cell has no candidates, and no candidate sees a cell filled with its digit.
class Sheet {
 public:
  /// `marks` is empty, or has for each cell the only digits that it may keep, or 0 for all.
  Sheet(const Rules& rules, const Grid& digits, const std::vector<DigitSet>& marks = {});

  const Rules& rules() const { return *rules_; }
  const Grid& digits() const { return digits_; }
  const std::vector<DigitSet>& candidates() const { return candidates_; }
  bool is_full() const;

  DigitSet at(int cell) const { return candidates_[cell]; }
  int count_at(int cell) const { return std::popcount(candidates_[cell]); }
  bool has(int cell, int digit) const { return (candidates_[cell] & only(digit)) != 0; }
  /// Unset for a candidate, and for a helper variable.
  Value value(Lit lit) const;
  /// The literals whose value() is true.
  std::vector<Lit> facts() const;

  CellList blanks(const CellList& cells) const;
  CellList places(const House& house, int digit) const;
  /// Bit i stands for the house's cell i.
  std::uint32_t place_bits(const House& house, int digit) const;
  /// The candidates for `digit` that see all of `cells`.
  std::vector<Placement> seen_by_all(const CellList& cells, int digit) const;
  /// Whether the two cannot both be true: they share a cell, or a digit and a group.
  bool are_rivals(Placement a, Placement b) const;
  /// Few filled cells that between them take `digit` from the blank cells of the house that they
  /// can.
  CellList blockers(const House& house, int digit) const;
  /// The box of a cell, or its row where it has none.
  const House& home_of(int cell) const;

  void place(Placement placement);
  void apply(const Step& step);

 private:
  const Rules* rules_;
  Grid digits_;
  std::vector<DigitSet> candidates_;
};

}  // namespace clausal::sudoku
