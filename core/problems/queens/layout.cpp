#include "problems/queens/layout.hpp"

#include <numeric>

namespace clausal::queens {
namespace {

/// The diagonal neighbours of a square, up to `reach` steps away.
Squares diagonals_of(int size, Square square, int reach) {
  Squares squares;
  for (int down = -reach; down <= reach; ++down) {
    const int row = square.row + down;
    for (const int column : {square.column - down, square.column + down}) {
      if (row >= 0 && row < size && column >= 0 && column < size) squares.set(row * size + column);
    }
  }
  return squares;
}

}  // namespace

Layout::Layout(int size, const Regions& regions)
    : size_(size), houses_of_(size * size), attacked_(size * size) {
  const auto add_houses = [&](House::Kind kind, auto number_of) {
    std::vector<Squares> by_number(kMaxRegions);
    for (int square = 0; square < size * size; ++square) by_number[number_of(square)].set(square);
    for (int number = 0; number < kMaxRegions; ++number) {
      if (by_number[number].none()) continue;
      for (const int square : list(by_number[number])) {
        houses_of_[square][kind] = static_cast<int>(houses_.size());
        attacked_[square] |= by_number[number];
      }
      houses_.push_back({kind, number, by_number[number]});
    }
  };
  add_houses(House::Row, [&](int square) { return square / size; });
  add_houses(House::Column, [&](int square) { return square % size; });
  if (!regions.empty()) add_houses(House::Region, [&](int square) { return regions[square]; });
  for (int square = 0; square < size * size; ++square) {
    attacked_[square] |= diagonals_of(size, square_at(square), regions.empty() ? size : 1);
    attacked_[square].reset(square);
  }
}

std::vector<int> Layout::list(const Squares& squares) const {
  std::vector<int> indices;
  for (int square = 0; square < size_ * size_; ++square) {
    if (squares[square]) indices.push_back(square);
  }
  return indices;
}

Squares Layout::squares_of(const Houses& houses) const {
  Squares squares;
  for (const int house : houses) squares |= houses_[house].squares;
  return squares;
}

Situation Layout::situation_of(const Board& board) const {
  Situation situation{{}, Houses(houses_.size())};
  std::iota(situation.waiting.begin(), situation.waiting.end(), 0);
  situation.open = squares_of(situation.waiting);
  for (const Square square : board.blocked) situation.open.reset(index_of(square));
  for (const Square square : board.queens) place(index_of(square), situation);
  return situation;
}

void Layout::place(int square, Situation& situation) const {
  situation.open &= ~attacked_[square];
  situation.open.reset(square);
  std::erase_if(situation.waiting, [&](int house) { return houses_[house].squares[square]; });
}

int Layout::tightest(const Situation& situation) const {
  constexpr std::array<std::size_t, 3> kRankOfKind = {1, 2, 0};
  int best = -1;
  std::size_t least = 0;
  for (const int house : situation.waiting) {
    const std::size_t rank =
        3 * left_in(house, situation).count() + kRankOfKind[houses_[house].kind];
    if (best >= 0 && rank >= least) continue;
    best = house;
    least = rank;
  }
  return best;
}

}  // namespace clausal::queens
