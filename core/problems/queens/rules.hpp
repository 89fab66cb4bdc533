#pragma once

#include <vector>

#include "problems/queens/regions.hpp"

namespace clausal::queens {

constexpr int kMaxSize = 500;

/// From 0.
struct Square {
  int row;
  int column;
};

struct Board {
  int size = 0;
  std::vector<Square> queens;
  std::vector<Square> blocked;
};

/// The column, from 0, of each row's queen.
using Columns = std::vector<int>;

/// Throws std::invalid_argument if the size is out of range or a square is off the board.
void require_valid(const Board& board);

/// Judges by the puzzle's own rules, with no clause involved.
bool is_solution(const Columns& columns, const Board& board, const Regions& regions = {});

/// Whether no turn or reflection gives a solution that sorts earlier, so that exactly one of each
/// family of symmetric solutions counts. Images that are no solutions are left out.
bool is_first_of_family(const Columns& columns, const Board& board, const Regions& regions = {});

}  // namespace clausal::queens
