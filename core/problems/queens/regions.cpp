#include "problems/queens/regions.hpp"

#include <bitset>

#include "cnf/input_error.hpp"

namespace clausal::queens {

Regions from_letters(const std::vector<std::string>& rows) {
  if (rows.size() > kMaxRegions) {
    throw Refusal(Code::PastLimit,
                  "a board with regions may have at most " + std::to_string(kMaxRegions) + " rows");
  }
  if (rows.empty()) throw std::invalid_argument("the board has no rows");
  Regions regions;
  regions.reserve(rows.size() * rows.size());
  for (const std::string& row : rows) {
    for (const char letter : row) {
      if (letter < 'A' || letter > 'Z')
        throw std::invalid_argument("the rows of a board must have only capital letters");
      regions.push_back(letter - 'A');
    }
    if (row.size() != rows.size())
      throw std::invalid_argument("each row must have as many letters as there are rows");
  }
  return regions;
}

std::vector<std::string> to_letters(int size, const Regions& regions) {
  std::vector<std::string> rows(size);
  for (int square = 0; square < size * size; ++square)
    rows[square / size] += letter_of(regions[square]);
  return rows;
}

int region_count(const Regions& regions) {
  std::bitset<kMaxRegions> used;
  for (const int region : regions) used.set(region);
  return static_cast<int>(used.count());
}

std::vector<int> neighbours_of(int size, int square) {
  std::vector<int> neighbours;
  neighbours.reserve(4);
  if (square >= size) neighbours.push_back(square - size);
  if (square % size > 0) neighbours.push_back(square - 1);
  if (square % size < size - 1) neighbours.push_back(square + 1);
  if (square < size * (size - 1)) neighbours.push_back(square + size);
  return neighbours;
}

std::vector<int> piece_of(int size, const Regions& regions, int square) {
  std::vector<int> piece = {square};
  std::vector<char> is_reached(regions.size());
  is_reached[square] = 1;
  for (std::size_t next = 0; next < piece.size(); ++next) {
    for (const int neighbour : neighbours_of(size, piece[next])) {
      if (regions[neighbour] == regions[square] && std::exchange(is_reached[neighbour], 1) == 0)
        piece.push_back(neighbour);
    }
  }
  return piece;
}

}  // namespace clausal::queens
