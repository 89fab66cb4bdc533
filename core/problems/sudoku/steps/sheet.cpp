#include "problems/sudoku/steps/sheet.hpp"

#include <algorithm>

namespace clausal::sudoku {

Sheet::Sheet(const Rules& rules, const Grid& digits, const std::vector<DigitSet>& marks)
    : rules_(&rules), digits_(digits), candidates_(digits.size(), digits_up_to(rules.size())) {
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    if (!marks.empty() && marks[cell] != 0) candidates_[cell] &= marks[cell];
    if (digits[cell] != 0) place({cell, digits[cell]});
  }
}

bool Sheet::is_full() const { return std::count(digits_.begin(), digits_.end(), 0) == 0; }

Value Sheet::value(Lit lit) const {
  if (!is_placement(*rules_, lit)) return Value::Unset;
  const auto [cell, digit] = placement(*rules_, lit);
  if (has(cell, digit)) return Value::Unset;
  return (digits_[cell] == digit) == lit.is_positive() ? Value::True : Value::False;
}

std::vector<Lit> Sheet::facts() const {
  std::vector<Lit> facts;
  for (const Lit lit : AllLiterals(variable_count(*rules_))) {
    if (value(lit) == Value::True) facts.push_back(lit);
  }
  return facts;
}

CellList Sheet::blanks(const CellList& cells) const {
  CellList found = cells;
  std::erase_if(found, [&](int cell) { return digits_[cell] != 0; });
  return found;
}

CellList Sheet::places(const House& house, int digit) const {
  CellList found;
  for (const int cell : house.cells) {
    if (has(cell, digit)) found.push_back(cell);
  }
  return found;
}

std::uint32_t Sheet::place_bits(const House& house, int digit) const {
  std::uint32_t bits = 0;
  for (std::size_t i = 0; i < house.cells.size(); ++i)
    bits |= (candidates_[house.cells[i]] >> (digit - 1) & 1) << i;
  return bits;
}

std::vector<Placement> Sheet::seen_by_all(const CellList& cells, int digit) const {
  std::vector<Placement> seen;
  for (const int peer : rules_->peers(cells[0])) {
    const auto sees_it = [&](int cell) { return rules_->sees(cell, peer); };
    if (has(peer, digit) && std::all_of(cells.begin() + 1, cells.end(), sees_it))
      seen.push_back({peer, digit});
  }
  return seen;
}

bool Sheet::are_rivals(Placement a, Placement b) const {
  return a.digit == b.digit ? rules_->sees(a.cell, b.cell) : a.cell == b.cell;
}

CellList Sheet::blockers(const House& house, int digit) const {
  CellList open = blanks(house.cells);
  CellList found;
  for (;;) {
    int best = 0;
    std::ptrdiff_t most = 0;
    for (int cell = 0; cell < rules_->cell_count(); ++cell) {
      if (digits_[cell] != digit) continue;
      const auto blocked =
          std::count_if(open.begin(), open.end(), [&](int at) { return rules_->sees(cell, at); });
      if (blocked <= most) continue;
      best = cell;
      most = blocked;
    }
    if (most == 0) return found;
    found.push_back(best);
    std::erase_if(open, [&](int at) { return rules_->sees(best, at); });
  }
}

const House& Sheet::home_of(int cell) const {
  for (const House& house : rules_->houses()) {
    if (house.kind == House::Kind::Box &&
        std::binary_search(house.cells.begin(), house.cells.end(), cell))
      return house;
  }
  return rules_->houses()[cell / rules_->size()];
}

void Sheet::place(Placement placement) {
  digits_[placement.cell] = placement.digit;
  candidates_[placement.cell] = 0;
  for (const int peer : rules_->peers(placement.cell)) candidates_[peer] &= ~only(placement.digit);
}

void Sheet::apply(const Step& step) {
  for (const Placement placement : step.placed) place(placement);
  for (const auto [cell, digit] : step.removed) candidates_[cell] &= ~only(digit);
}

}  // namespace clausal::sudoku
