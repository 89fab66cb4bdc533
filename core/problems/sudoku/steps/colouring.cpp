// Where a house has two places for a digit, they get opposite colours. Of the places that are
// joined in this way, all those of one colour are true, and all the others false.

#include <algorithm>
#include <array>

#include "problems/sudoku/steps/patterns.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

struct Colours {
  std::array<CellList, 2> cells;
  std::vector<Link> links;
};

Colours colour_from(const Sheet& sheet, int start, int digit, std::vector<bool>& is_coloured) {
  const Rules& rules = sheet.rules();
  Colours colours;
  std::vector<std::pair<int, int>> queue = {{start, 0}};
  is_coloured[start] = true;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const auto [cell, colour] = queue[next];
    colours.cells[colour].push_back(cell);
    for (const House& house : rules.houses()) {
      if (!std::binary_search(house.cells.begin(), house.cells.end(), cell)) continue;
      const CellList places = sheet.places(house, digit);
      const int other = places.front() + places.back() - cell;
      if (places.size() != 2 || is_coloured[other]) continue;
      is_coloured[other] = true;
      queue.emplace_back(other, 1 - colour);
      colours.links.push_back({{{cell, digit}},
                               {other, digit},
                               colour == 1,
                               "In " + house.name + ", " + std::to_string(digit) + " is in " +
                                   name_cells(rules, {cell, other}, "or") +
                                   ", so they get opposite colours."});
    }
  }
  return colours;
}

/// Gives the step what the colours remove, and returns why.
std::string conclude(const Sheet& sheet, const Colours& colours, int digit, Step& step) {
  const Rules& rules = sheet.rules();
  const auto first_seen = [&](int cell, const CellList& others) {
    return std::find_if(others.begin(), others.end(), [&](int at) { return rules.sees(cell, at); });
  };
  for (const CellList& alike : colours.cells) {
    for (const int cell : alike) {
      const auto twin = first_seen(cell, alike);
      if (twin == alike.end()) continue;
      for (const int victim : alike) step.removed.push_back({victim, digit});
      return name_cells(rules, {cell, *twin}) +
             " have the same colour and see each other, so that colour is false.";
    }
  }
  const auto& [first, second] = colours.cells;
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    if (sheet.has(cell, digit) && first_seen(cell, first) != first.end() &&
        first_seen(cell, second) != second.end())
      step.removed.push_back({cell, digit});
  }
  return "So a cell that sees both colours is not " + std::to_string(digit) + ".";
}

}  // namespace

Found find_colouring(const Sheet& sheet) {
  for (int digit = 1; digit <= sheet.rules().size(); ++digit) {
    std::vector<bool> is_coloured(sheet.rules().cell_count());
    for (int start = 0; start < sheet.rules().cell_count(); ++start) {
      if (!sheet.has(start, digit) || is_coloured[start]) continue;
      Colours colours = colour_from(sheet, start, digit, is_coloured);
      Step step{"Colouring"};
      const std::string conclusion = conclude(sheet, colours, digit, step);
      if (step.removed.empty()) continue;
      look_at_digit(step, sheet, digit, "follow those that come in twos");
      step.sentence =
          "Where a row, column or box has only two places for " + std::to_string(digit) +
          ", give them opposite colours. Then one of the colours is true everywhere. " + conclusion;
      step.mark(colours.cells[0], digit, Role::On);
      step.mark(colours.cells[1], digit, Role::Off);
      step.links = std::move(colours.links);
      return step;
    }
  }
  return {};
}

}  // namespace clausal::sudoku
