#include "problems/sudoku/steps/step.hpp"

#include <algorithm>
#include <map>

#include "formats/text.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {

std::string Step::technique() const {
  std::string name = lower_case(title);
  std::replace(name.begin(), name.end(), ' ', '-');
  return name;
}

std::string Step::move(const Rules& puzzle) const {
  if (!placed.empty())
    return "Put " + std::to_string(placed[0].digit) + " in " + puzzle.cell_name(placed[0].cell) +
           ".";
  std::map<int, DigitSet> lost;
  for (const auto [cell, digit] : removed) lost[cell] |= only(digit);
  std::string text;
  for (const auto& [digits, cells] : group_alike(lost)) {
    text.append(text.empty() ? "Remove " : "; ").append(name_digit_run(digits, "and"));
    text.append(" from ").append(name_cells(puzzle, cells));
  }
  return text + ".";
}

void Step::look_at(const House& house, std::string_view what_for) {
  look = "Look at " + house.name + ": " + std::string(what_for) + ".";
  look_cells = house.cells;
  houses = {house};
}

void Step::mark(const CellList& cells, int digit, Role role) {
  for (const int cell : cells) candidates.push_back({{cell, digit}, role});
}

}  // namespace clausal::sudoku
