// The rules that give the sum of some cells.

#include "problems/sudoku/sums.hpp"

namespace clausal::sudoku {
namespace {

void add_total(const RuleSpec& spec, RuleEncoder& encoder) {
  if (spec.value) require_sum(encoder, spec.cells, {}, *spec.value);
}

std::string state_cage(const Rules& /*rules*/, const RuleSpec& spec) {
  if (!spec.value) return "The digits in a cage do not repeat";
  const std::string sum = std::to_string(*spec.value);
  return "The digits in the " + sum + " cage add up to " + sum + ", and do not repeat";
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
          .state = state_cage,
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
          .state =
              [](const Rules&, const RuleSpec& spec) {
                return "The digits on this diagonal add up to " + std::to_string(*spec.value) +
                       ", and may repeat";
              },
          .add_clauses = add_total,
          .holds = has_total};
}

}  // namespace clausal::sudoku
