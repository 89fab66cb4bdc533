#pragma once

// The techniques that players know by name. Each finds a step, and marks every candidate that the
// step rests on, so that its picture can be checked against the clauses.

#include <optional>

#include "problems/sudoku/steps/sheet.hpp"

namespace clausal::sudoku {

using Found = std::optional<Step>;

Found find_single(const Sheet& sheet);
/// Pointing and claiming.
Found find_intersection(const Sheet& sheet);
Found find_pair(const Sheet& sheet);
/// Triples and quadruples.
Found find_larger_subset(const Sheet& sheet);
Found find_fish(const Sheet& sheet);
Found find_wing(const Sheet& sheet);
Found find_colouring(const Sheet& sheet);
/// The shortest one.
Found find_chain(const Sheet& sheet);

/// Makes `step` say "Look at the candidates for 5".
void look_at_digit(Step& step, const Sheet& sheet, int digit, std::string_view what_for);

}  // namespace clausal::sudoku
