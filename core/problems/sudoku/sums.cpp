#include "problems/sudoku/sums.hpp"

#include <algorithm>
#include <bit>

namespace clausal::sudoku {
namespace {

/// Beyond this many sets of digits, a group is summed in two halves.
constexpr std::size_t kMostDigitSets = 130;

void collect_sets(DigitSet among, int count, Range sum, DigitSet chosen, std::size_t limit,
                  std::vector<DigitSet>& sets) {
  if (sum.most < count * (count + 1) / 2 ||
      sum.least > count * static_cast<int>(std::bit_width(among)))
    return;
  if (count == 0) return sets.push_back(chosen);
  while (std::popcount(among) >= count && sets.size() <= limit) {
    const auto digit = static_cast<int>(std::bit_width(among));
    among ^= only(digit);
    collect_sets(among, count - 1, {sum.least - digit, sum.most - digit}, chosen | only(digit),
                 limit, sets);
  }
}

Range overlap(Range a, Range b) { return {std::max(a.least, b.least), std::min(a.most, b.most)}; }
/// What a term can be if it and one in `other` make a sum in `whole`.
Range remainder(Range whole, Range other) {
  return {whole.least - other.most, whole.most - other.least};
}

void require_addition(RuleEncoder& encoder, const Quantity& a, const Quantity& b,
                      const Quantity& sum) {
  for (int i = a.least; i <= a.most(); ++i) {
    // Past these ends, a clause only repeats its neighbour.
    const int first = std::clamp(sum.least - 1 - i, b.least, b.most());
    const int last = std::clamp(sum.most() + 1 - i, b.least, b.most());
    for (int j = first; j <= last; ++j) {
      encoder.require({~a.at_least(i), ~b.at_least(j), sum.at_least(i + j)});
      encoder.require({~a.at_most(i), ~b.at_most(j), sum.at_most(i + j)});
    }
  }
}

Quantity sum_of_halves(RuleEncoder& encoder, const std::vector<CellList>& groups, Range range) {
  const auto middle = groups.begin() + std::ssize(groups) / 2;
  const std::vector<CellList> left(groups.begin(), middle);
  const std::vector<CellList> right(middle, groups.end());
  const Quantity a = encode_sum(encoder, left, remainder(range, range_of(encoder.rules(), right)));
  const Quantity b = encode_sum(encoder, right, remainder(range, {a.least, a.most()}));
  range = overlap(range, {a.least + b.least, a.most() + b.most()});
  Quantity sum = encoder.quantity(range.least, range.most);
  require_addition(encoder, a, b, sum);
  return sum;
}

Quantity sum_of_group(RuleEncoder& encoder, const CellList& cells, Range range) {
  if (cells.size() == 1) return encoder.digit_of(cells[0]);
  const std::size_t limit = range.least == range.most ? 1000 : kMostDigitSets;
  const std::vector<DigitSet> sets =
      digit_sets(digits_up_to(encoder.size()), static_cast<int>(cells.size()), range, limit);
  if (sets.size() > limit) {
    const auto middle = cells.begin() + std::ssize(cells) / 2;
    return sum_of_halves(encoder, {{cells.begin(), middle}, {middle, cells.end()}}, range);
  }
  if (range.least == range.most) {
    encoder.require_digits(encoder.digits_in(cells), sets);
    return {range.least};
  }
  const std::vector<Lit> chosen = encoder.choose_digits(encoder.digits_in(cells), sets);
  std::vector<Option> options;
  options.reserve(sets.size());
  for (std::size_t set = 0; set < sets.size(); ++set)
    options.push_back({chosen[set], sum_of_digits(sets[set])});
  return encoder.quantity(options);
}

}  // namespace

std::vector<DigitSet> digit_sets(DigitSet among, int count, Range sum, std::size_t limit) {
  std::vector<DigitSet> sets;
  collect_sets(among, count, sum, 0, limit, sets);
  return sets;
}

int sum_of_digits(DigitSet set) {
  int sum = 0;
  for (; set != 0; set &= set - 1) sum += std::countr_zero(set) + 1;
  return sum;
}

int sum_in(const Grid& grid, const CellList& cells) {
  int sum = 0;
  for (const int cell : cells) sum += grid[cell];
  return sum;
}

std::vector<CellList> split_by_sight(const Rules& rules, CellList cells) {
  const auto grow = [&](CellList group) {
    for (const int cell : cells) {
      const auto sees_it = [&](int member) { return rules.sees(member, cell); };
      if (std::all_of(group.begin(), group.end(), sees_it)) group.push_back(cell);
    }
    return group;
  };
  std::vector<CellList> groups;
  while (!cells.empty()) {
    CellList largest = grow({});
    for (const House& house : rules.houses()) {
      CellList inside = house.cells;
      std::erase_if(inside,
                    [&](int cell) { return !std::count(cells.begin(), cells.end(), cell); });
      if (inside.size() > largest.size()) largest = grow(inside);
    }
    for (const int cell : largest) cells.erase(std::find(cells.begin(), cells.end(), cell));
    std::sort(largest.begin(), largest.end());
    groups.push_back(std::move(largest));
  }
  // Neighbours are then added first.
  std::sort(groups.begin(), groups.end());
  return groups;
}

Range range_of(const Rules& rules, const std::vector<CellList>& groups) {
  Range range{0, 0};
  for (const CellList& group : groups) {
    const auto count = static_cast<int>(group.size());
    range.least += count * (count + 1) / 2;
    range.most += count * rules.size() - count * (count - 1) / 2;
  }
  return range;
}

Quantity encode_sum(RuleEncoder& encoder, const std::vector<CellList>& groups, Range range) {
  CellList cells;
  for (const CellList& group : groups) cells.insert(cells.end(), group.begin(), group.end());
  std::sort(cells.begin(), cells.end());
  const Range possible = overlap(range, range_of(encoder.rules(), groups));
  if (possible.least > possible.most) return encoder.quantity(1, 0);
  if (cells.empty()) return {};
  if (!encoder.sums.contains(cells)) {
    Quantity sum = groups.size() == 1 ? sum_of_group(encoder, cells, possible)
                                      : sum_of_halves(encoder, groups, possible);
    encoder.sums[cells] = std::move(sum);
  }
  const Quantity& sum = encoder.sums[cells];
  encoder.require({sum.at_least(range.least)});
  encoder.require({sum.at_most(range.most)});
  return sum;
}

void require_equal(RuleEncoder& encoder, const Quantity& a, const Quantity& b) {
  for (int value = std::min(a.least, b.least); value <= std::max(a.most(), b.most()); ++value) {
    encoder.require({~a.at_least(value), b.at_least(value)});
    encoder.require({a.at_least(value), ~b.at_least(value)});
  }
}

void require_sum(RuleEncoder& encoder, const CellList& added, const CellList& taken, int total) {
  const Rules& rules = encoder.rules();
  if (added.size() == 2 && taken.empty())
    encoder.relate(added[0], added[1], [&](int a, int b) { return a + b == total; });
  if (added.size() == 1 && taken.size() == 1)
    encoder.relate(added[0], taken[0], [&](int a, int b) { return a - b == total; });

  const std::vector<CellList> taken_groups = split_by_sight(rules, taken);
  const Range less = range_of(rules, taken_groups);
  Quantity sum =
      encode_sum(encoder, split_by_sight(rules, added), {total + less.least, total + less.most});
  sum.least -= total;
  require_equal(encoder, sum, encode_sum(encoder, taken_groups, {sum.least, sum.most()}));
}

}  // namespace clausal::sudoku
