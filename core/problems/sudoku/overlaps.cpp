#include "problems/sudoku/overlaps.hpp"

#include <algorithm>
#include <iterator>

namespace clausal::sudoku {
namespace {

/// The cells of `whole` all differ. A digit that `present` says it has is in just one of `parts`,
/// or in one cell outside them.
void divide(RuleEncoder& encoder, const CellList& whole, LitSpan present,
            const std::vector<CellList>& parts) {
  if (parts.empty()) return;
  const CellList covered = cells_in({"", {}, parts});
  const auto lacks = [](const CellList& cells, int cell) {
    return !std::binary_search(cells.begin(), cells.end(), cell);
  };
  for (int digit = 1; digit <= encoder.size(); ++digit) {
    std::vector<Lit> places = {~present[digit - 1]};
    for (const CellList& part : parts) {
      const Lit in_part = places.emplace_back(encoder.digits_in(part)[digit - 1]);
      encoder.require({~in_part, present[digit - 1]});
      for (const int cell : whole) {
        if (lacks(part, cell)) encoder.require({~in_part, ~encoder.is(cell, digit)});
      }
    }
    for (const int cell : whole) {
      if (lacks(covered, cell)) places.push_back(encoder.is(cell, digit));
    }
    encoder.require(std::move(places));
  }
}

}  // namespace

void add_overlaps(RuleEncoder& encoder) {
  const Rules& rules = encoder.rules();
  std::vector<std::vector<CellList>> of_house(rules.houses().size());
  for (const Rule& rule : rules.list()) {
    if (!rule.kind.is_unordered || rule.is_muted) continue;
    const CellList cells = cells_in(rule.spec);
    std::map<House::Kind, std::vector<CellList>> of_rule;
    for (std::size_t place = 0; place < of_house.size(); ++place) {
      const House& house = rules.houses()[place];
      CellList shared;
      std::set_intersection(cells.begin(), cells.end(), house.cells.begin(), house.cells.end(),
                            std::back_inserter(shared));
      if (shared.size() < 2 || house.kind > House::Kind::Box) continue;
      if (shared != cells) of_rule[house.kind].push_back(shared);
      of_house[place].push_back(std::move(shared));
    }
    for (const auto& [kind, parts] : of_rule)
      divide(encoder, cells, encoder.digits_in(cells), parts);
  }
  const std::vector<Lit> every_digit(rules.size(), kAlways);
  for (std::size_t place = 0; place < of_house.size(); ++place)
    divide(encoder, rules.houses()[place].cells, every_digit, of_house[place]);
}

}  // namespace clausal::sudoku
