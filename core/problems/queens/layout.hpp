#pragma once

// A board as a player reasons about it, for either game and up to kMaxRegions rows.

#include <array>
#include <bitset>

#include "problems/queens/rules.hpp"

namespace clausal::queens {

using Squares = std::bitset<static_cast<std::size_t>(kMaxRegions) * kMaxRegions>;

/// A row, a column or a region: squares of which exactly one has a queen.
struct House {
  enum Kind { Row, Column, Region };

  Kind kind;
  /// From 0, among its kind.
  int number;
  Squares squares;
};

/// Indices into Layout::houses().
using Houses = std::vector<int>;

/// What is left after some queens and crosses.
struct Situation {
  /// The squares that have no mark, and that no queen rules out.
  Squares open;
  /// The houses that have no queen.
  Houses waiting;
};

class Layout {
 public:
  Layout(int size, const Regions& regions);

  int size() const { return size_; }
  bool has_regions() const { return static_cast<int>(houses_.size()) > 2 * size_; }
  /// In the order of their clauses in encode_rules().
  const std::vector<House>& houses() const { return houses_; }
  int house_of(int square, House::Kind kind) const { return houses_of_[square][kind]; }
  /// The other squares that a queen on `square` rules out.
  const Squares& attacked_by(int square) const { return attacked_[square]; }

  int index_of(Square square) const { return square.row * size_ + square.column; }
  Square square_at(int index) const { return {index / size_, index % size_}; }
  std::vector<int> list(const Squares& squares) const;
  Squares squares_of(const Houses& houses) const;
  Squares left_in(int house, const Situation& situation) const {
    return houses_[house].squares & situation.open;
  }

  Situation situation_of(const Board& board) const;
  void place(int square, Situation& situation) const;
  /// The waiting house with the fewest open squares, and of those a region before a line.
  int tightest(const Situation& situation) const;

 private:
  int size_;
  std::vector<House> houses_;
  std::vector<std::array<int, 3>> houses_of_;
  std::vector<Squares> attacked_;
};

}  // namespace clausal::queens
