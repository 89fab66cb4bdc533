// Singles, and what one digit's places in a house rule out elsewhere.

#include <algorithm>

#include "problems/sudoku/steps/patterns.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

/// The eye finds a pattern in a box sooner than in a line.
std::vector<const House*> boxes_first(const Rules& rules) {
  std::vector<const House*> houses;
  houses.reserve(rules.houses().size());
  for (const House& house : rules.houses()) houses.push_back(&house);
  std::stable_partition(houses.begin(), houses.end(),
                        [](const House* house) { return house->kind == House::Kind::Box; });
  return houses;
}

Step naked_single(const Sheet& sheet, int cell, const House& house) {
  const Rules& rules = sheet.rules();
  const int digit = digits_of(sheet.at(cell))[0];
  Step step{.title = "Naked single", .placed = {{cell, digit}}};
  step.mark({cell}, digit);
  if (sheet.blanks(house.cells).size() == 1) {
    step.look_at(house, "it is nearly full");
    step.sentence = capitalised(house.name) + " has one empty cell, and lacks only " +
                    std::to_string(digit) + ".";
    return step;
  }
  step.look_at(house, "one of its cells has only one digit left");
  step.houses.clear();
  DigitSet seen = 0;
  for (const int peer : rules.peers(cell)) {
    const int other = sheet.digits()[peer];
    if (other == 0 || (seen & only(other)) != 0) continue;
    seen |= only(other);
    step.causes.push_back(peer);
  }
  step.sentence =
      "Only " + std::to_string(digit) + " is left for " + rules.cell_name(cell) +
      (std::popcount(seen) == rules.size() - 1 ? ": it sees every other digit."
                                               : ": the other digits have been ruled out.");
  return step;
}

Step hidden_single(const Sheet& sheet, const House& house, int digit) {
  const int cell = sheet.places(house, digit)[0];
  Step step{.title = "Hidden single", .placed = {{cell, digit}}};
  step.look_at(house, "a digit has only one place left there");
  step.sentence = capitalised(house.name) + " needs its " + std::to_string(digit) + ", and " +
                  sheet.rules().cell_name(cell) + " is the only cell there that can still take it.";
  step.causes = sheet.blockers(house, digit);
  step.mark({cell}, digit);
  return step;
}

Found intersection(const Sheet& sheet, const House& house, int digit) {
  const Rules& rules = sheet.rules();
  const CellList places = sheet.places(house, digit);
  if (places.size() < 2) return {};
  std::vector<Placement> removed = sheet.seen_by_all(places, digit);
  if (removed.empty()) return {};
  Step step{.title = house.kind == House::Kind::Box ? "Pointing" : "Claiming",
            .removed = std::move(removed)};
  step.look_at(house, "the few places of a digit there rule it out elsewhere");
  step.causes = sheet.blockers(house, digit);
  step.mark(places, digit);
  const std::string name = std::to_string(digit);
  step.sentence = "In " + house.name + ", " + name + " can go only in " +
                  name_cells(rules, places, "or") + ". ";
  for (const House& other : rules.houses()) {
    const auto is_outside = [&](Placement victim) {
      return !std::binary_search(other.cells.begin(), other.cells.end(), victim.cell);
    };
    if (!std::includes(other.cells.begin(), other.cells.end(), places.begin(), places.end()) ||
        std::all_of(step.removed.begin(), step.removed.end(), is_outside))
      continue;
    std::erase_if(step.removed, is_outside);
    step.crossed = {other};
    step.sentence +=
        "These are in " + other.name + " too, so its other cells are not " + name + ".";
    return step;
  }
  step.sentence += "So a cell that must differ from each of these is not " + name + ".";
  return step;
}

}  // namespace

Found find_single(const Sheet& sheet) {
  const std::vector<const House*> houses = boxes_first(sheet.rules());
  const auto is_blank = [&](int cell) { return sheet.digits()[cell] == 0; };
  for (const House* house : houses) {
    if (std::count_if(house->cells.begin(), house->cells.end(), is_blank) == 1)
      return naked_single(sheet, sheet.blanks(house->cells)[0], *house);
  }
  for (const House* house : houses) {
    DigitSet once = 0;
    DigitSet twice = 0;
    for (const int cell : house->cells) {
      twice |= once & sheet.at(cell);
      once |= sheet.at(cell);
    }
    if (once != twice) return hidden_single(sheet, *house, digits_of(once ^ twice)[0]);
  }
  for (int cell = 0; cell < sheet.rules().cell_count(); ++cell) {
    if (sheet.count_at(cell) == 1) return naked_single(sheet, cell, sheet.home_of(cell));
  }
  return {};
}

Found find_intersection(const Sheet& sheet) {
  for (const House* house : boxes_first(sheet.rules())) {
    for (int digit = 1; digit <= sheet.rules().size(); ++digit) {
      if (Found step = intersection(sheet, *house, digit)) return step;
    }
  }
  return {};
}

void look_at_digit(Step& step, const Sheet& sheet, int digit, std::string_view what_for) {
  step.look = "Look at the places of " + std::to_string(digit) + ": " + std::string(what_for) + ".";
  for (int cell = 0; cell < sheet.rules().cell_count(); ++cell) {
    if (sheet.has(cell, digit)) step.look_cells.push_back(cell);
  }
}

}  // namespace clausal::sudoku
