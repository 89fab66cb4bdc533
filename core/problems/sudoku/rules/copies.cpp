// The rules that make cells equal.

#include <algorithm>

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {
namespace {

CellList copy_of(const RuleSpec& spec) {
  return spec.lines.empty() ? CellList(spec.cells.rbegin(), spec.cells.rend()) : spec.lines[0];
}

void add_copy(const RuleSpec& spec, RuleEncoder& encoder) {
  const CellList copy = copy_of(spec);
  for (std::size_t i = 0; i < copy.size(); ++i)
    encoder.relate(spec.cells[i], copy[i], std::equal_to<>());
}

bool copy_holds(const Rules& /*rules*/, const RuleSpec& spec, const Grid& grid) {
  const CellList copy = copy_of(spec);
  return std::equal(copy.begin(), copy.end(), spec.cells.begin(),
                    [&](int a, int b) { return grid[a] == grid[b]; });
}

}  // namespace

RuleKind clone_rule() {
  return {.name = "clone",
          .sentence = "Two clones have the same digits at the same places",
          .noun = "clone",
          .shape = Shape::TwoAreas,
          .add_clauses = add_copy,
          .holds = copy_holds};
}

RuleKind palindrome_rule() {
  return {.name = "palindrome",
          .sentence = "A palindrome line reads the same from both ends",
          .noun = "palindrome",
          .shape = Shape::Path,
          .add_clauses = add_copy,
          .holds = copy_holds};
}

}  // namespace clausal::sudoku
