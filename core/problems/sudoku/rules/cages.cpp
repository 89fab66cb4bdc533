// The rules that give the sum of some cells.

#include "problems/sudoku/sums.hpp"

namespace clausal::sudoku {
namespace {

void add_total(const RuleSpec& spec, RuleEncoder& encoder) {
  if (spec.value) require_sum(encoder, spec.cells, {}, *spec.value);
}

bool has_total(const Rules& /*rules*/, const RuleSpec& spec, const Grid& grid) {
  return !spec.value || sum_in(grid, spec.cells) == *spec.value;
}

}  // namespace

RuleKind cage_rule() {
  return {.name = "cage",
          .sentence = "The digits in a cage do not repeat, and add up to its number if it has one",
          .noun = "cage",
          .shape = Shape::Area,
          .clue = Clue::OptionalNumber,
          .is_sum = true,
          .is_unordered = true,
          .groups = group_of_all_cells,
          .add_clauses = add_total,
          .holds = has_total};
}

RuleKind little_killer_rule() {
  return {.name = "little-killer",
          .sentence =
              "A number outside the grid is the sum of the diagonal that its arrow points "
              "along, where digits may repeat",
          .noun = "little killer",
          .shape = Shape::Diagonal,
          .clue = Clue::Number,
          .is_sum = true,
          .add_clauses = add_total,
          .holds = has_total};
}

}  // namespace clausal::sudoku
