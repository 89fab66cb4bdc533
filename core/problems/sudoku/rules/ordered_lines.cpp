// The lines that compare their digits.

#include <algorithm>
#include <cstdlib>

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {
namespace {

template <typename Test>
bool holds_at_each_step(const CellList& path, const Grid& grid, Test test) {
  const auto fails = [&](int a, int b) { return !test(grid[a], grid[b]); };
  return std::adjacent_find(path.begin(), path.end(), fails) == path.end();
}

void add_thermometer(const RuleSpec& spec, RuleEncoder& encoder) {
  for (std::size_t i = 1; i < spec.cells.size(); ++i)
    encoder.order(spec.cells[i - 1], spec.cells[i]);
}

bool thermometer_holds(const Rules& /*rules*/, const RuleSpec& spec, const Grid& grid) {
  return holds_at_each_step(spec.cells, grid, std::less<>());
}

void add_between(const RuleSpec& spec, RuleEncoder& encoder) {
  const Lit rises = encoder.helper();
  for (std::size_t i = 1; i + 1 < spec.cells.size(); ++i) {
    encoder.order(spec.cells.front(), spec.cells[i], ~rises);
    encoder.order(spec.cells[i], spec.cells.back(), ~rises);
    encoder.order(spec.cells.back(), spec.cells[i], rises);
    encoder.order(spec.cells[i], spec.cells.front(), rises);
    encoder.allow(spec.cells[i], digits_up_to(encoder.size() - 1) & ~only(1));
  }
}

bool between_holds(const Rules& /*rules*/, const RuleSpec& spec, const Grid& grid) {
  const int low = std::min(grid[spec.cells.front()], grid[spec.cells.back()]);
  const int high = std::max(grid[spec.cells.front()], grid[spec.cells.back()]);
  return std::all_of(spec.cells.begin() + 1, spec.cells.end() - 1,
                     [&](int cell) { return low < grid[cell] && grid[cell] < high; });
}

int whisper_gap(const Rules& rules, const RuleSpec& spec) {
  return spec.value.value_or((rules.size() + 1) / 2);
}

auto whisper_test(const Rules& rules, const RuleSpec& spec) {
  return [gap = whisper_gap(rules, spec)](int a, int b) { return std::abs(a - b) >= gap; };
}

std::string state_whispers(const Rules& rules, const RuleSpec& spec) {
  return "Neighbours on this whisper line differ by at least " +
         std::to_string(whisper_gap(rules, spec));
}

void add_whispers(const RuleSpec& spec, RuleEncoder& encoder) {
  for (std::size_t i = 1; i < spec.cells.size(); ++i)
    encoder.relate(spec.cells[i - 1], spec.cells[i], whisper_test(encoder.rules(), spec));
}

bool whispers_hold(const Rules& rules, const RuleSpec& spec, const Grid& grid) {
  return holds_at_each_step(spec.cells, grid, whisper_test(rules, spec));
}

}  // namespace

RuleKind thermometer_rule() {
  return {.name = "thermometer",
          .sentence = "The digits on a thermometer rise from its bulb",
          .noun = "thermometer",
          .shape = Shape::Path,
          .groups = group_of_all_cells,
          .add_clauses = add_thermometer,
          .holds = thermometer_holds};
}

RuleKind between_rule() {
  return {.name = "between",
          .sentence = "The digits on a line between two circles lie strictly between theirs",
          .noun = "between line",
          .shape = Shape::Path,
          .add_clauses = add_between,
          .holds = between_holds};
}

RuleKind whispers_rule() {
  return {.name = "whispers",
          .sentence =
              "Neighbours on a whisper line differ by at least half the grid's size (5 on "
              "a 9x9), or by at least its number if it has one",
          .noun = "whisper line",
          .shape = Shape::Path,
          .clue = Clue::OptionalNumber,
          .state = state_whispers,
          .add_clauses = add_whispers,
          .holds = whispers_hold};
}

}  // namespace clausal::sudoku
