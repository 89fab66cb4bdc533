#include <cstdlib>

#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {
namespace {

/// The pairs of cells that are opposite corners of a move over `kArea` squares. A king's other
/// moves stay in a row or a column.
template <int kArea>
std::vector<House> pairs_a_move_apart(const Rules& rules, const RuleSpec& /*spec*/) {
  const int size = rules.size();
  std::vector<House> pairs;
  for (int a = 0; a < rules.cell_count(); ++a) {
    for (int b = 0; b < a; ++b) {
      if (std::abs((a / size - b / size) * (a % size - b % size)) == kArea)
        pairs.push_back({House::Kind::Other, "", {b, a}});
    }
  }
  return pairs;
}

}  // namespace

RuleKind anti_knight_rule() {
  return {.name = "anti-knight",
          .sentence = "Cells a knight's move apart differ",
          .groups = pairs_a_move_apart<2>};
}

RuleKind anti_king_rule() {
  return {.name = "anti-king",
          .sentence = "Cells that touch, even at a corner, differ",
          .groups = pairs_a_move_apart<1>};
}

}  // namespace clausal::sudoku
