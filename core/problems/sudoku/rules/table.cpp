#include "problems/sudoku/rule.hpp"

// A line for each kind of rule, with the function of this folder that defines it. Their clauses
// come in this order.
// clang-format off
#define CLAUSAL_SUDOKU_RULES(RULE) \
  RULE(diagonal_rule) \
  RULE(falling_diagonal_rule) \
  RULE(rising_diagonal_rule) \
  RULE(jigsaw_rule) \
  RULE(disjoint_groups_rule) \
  RULE(extra_region_rule) \
  RULE(anti_knight_rule) \
  RULE(anti_king_rule) \
  RULE(non_consecutive_rule) \
  RULE(all_ratios_given_rule) \
  RULE(all_xv_given_rule) \
  RULE(cage_rule) \
  RULE(little_killer_rule) \
  RULE(arrow_rule) \
  RULE(sandwich_rule) \
  RULE(region_sum_rule) \
  RULE(thermometer_rule) \
  RULE(between_rule) \
  RULE(whispers_rule) \
  RULE(renban_rule) \
  RULE(palindrome_rule) \
  RULE(clone_rule) \
  RULE(difference_rule) \
  RULE(ratio_rule) \
  RULE(xv_rule) \
  RULE(quadruple_rule) \
  RULE(odd_rule) \
  RULE(even_rule) \
  RULE(minimum_rule) \
  RULE(maximum_rule) \
  RULE(allowed_digits_rule) \
  /* end of the table */
// clang-format on

namespace clausal::sudoku {

#define CLAUSAL_DECLARE(function) RuleKind function();
CLAUSAL_SUDOKU_RULES(CLAUSAL_DECLARE)
#undef CLAUSAL_DECLARE

RuleKinds rule_kinds() {
#define CLAUSAL_CALL(function) function(),
  static const RuleKind kinds[] = {CLAUSAL_SUDOKU_RULES(CLAUSAL_CALL)};
#undef CLAUSAL_CALL
  return kinds;
}

}  // namespace clausal::sudoku
