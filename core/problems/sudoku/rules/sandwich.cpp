#include <algorithm>
#include <bit>

#include "problems/sudoku/sums.hpp"

namespace clausal::sudoku {
namespace {

/// A literal for each digit, which says that it stands in a cell that is inside.
std::vector<Lit> encode_filling(RuleEncoder& encoder, const CellList& cells, LitSpan is_inside) {
  std::vector<Lit> filling(encoder.size(), ~kAlways);
  for (int digit = 1; digit <= encoder.size(); ++digit) {
    if (digit > 1 && digit < encoder.size()) filling[digit - 1] = encoder.helper();
    for (std::size_t i = 0; i < cells.size(); ++i) {
      encoder.require({~encoder.is(cells[i], digit), ~is_inside[i], filling[digit - 1]});
      encoder.require({~encoder.is(cells[i], digit), is_inside[i], ~filling[digit - 1]});
    }
  }
  return filling;
}

/// Chooses the two cells of the crusts, and a set of digits that is as long as their gap.
void add_sandwich(const RuleSpec& spec, RuleEncoder& encoder) {
  const int size = encoder.size();
  const CellList& cells = spec.cells;
  std::vector<Lit> is_inside(size);
  std::generate(is_inside.begin(), is_inside.end(), [&] { return encoder.helper(); });

  std::vector<DigitSet> sets;
  std::vector<Option> gaps;
  std::vector<DigitSet> spans;
  std::vector<DigitSet> ends;
  for (int gap = 0; gap <= size - 2; ++gap) {
    const std::vector<DigitSet> fitting =
        digit_sets(digits_up_to(size - 1) & ~only(1), gap, {*spec.value, *spec.value});
    sets.insert(sets.end(), fitting.begin(), fitting.end());
    for (int first = 0; !fitting.empty() && first + gap + 1 < size; ++first) {
      spans.push_back(digits_up_to(gap) << (first + 1));
      ends.push_back(only(first + 1) | only(first + gap + 2));
    }
  }
  std::vector<Lit> is_crust(size);
  for (int i = 0; i < size; ++i) {
    const Lit lowest = encoder.is(cells[i], 1);
    const Lit highest = encoder.is(cells[i], size);
    is_crust[i] = encoder.helper();
    encoder.require({~is_crust[i], lowest, highest});
    encoder.require({is_crust[i], ~lowest});
    encoder.require({is_crust[i], ~highest});
  }
  // Here the sets are of places in the line, and not of digits.
  const std::vector<Lit> by_ends = encoder.choose_digits(is_crust, ends);
  for (std::size_t span = 0; span < spans.size(); ++span) {
    gaps.push_back({by_ends[span], std::popcount(spans[span])});
    for (int i = 0; i < size; ++i)
      encoder.require({~by_ends[span], spans[span] & only(i + 1) ? is_inside[i] : ~is_inside[i]});
  }
  const std::vector<Lit> by_digits =
      encoder.choose_digits(encode_filling(encoder, cells, is_inside), sets);
  std::vector<Option> lengths;
  lengths.reserve(sets.size());
  for (std::size_t set = 0; set < sets.size(); ++set)
    lengths.push_back({by_digits[set], std::popcount(sets[set])});
  const Quantity gap = encoder.quantity(gaps);
  require_equal(encoder, gap, encoder.quantity(lengths));
}

bool sandwich_holds(const Rules& rules, const RuleSpec& spec, const Grid& grid) {
  int crusts = 0;
  int sum = 0;
  for (const int cell : spec.cells) {
    if (grid[cell] == 1 || grid[cell] == rules.size()) {
      ++crusts;
    } else if (crusts == 1) {
      sum += grid[cell];
    }
  }
  return sum == *spec.value;
}

}  // namespace

RuleKind sandwich_rule() {
  return {.name = "sandwich",
          .sentence =
              "A number outside the grid is the sum of the digits between the 1 and the "
              "highest digit of its row or column",
          .noun = "sandwich",
          .shape = Shape::RowOrColumn,
          .clue = Clue::Number,
          .state =
              [](const Rules& rules, const RuleSpec& spec) {
                return "The digits between the 1 and the " + std::to_string(rules.size()) +
                       " of this sandwich add up to " + std::to_string(*spec.value);
              },
          .add_clauses = add_sandwich,
          .holds = sandwich_holds};
}

}  // namespace clausal::sudoku
