#include <algorithm>

#include "problems/sudoku/sums.hpp"

namespace clausal::sudoku {
namespace {

CellList shaft_of(const CellList& line) { return {line.begin() + 1, line.end()}; }

/// The number that a bulb of several cells spells, which must be in `range`.
Quantity encode_bulb(RuleEncoder& encoder, const CellList& bulb, Range range) {
  struct Spelling {
    std::vector<int> digits;
    int value;
  };
  std::vector<Spelling> spellings = {{{}, 0}};
  for (std::size_t place = 0; place < bulb.size(); ++place) {
    for (const Spelling& start : std::exchange(spellings, {})) {
      for (int digit = 1; digit <= encoder.size(); ++digit) {
        const int value = start.value * (digit < 10 ? 10 : 100) + digit;
        if (value > range.most || (place + 1 == bulb.size() && value < range.least)) continue;
        spellings.push_back({start.digits, value});
        spellings.back().digits.push_back(digit);
      }
    }
  }
  std::vector<Option> options;
  options.reserve(spellings.size());
  for (const Spelling& spelling : spellings) options.push_back({encoder.helper(), spelling.value});
  for (std::size_t place = 0; place < bulb.size(); ++place) {
    for (int digit = 1; digit <= encoder.size(); ++digit) {
      std::vector<Lit> supports = {~encoder.is(bulb[place], digit)};
      for (std::size_t i = 0; i < options.size(); ++i) {
        if (spellings[i].digits[place] != digit) continue;
        supports.push_back(options[i].chosen);
        encoder.require({~options[i].chosen, encoder.is(bulb[place], digit)});
      }
      encoder.require(std::move(supports));
    }
  }
  return encoder.quantity(options);
}

void add_arrow(const RuleSpec& spec, RuleEncoder& encoder) {
  for (const CellList& line : spec.lines) {
    if (spec.cells.size() == 1) {
      require_sum(encoder, shaft_of(line), spec.cells, 0);
      continue;
    }
    const std::vector<CellList> groups = split_by_sight(encoder.rules(), shaft_of(line));
    const Quantity bulb = encode_bulb(encoder, spec.cells, range_of(encoder.rules(), groups));
    require_equal(encoder, bulb, encode_sum(encoder, groups, {bulb.least, bulb.most()}));
  }
}

bool arrow_holds(const Rules& /*rules*/, const RuleSpec& spec, const Grid& grid) {
  std::string number;
  for (const int cell : spec.cells) number += std::to_string(grid[cell]);
  return std::all_of(spec.lines.begin(), spec.lines.end(), [&](const CellList& line) {
    return std::to_string(sum_in(grid, shaft_of(line))) == number;
  });
}

}  // namespace

RuleKind arrow_rule() {
  return {.name = "arrow",
          .sentence = "The digits along an arrow add up to the number in its bulb, and may repeat",
          .noun = "arrow",
          .shape = Shape::Arrow,
          .add_clauses = add_arrow,
          .holds = arrow_holds};
}

}  // namespace clausal::sudoku
