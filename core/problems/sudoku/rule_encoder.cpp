#include "problems/sudoku/rule_encoder.hpp"

#include <algorithm>
#include <bit>
#include <bitset>

namespace clausal::sudoku {

Lit Quantity::at_least(int value) const {
  if (value <= least) return kAlways;
  return value > most() ? ~kAlways : above[value - least - 1];
}

Quantity Quantity::taken_from(int constant) const {
  Quantity rest{constant - most(), {above.rbegin(), above.rend()}};
  for (Lit& lit : rest.above) lit = ~lit;
  return rest;
}

void RuleEncoder::require(std::vector<Lit> clause) {
  if (std::find(clause.begin(), clause.end(), kAlways) != clause.end()) return;
  std::erase(clause, ~kAlways);
  if (normalise(clause)) sink_.define(clause);
}

void RuleEncoder::forbid_repeats(const CellList& cells) {
  if (std::ssize(cells) > size()) return require({});
  for (const int a : cells) {
    for (const int b : cells) {
      for (int digit = 1; a < b && !rules_.share_house(a, b) && digit <= size(); ++digit)
        require({~is(a, digit), ~is(b, digit)});
    }
  }
}

void RuleEncoder::allow(int cell, DigitSet digits) {
  for (const int digit : digits_of(digits_up_to(size()) & ~digits)) require({~is(cell, digit)});
}

void RuleEncoder::relate(int a, int b, const std::function<bool(int, int)>& allows) {
  // A digit needs a partner in the other cell, so it goes as soon as its last partner does.
  for (int digit = 1; digit <= size(); ++digit) {
    std::vector<Lit> in_a = {~is(a, digit)};
    std::vector<Lit> in_b = {~is(b, digit)};
    for (int partner = 1; partner <= size(); ++partner) {
      if (partner == digit ? rules_.sees(a, b) : a == b) continue;
      if (allows(digit, partner)) in_a.push_back(is(b, partner));
      if (allows(partner, digit)) in_b.push_back(is(a, partner));
    }
    require(std::move(in_a));
    require(std::move(in_b));
  }
}

void RuleEncoder::order(int low, int high, Lit unless) {
  for (int digit = 1; digit <= size(); ++digit)
    require({unless, ~digit_of(low).at_least(digit), digit_of(high).at_least(digit + 1)});
}

const std::vector<Lit>& RuleEncoder::digits_in(CellList cells) {
  std::sort(cells.begin(), cells.end());
  const auto [entry, is_new] = digits_in_.try_emplace(cells);
  for (int digit = 1; is_new && digit <= size(); ++digit) {
    const Lit present =
        entry->second.emplace_back(cells.size() == 1 ? is(cells[0], digit) : helper());
    std::vector<Lit> places = {~present};
    for (const int cell : cells) {
      places.push_back(is(cell, digit));
      require({~is(cell, digit), present});
    }
    require(std::move(places));
  }
  return entry->second;
}

std::vector<Lit> RuleEncoder::choose_digits(LitSpan present, const std::vector<DigitSet>& sets) {
  std::vector<Lit> chosen(sets.size(), kAlways);
  if (sets.size() > 1) std::generate(chosen.begin(), chosen.end(), [&] { return helper(); });
  require(chosen);
  for (int digit = 1; digit <= std::ssize(present); ++digit) {
    for (const bool is_in : {true, false}) {
      const Lit fact = is_in ? present[digit - 1] : ~present[digit - 1];
      std::vector<Lit> supports = {~fact};
      for (std::size_t set = 0; set < sets.size(); ++set) {
        if (((sets[set] & only(digit)) != 0) != is_in) continue;
        supports.push_back(chosen[set]);
        require({~chosen[set], fact});
      }
      require(std::move(supports));
    }
  }
  return chosen;
}

/// Each clause forbids a pattern of present and absent digits that no set has, while every part of
/// the pattern is in some set.
void RuleEncoder::require_digits(LitSpan present, const std::vector<DigitSet>& sets) {
  constexpr std::size_t kMostDigitsOfPatterns = 9;
  if (present.size() > kMostDigitsOfPatterns || sets.size() < 2) {
    choose_digits(present, sets);
    return;
  }
  const DigitSet all = digits_up_to(static_cast<int>(present.size()));
  std::vector<std::bitset<1U << kMostDigitsOfPatterns>> occurs(all + 1);
  for (DigitSet asked = 0; asked <= all; ++asked) {
    for (const DigitSet set : sets) occurs[asked][set & asked] = true;
    for (DigitSet pattern = asked, left = 1U << std::popcount(asked); left-- > 0;
         pattern = (pattern - 1) & asked) {
      bool is_least = !occurs[asked][pattern];
      for (DigitSet rest = asked; is_least && rest != 0; rest &= rest - 1) {
        const DigitSet fewer = asked ^ (rest & -rest);
        is_least = occurs[fewer][pattern & fewer];
      }
      if (!is_least) continue;
      std::vector<Lit> clause;
      for (const int digit : digits_of(asked))
        clause.push_back((pattern & only(digit)) != 0 ? ~present[digit - 1] : present[digit - 1]);
      require(std::move(clause));
    }
  }
}

Quantity RuleEncoder::quantity(int least, int most) {
  if (least > most) require({});
  Quantity number{least};
  for (int value = least + 1; value <= most; ++value) {
    number.above.push_back(helper());
    require({~number.at_least(value), number.at_least(value - 1)});
  }
  return number;
}

Quantity RuleEncoder::quantity(const std::vector<Option>& options) {
  if (options.empty()) return quantity(1, 0);
  const auto [lowest, highest] = std::minmax_element(
      options.begin(), options.end(), [](Option a, Option b) { return a.value < b.value; });
  Quantity number = quantity(lowest->value, highest->value);
  std::vector<std::vector<Lit>> ways(number.above.size() + 1);
  for (const auto [chosen, value] : options) {
    require({~chosen, number.at_least(value)});
    require({~chosen, number.at_most(value)});
    ways[value - number.least].push_back(chosen);
  }
  for (int value = number.least; value <= number.most(); ++value) {
    std::vector<Lit>& clause = ways[value - number.least];
    clause.insert(clause.end(), {~number.at_least(value), ~number.at_most(value)});
    require(std::move(clause));
  }
  return number;
}

const Quantity& RuleEncoder::digit_of(int cell) {
  const auto [entry, is_new] = sums.try_emplace({cell});
  if (!is_new) return entry->second;
  std::vector<Option> options;
  options.reserve(size());
  for (int digit = 1; digit <= size(); ++digit) options.push_back({is(cell, digit), digit});
  return entry->second = quantity(options);
}

}  // namespace clausal::sudoku
