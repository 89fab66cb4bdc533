#pragma once

// The game with regions has one queen in each row, column and region, and no two that touch.
// Where a square is a number, the squares count row by row from 0.

#include <string>
#include <vector>

namespace clausal::queens {

/// One for each letter. It is also the most rows that a board with regions may have.
constexpr int kMaxRegions = 26;

/// The region of each square, with 0 for A. It is empty for the classic puzzle.
using Regions = std::vector<int>;

inline char letter_of(int region) { return static_cast<char>('A' + region); }

/// Throws std::invalid_argument unless the rows make a square of capital letters.
Regions from_letters(const std::vector<std::string>& rows);
std::vector<std::string> to_letters(int size, const Regions& regions);

int region_count(const Regions& regions);

/// The squares that share an edge with `square`.
std::vector<int> neighbours_of(int size, int square);
/// The squares of its region that can be reached from `square` across edges, without leaving it.
std::vector<int> piece_of(int size, const Regions& regions, int square);

}  // namespace clausal::queens
