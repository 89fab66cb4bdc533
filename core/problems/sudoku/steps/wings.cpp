// In a wing, one of a few cells must have some digit, so a cell that sees them all cannot.

#include <algorithm>

#include "problems/sudoku/steps/patterns.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

Step wing_step(const Sheet& sheet, std::string title, const CellList& cells,
               std::vector<Placement> removed) {
  Step step{.title = std::move(title), .look_cells = cells, .removed = std::move(removed)};
  step.look =
      "Look at " + name_cells(sheet.rules(), cells) + ": their few digits depend on each other.";
  for (const int cell : cells) {
    for (const int digit : digits_of(sheet.at(cell))) step.mark({cell}, digit);
  }
  return step;
}

std::string so_neither(const Rules& rules, const CellList& holders, int digit) {
  return " So " + name_cells(rules, holders, "or") + " is " + std::to_string(digit) +
         ", and a cell that sees " + (holders.size() == 2 ? "both" : "all three") + " is not.";
}

/// A pivot of x and y, and perhaps z, sees one cell of x and z and one of y and z.
Found pivot_wing(const Sheet& sheet, int pivot, int a, int b) {
  const Rules& rules = sheet.rules();
  const DigitSet shared = sheet.at(a) & sheet.at(b);
  const bool has_three = sheet.count_at(pivot) == 3;
  if (std::popcount(shared) != 1 ||
      sheet.at(pivot) != ((sheet.at(a) ^ sheet.at(b)) | (has_three ? shared : 0)))
    return {};
  const int digit = digits_of(shared)[0];
  const CellList holders = has_three ? CellList{pivot, a, b} : CellList{a, b};
  std::vector<Placement> removed = sheet.seen_by_all(holders, digit);
  if (removed.empty()) return {};
  Step step =
      wing_step(sheet, has_three ? "XYZ-Wing" : "XY-Wing", {pivot, a, b}, std::move(removed));
  step.sentence = rules.cell_name(pivot) + " is " + name_digits(sheet.at(pivot), "or") + ".";
  for (const int wing : {a, b}) {
    step.sentence += " If it is " + name_digits(sheet.at(wing) ^ shared) + ", " +
                     rules.cell_name(wing) + " is " + std::to_string(digit) + ".";
  }
  step.sentence += so_neither(rules, holders, digit);
  return step;
}

/// Two cells of x and z would, if both were x, leave some house no place for x.
Found w_wing(const Sheet& sheet, int a, int b, int digit) {
  const Rules& rules = sheet.rules();
  std::vector<Placement> removed = sheet.seen_by_all({a, b}, digit);
  if (removed.empty()) return {};
  const int other = digits_of(sheet.at(a) ^ only(digit))[0];
  for (const House& house : rules.houses()) {
    const CellList places = sheet.places(house, other);
    const auto is_seen = [&](int cell) { return rules.sees(cell, a) || rules.sees(cell, b); };
    if (places.empty() || !std::all_of(places.begin(), places.end(), is_seen)) continue;
    Step step = wing_step(sheet, "W-Wing", {a, b}, std::move(removed));
    step.houses = {house};
    step.mark(places, other);
    step.sentence = name_cells(rules, {a, b}) + " are each " + name_digits(sheet.at(a), "or") +
                    ". If both were " + std::to_string(other) + ", " + house.name +
                    " would have no place for it." + so_neither(rules, {a, b}, digit);
    return step;
  }
  return {};
}

Found find_pivot_wing(const Sheet& sheet, const CellList& pairs, int pivot_digits) {
  const Rules& rules = sheet.rules();
  for (int pivot = 0; pivot < rules.cell_count(); ++pivot) {
    if (sheet.count_at(pivot) != pivot_digits) continue;
    CellList wings = pairs;
    std::erase_if(wings, [&](int cell) { return !rules.sees(pivot, cell); });
    for (std::size_t a = 0; a < wings.size(); ++a) {
      for (std::size_t b = a + 1; b < wings.size(); ++b) {
        if (Found step = pivot_wing(sheet, pivot, wings[a], wings[b])) return step;
      }
    }
  }
  return {};
}

}  // namespace

Found find_wing(const Sheet& sheet) {
  CellList pairs;
  for (int cell = 0; cell < sheet.rules().cell_count(); ++cell) {
    if (sheet.count_at(cell) == 2) pairs.push_back(cell);
  }
  for (const int pivot_digits : {2, 3}) {
    if (Found step = find_pivot_wing(sheet, pairs, pivot_digits)) return step;
  }
  for (const int a : pairs) {
    for (const int b : pairs) {
      if (a >= b || sheet.at(a) != sheet.at(b)) continue;
      for (const int digit : digits_of(sheet.at(a))) {
        if (Found step = w_wing(sheet, a, b, digit)) return step;
      }
    }
  }
  return {};
}

}  // namespace clausal::sudoku
