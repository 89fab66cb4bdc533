#include "problems/queens/rules.hpp"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <utility>

namespace clausal::queens {
namespace {

bool keeps_choices(const Columns& columns, const Board& board) {
  const auto has_queen = [&](Square square) { return columns[square.row] == square.column; };
  return std::all_of(board.queens.begin(), board.queens.end(), has_queen) &&
         std::none_of(board.blocked.begin(), board.blocked.end(), has_queen);
}

bool keeps_regions(const Columns& columns, const Regions& regions) {
  const std::size_t size = columns.size();
  std::vector<int> queens_in(kMaxRegions);
  for (std::size_t row = 0; row < size; ++row) {
    if (row > 0 && std::abs(columns[row] - columns[row - 1]) == 1) return false;
    ++queens_in[regions[row * size + columns[row]]];
  }
  return std::all_of(regions.begin(), regions.end(),
                     [&](int region) { return queens_in[region] == 1; });
}

bool keeps_diagonals(const Columns& columns) {
  const std::size_t size = columns.size();
  // The falling diagonals, then the rising ones.
  std::vector<char> taken(4 * size);
  for (std::size_t row = 0; row < size; ++row) {
    for (const std::size_t line : {size + row - columns[row], 2 * size + row + columns[row]}) {
      if (std::exchange(taken[line], 1) != 0) return false;
    }
  }
  return true;
}

}  // namespace

void require_valid(const Board& board) {
  if (board.size < 1 || board.size > kMaxSize) {
    throw std::invalid_argument("the number of queens must be from 1 to " +
                                std::to_string(kMaxSize));
  }
  for (const auto* squares : {&board.queens, &board.blocked}) {
    for (const auto [row, column] : *squares) {
      if (std::min(row, column) >= 0 && std::max(row, column) < board.size) continue;
      throw std::invalid_argument("row " + std::to_string(row + 1) + ", column " +
                                  std::to_string(column + 1) + " is off the board");
    }
  }
}

bool is_solution(const Columns& columns, const Board& board, const Regions& regions) {
  const int size = board.size;
  if (static_cast<int>(columns.size()) != size) return false;
  std::vector<char> taken(columns.size());
  for (const int column : columns) {
    if (column < 0 || column >= size || std::exchange(taken[column], 1) != 0) return false;
  }
  if (!(regions.empty() ? keeps_diagonals(columns) : keeps_regions(columns, regions))) return false;
  return keeps_choices(columns, board);
}

bool is_first_of_family(const Columns& columns, const Board& board, const Regions& regions) {
  const int last = board.size - 1;
  Columns image(columns.size());
  // The three bits choose a mirror across the diagonal, a vertical flip and a horizontal one.
  for (int symmetry = 1; symmetry < 8; ++symmetry) {
    for (int row = 0; row <= last; ++row) {
      Square square = {row, columns[row]};
      if ((symmetry & 1) != 0) std::swap(square.row, square.column);
      if ((symmetry & 2) != 0) square.row = last - square.row;
      if ((symmetry & 4) != 0) square.column = last - square.column;
      image[square.row] = square.column;
    }
    if (image < columns && is_solution(image, board, regions)) return false;
  }
  return true;
}

}  // namespace clausal::queens
