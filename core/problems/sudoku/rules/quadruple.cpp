#include <algorithm>
#include <bit>

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {
namespace {

/// Of any 5 - k of the four cells, one has one of any k of the listed digits.
void add_quadruple(const RuleSpec& spec, RuleEncoder& encoder) {
  if (spec.values.size() > 4) return encoder.require({});
  for (DigitSet listed = 1; listed < only(static_cast<int>(spec.values.size()) + 1); ++listed) {
    for (DigitSet places = 1; places < 16; ++places) {
      if (std::popcount(listed) + std::popcount(places) != 5) continue;
      std::vector<Lit> clause;
      for (const int place : digits_of(places)) {
        for (const int entry : digits_of(listed))
          clause.push_back(encoder.is(spec.cells[place - 1], spec.values[entry - 1]));
      }
      encoder.require(std::move(clause));
    }
  }
}

bool quadruple_holds(const Rules& /*rules*/, const RuleSpec& spec, const Grid& grid) {
  return std::all_of(spec.values.begin(), spec.values.end(), [&](int digit) {
    const auto has_it = [&](int cell) { return grid[cell] == digit; };
    return std::count_if(spec.cells.begin(), spec.cells.end(), has_it) >=
           std::count(spec.values.begin(), spec.values.end(), digit);
  });
}

}  // namespace

RuleKind quadruple_rule() {
  return {.name = "quadruple",
          .sentence = "The digits in a circle stand in the four cells around it",
          .noun = "circle",
          .shape = Shape::Corner,
          .clue = Clue::Digits,
          .add_clauses = add_quadruple,
          .holds = quadruple_holds};
}

}  // namespace clausal::sudoku
