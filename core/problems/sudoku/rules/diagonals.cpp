#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {
namespace {

template <bool kFalls, bool kRises>
std::vector<House> diagonal_houses(const Rules& rules, const RuleSpec& /*spec*/) {
  const int size = rules.size();
  House falling{House::Kind::Diagonal, "the falling diagonal", {}};
  House rising{House::Kind::Diagonal, "the rising diagonal", {}};
  for (int row = 0; row < size; ++row) {
    falling.cells.push_back(row * size + row);
    rising.cells.push_back(row * size + size - 1 - row);
  }
  if (kFalls && kRises) return {falling, rising};
  return {kFalls ? falling : rising};
}

}  // namespace

RuleKind diagonal_rule() {
  return {.name = "diagonal",
          .sentence = "Both long diagonals hold every digit too",
          .noun = "diagonal",
          .groups = diagonal_houses<true, true>};
}

RuleKind falling_diagonal_rule() {
  return {.name = "falling-diagonal",
          .sentence = "The diagonal from the top left holds every digit too",
          .noun = "marked diagonal",
          .groups = diagonal_houses<true, false>};
}

RuleKind rising_diagonal_rule() {
  return {.name = "rising-diagonal",
          .sentence = "The diagonal from the bottom left holds every digit too",
          .noun = "marked diagonal",
          .groups = diagonal_houses<false, true>};
}

}  // namespace clausal::sudoku
