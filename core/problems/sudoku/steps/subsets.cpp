// Naked subsets, hidden subsets and fish are one idea: if k things have only k places among them,
// nothing else can have those places.

#include <array>

#include "problems/sudoku/steps/patterns.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

using Bits = std::uint32_t;

/// Things and the places that they fill, both counted from 1.
struct Crowd {
  std::vector<int> things;
  std::vector<int> places;
  /// Other things that still have one of the places, each with that place.
  std::vector<std::pair<int, int>> intruders;
};

/// `options` has the places of each thing. Finds `size` things that leave some intruder no room.
std::optional<Crowd> find_crowd(const std::vector<Bits>& options, int size, Bits things = 0,
                                Bits places = 0) {
  if (std::popcount(things) == size) {
    Crowd crowd{digits_of(things), digits_of(places), {}};
    for (int thing = 1; thing <= std::ssize(options); ++thing) {
      if ((things & only(thing)) != 0) continue;
      for (const int place : digits_of(options[thing - 1] & places))
        crowd.intruders.emplace_back(thing, place);
    }
    return crowd.intruders.empty() ? std::nullopt : std::optional(crowd);
  }
  for (auto next = static_cast<int>(std::bit_width(things)); next < std::ssize(options); ++next) {
    if (options[next] == 0 || std::popcount(places | options[next]) > size) continue;
    if (auto crowd = find_crowd(options, size, things | only(next + 1), places | options[next]))
      return crowd;
  }
  return {};
}

constexpr std::array<const char*, 5> kCounts = {"", "", "two", "three", "four"};

Step subset_step(const Sheet& sheet, const House& house, bool is_naked, const Crowd& crowd) {
  constexpr std::array<const char*, 5> kNames = {"", "", "pair", "triple", "quad"};
  const std::size_t size = crowd.things.size();
  const std::string count = kCounts[size];
  Step step{std::string(is_naked ? "Naked " : "Hidden ") + kNames[size]};
  step.look_at(house, count + (is_naked ? " of its cells have only " + count + " digits to share"
                                        : " digits have only " + count + " cells to share"));
  CellList cells;
  for (const int place : is_naked ? crowd.things : crowd.places)
    cells.push_back(house.cells[place - 1]);
  DigitSet digits = 0;
  for (const int digit : is_naked ? crowd.places : crowd.things) {
    digits |= only(digit);
    step.mark(sheet.places({house.kind, "", cells}, digit), digit);
  }
  for (const auto& [thing, place] : crowd.intruders) {
    step.removed.push_back(is_naked ? Placement{house.cells[thing - 1], place}
                                    : Placement{house.cells[place - 1], thing});
  }
  const std::string where = name_cells(sheet.rules(), cells);
  step.sentence =
      "In " + house.name + ", " +
      (is_naked ? where + " can hold only " + name_digits(digits) +
                      ". They need all of these digits, so no other cell there can have one."
                : name_digits(digits) + " can go only in " + where +
                      ". They fill these cells, and leave no room for other digits.");
  return step;
}

Found find_subset(const Sheet& sheet, int size) {
  std::vector<Bits> options(sheet.rules().size());
  for (const bool is_naked : {true, false}) {
    for (const House& house : sheet.rules().houses()) {
      for (int i = 0; i < std::ssize(options); ++i)
        options[i] = is_naked ? sheet.at(house.cells[i]) : sheet.place_bits(house, i + 1);
      if (const auto crowd = find_crowd(options, size))
        return subset_step(sheet, house, is_naked, *crowd);
    }
  }
  return {};
}

/// `bases` and `covers` are the places of the first row and the first column, or the reverse.
Step fish_step(const Sheet& sheet, int digit, int bases, int covers, const Crowd& crowd) {
  constexpr std::array<const char*, 5> kNames = {"", "", "X-Wing", "Swordfish", "Jellyfish"};
  const Rules& rules = sheet.rules();
  const std::string count = kCounts[crowd.things.size()];
  const std::string base_word = bases == 0 ? "row" : "column";
  const std::string cover_word = bases == 0 ? "column" : "row";
  Step step{kNames[crowd.things.size()]};
  look_at_digit(
      step, sheet, digit,
      "in " + count + " " + base_word + "s, they keep to " + count + " " + cover_word + "s");
  std::vector<std::size_t> base_places;
  std::vector<std::size_t> cover_places;
  for (std::size_t i = 0; i < crowd.things.size(); ++i) {
    step.houses.push_back(rules.houses()[base_places.emplace_back(bases + crowd.things[i] - 1)]);
    step.crossed.push_back(rules.houses()[cover_places.emplace_back(covers + crowd.places[i] - 1)]);
    step.mark(sheet.places(step.houses.back(), digit), digit);
  }
  for (const auto& [line, place] : crowd.intruders)
    step.removed.push_back({rules.houses()[bases + line - 1].cells[place - 1], digit});
  step.sentence = "In " + name_houses(rules, base_places) + ", " + std::to_string(digit) +
                  " can go only in " + name_houses(rules, cover_places) + ". So these " +
                  base_word + "s give each of those " + cover_word + "s its " +
                  std::to_string(digit) + ", and no other " + base_word + " can.";
  return step;
}

}  // namespace

Found find_pair(const Sheet& sheet) { return find_subset(sheet, 2); }

Found find_larger_subset(const Sheet& sheet) {
  Found triple = find_subset(sheet, 3);
  return triple ? triple : find_subset(sheet, 4);
}

Found find_fish(const Sheet& sheet) {
  const int lines = sheet.rules().size();
  std::vector<Bits> options(lines);
  for (int size = 2; size <= 4; ++size) {
    for (int digit = 1; digit <= lines; ++digit) {
      for (const int bases : {0, lines}) {
        for (int line = 0; line < lines; ++line)
          options[line] = sheet.place_bits(sheet.rules().houses()[bases + line], digit);
        if (const auto crowd = find_crowd(options, size))
          return fish_step(sheet, digit, bases, lines - bases, *crowd);
      }
    }
  }
  return {};
}

}  // namespace clausal::sudoku
