#pragma once

// The phrases from which hints are made.

#include <map>

#include "formats/text.hpp"
#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {

std::string name_digits(DigitSet digits, std::string_view last = "and");
/// The same, but a long run is "2 to 7".
std::string name_digit_run(DigitSet digits, std::string_view last);
/// The cells that have the same set of digits, in the order of the first of each.
std::vector<std::pair<DigitSet, CellList>> group_alike(
    const std::map<int, DigitSet>& digits_of_cells);
std::string name_cells(const Rules& rules, const CellList& cells, std::string_view last = "and");
/// By their places in Rules::houses(): "row 2", "rows 2, 5 and 7", "row 2 and box 3".
std::string name_houses(const Rules& rules, const std::vector<std::size_t>& places);
std::string capitalised(std::string text);

}  // namespace clausal::sudoku
