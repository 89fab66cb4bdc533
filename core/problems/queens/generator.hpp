#pragma once

#include "cnf/random.hpp"
#include "problems/queens/placements.hpp"
#include "problems/queens/step.hpp"

namespace clausal::queens {

/// Makes a board with one solution. It places the queens, grows a region from each, and then moves
/// squares across borders until the solver finds no rival solution. Every region is connected, has
/// at least two squares and is not huge, and find_step() leads to the end.
class Generator {
 public:
  /// `size` is at least 4.
  Generator(int size, std::uint64_t seed);

  /// Does a short piece of work. Returns true when regions() are ready.
  bool advance();
  const Regions& regions() const { return regions_; }

 private:
  void start_afresh();
  void place_queens();
  void grow_regions();
  void look_for_rivals();
  /// Returns false if no square of a rival can move.
  bool spoil_rivals();
  bool try_to_move(int square, int region);
  int area_of(int region) const;
  int most_area() const;
  void letter_in_reading_order();

  int size_;
  Random random_;
  /// The square of each region's queen.
  std::vector<int> queens_;
  Regions regions_;
  int moves_ = 0;
  std::optional<Placements> placements_;
  /// For each square, the rival solutions found that have a queen there.
  std::vector<int> rivals_on_;
  /// Once there is one solution: the board, and how far reasoning has come on it.
  std::optional<Layout> layout_;
  Situation reasoned_;
};

}  // namespace clausal::queens
