#include <algorithm>

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {
namespace {

void add_renban(const RuleSpec& spec, RuleEncoder& encoder) {
  const CellList cells = cells_in(spec);
  const auto length = static_cast<int>(cells.size());
  std::vector<DigitSet> runs;
  for (int skipped = 0; skipped + length <= encoder.size(); ++skipped)
    runs.push_back(digits_up_to(length) << skipped);
  encoder.choose_digits(encoder.digits_in(cells), runs);
}

bool renban_holds(const Rules& /*rules*/, const RuleSpec& spec, const Grid& grid) {
  const CellList cells = cells_in(spec);
  const auto [lowest, highest] = std::minmax_element(
      cells.begin(), cells.end(), [&](int a, int b) { return grid[a] < grid[b]; });
  return grid[*highest] - grid[*lowest] + 1 == std::ssize(cells);
}

}  // namespace

RuleKind renban_rule() {
  return {.name = "renban",
          .sentence = "A renban line has consecutive digits, in any order and without repeats",
          .noun = "renban line",
          .shape = Shape::Path,
          .is_unordered = true,
          .groups = group_of_all_cells,
          .add_clauses = add_renban,
          .holds = renban_holds};
}

}  // namespace clausal::sudoku
