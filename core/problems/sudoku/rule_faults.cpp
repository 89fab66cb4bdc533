// Whether a rule has the fields that its shape asks for.

#include <algorithm>
#include <cstdlib>

#include "problems/sudoku/rule.hpp"

namespace clausal::sudoku {
namespace {

bool has_repeat(const CellList& cells) { return cells_in({"", cells}).size() != cells.size(); }

/// Whether the cells are all those of a straight line, from one edge of the grid to another.
bool crosses_grid(const CellList& cells, int size, bool is_diagonal) {
  const auto is_outside = [&](int row, int column) {
    return row < 0 || row >= size || column < 0 || column >= size;
  };
  for (int direction = 0; direction < 9; ++direction) {
    const int down = direction / 3 - 1;
    const int right = direction % 3 - 1;
    if (std::abs(down) + std::abs(right) != (is_diagonal ? 2 : 1)) continue;
    int row = cells[0] / size;
    int column = cells[0] % size;
    if (!is_outside(row - down, column - right)) continue;
    CellList line;
    for (; !is_outside(row, column); row += down, column += right)
      line.push_back(row * size + column);
    if (line == cells) return true;
  }
  return false;
}

std::string_view fault_of_arrow(const RuleSpec& spec) {
  if (spec.cells.size() > 3) return "has a bulb of more than three cells";
  for (const CellList& line : spec.lines) {
    if (line.size() < 2 || std::count(spec.cells.begin(), spec.cells.end(), line[0]) == 0)
      return "needs each line to start on its bulb, and to leave it";
  }
  return spec.lines.empty() ? "needs a line" : "";
}

std::string_view fault_of_cells(Shape shape, const RuleSpec& spec, int size) {
  const std::size_t count = spec.cells.size();
  if (shape != Shape::Arrow && shape != Shape::TwoAreas && !spec.lines.empty())
    return "takes no lines";
  if (shape == Shape::WholeGrid || shape == Shape::Regions)
    return count == 0 ? "" : "takes no cells";
  if (count == 0) return "needs cells, which an f-puzzles file or link can give";
  if (shape != Shape::Path && has_repeat(spec.cells)) return "has a cell twice";
  switch (shape) {
    case Shape::Cell:
      return count == 1 ? "" : "needs exactly one cell";
    case Shape::Pair:
      return count == 2 ? "" : "needs exactly two cells";
    case Shape::Corner:
      return count == 4 ? "" : "needs exactly four cells";
    case Shape::TwoAreas:
      return spec.lines.size() == 1 && spec.lines[0].size() == count
                 ? ""
                 : "needs one copy, with as many cells";
    case Shape::Arrow:
      return fault_of_arrow(spec);
    case Shape::Diagonal:
      return crosses_grid(spec.cells, size, true) ? "" : "needs a whole diagonal, in order";
    case Shape::RowOrColumn:
      return crosses_grid(spec.cells, size, false) ? "" : "needs a whole row or column, in order";
    case Shape::Path:
      return count >= 2 ? "" : "needs at least two cells";
    default:
      return "";
  }
}

std::string_view fault_of_clue(const RuleKind& kind, const RuleSpec& spec, int size) {
  const auto are_within = [&](int least, int most) {
    return std::all_of(spec.values.begin(), spec.values.end(),
                       [&](int value) { return value >= least && value <= most; });
  };
  const auto has_number_from = [&](int least) {
    return spec.value >= least && spec.value < 10'000;
  };
  if (kind.clue == Clue::Number && !has_number_from(0)) return "needs a number from 0 to 9999";
  if (kind.clue == Clue::OptionalNumber && spec.value && !has_number_from(1))
    return "needs a number from 1 to 9999, or none";
  if (kind.clue == Clue::Numeral && spec.value != 5 && spec.value != 10)
    return "needs the number 5 or 10";
  if ((kind.clue == Clue::None || kind.clue == Clue::Digits) && spec.value)
    return "takes no number";
  if (kind.shape == Shape::Regions) {
    const bool is_whole = std::ssize(spec.values) == size * size && are_within(-1, size * size);
    return is_whole ? "" : "needs a region for each cell, which an f-puzzles file or link can give";
  }
  if (kind.clue != Clue::Digits) return spec.values.empty() ? "" : "takes no digits";
  const bool are_digits = !spec.values.empty() && spec.values.size() <= 25 && are_within(1, size);
  return are_digits ? "" : "needs digits that the grid has";
}

}  // namespace

std::string fault_of(const RuleKind& kind, const RuleSpec& spec, int size) {
  std::size_t length = spec.cells.size();
  for (const CellList& line : spec.lines) length += line.size();
  if (length > 2 * static_cast<std::size_t>(size * size)) return "is more than twice the grid long";
  const CellList cells = cells_in(spec);
  if (!cells.empty() && (cells.front() < 0 || cells.back() >= size * size))
    return "has a cell outside the grid";
  if (size > 16 && kind.add_clauses != nullptr) return "needs a grid of at most 16x16";
  const std::string_view fault = fault_of_cells(kind.shape, spec, size);
  return std::string(fault.empty() ? fault_of_clue(kind, spec, size) : fault);
}

}  // namespace clausal::sudoku
