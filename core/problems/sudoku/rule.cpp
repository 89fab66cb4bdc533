#include "problems/sudoku/rule.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

#include "cnf/input_error.hpp"
#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {

std::vector<int> digits_of(DigitSet set) {
  std::vector<int> digits;
  for (; set != 0; set &= set - 1) digits.push_back(std::countr_zero(set) + 1);
  return digits;
}

const RuleKind& kind_named(std::string_view name, RuleKinds kinds) {
  for (const RuleKind& kind : kinds) {
    if (kind.name == name) return kind;
  }
  std::string known;
  for (const RuleKind& kind : kinds) known.append(known.empty() ? "" : ", ").append(kind.name);
  throw std::invalid_argument("unknown sudoku rule \"" + std::string(name) +
                              "\"; the rules are: " + known);
}

std::vector<Rule> list_rules(const std::vector<RuleSpec>& extra, RuleKinds kinds) {
  if (extra.size() > kMostRules)
    throw Refusal(Code::PastLimit, "the puzzle has more rules than the limit of 1,000");
  for (const RuleSpec& spec : extra) kind_named(spec.kind, kinds);
  std::vector<Rule> list;
  list.reserve(classic_kinds().size() + extra.size());
  for (const RuleKind& kind : classic_kinds()) list.push_back({kind, {std::string(kind.name)}});
  for (const RuleKind& kind : kinds) {
    for (auto spec = extra.begin(); spec != extra.end(); ++spec) {
      if (spec->kind == kind.name && std::find(extra.begin(), spec, *spec) == spec)
        list.push_back({kind, *spec});
    }
  }
  return list;
}

CellList cells_in_order(const RuleSpec& spec) {
  CellList cells;
  const auto add = [&](const CellList& more) {
    for (const int cell : more) {
      if (std::find(cells.begin(), cells.end(), cell) == cells.end()) cells.push_back(cell);
    }
  };
  add(spec.cells);
  for (const CellList& line : spec.lines) add(line);
  return cells;
}

CellList cells_in(const RuleSpec& spec) {
  CellList cells = cells_in_order(spec);
  std::sort(cells.begin(), cells.end());
  return cells;
}

std::vector<House> group_of_all_cells(const Rules& rules, const RuleSpec& spec) {
  return {{House::Kind::Other, rules.name_of(spec), cells_in(spec)}};
}

}  // namespace clausal::sudoku
