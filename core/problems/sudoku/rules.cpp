#include "problems/sudoku/rules.hpp"

#include <algorithm>
#include <cassert>
#include <stdexcept>

#include "cnf/input_error.hpp"

namespace clausal::sudoku {

bool is_size(std::size_t size) {
  return size == 4 || size == 6 || size == 9 || size == 16 || size == 25;
}

bool is_playable_size(int size) { return (size >= 3 && size <= 16) || size == 25; }

std::vector<RuleSpec> diagonal_if(bool diagonal) {
  if (!diagonal) return {};
  return {RuleSpec{"diagonal"}};
}

std::vector<int> default_regions(int size) {
  int height = 1;
  for (int divisor = 2; divisor * divisor <= size; ++divisor) {
    if (size % divisor == 0) height = divisor;
  }
  std::vector<int> regions(static_cast<std::size_t>(size) * size);
  for (int cell = 0; cell < size * size; ++cell)
    regions[cell] = cell / size / height * height + cell % size / (size / height);
  return regions;
}

Rules::Rules(int size, const std::vector<RuleSpec>& extra, RuleKinds kinds)
    : size_(size), list_(list_rules(extra, kinds)) {
  if (!is_playable_size(size)) throw std::invalid_argument("a sudoku has 3 to 16 rows, or 25");
  regions_ = default_regions(size);
  for (const Rule& rule : list_) {
    assert((rule.kind.add_clauses == nullptr) == (rule.kind.holds == nullptr));
    std::string fault = fault_of(rule.kind, rule.spec, size);
    if (rule.kind.shape == Shape::Regions) {
      if (std::exchange(is_jigsaw_, true)) fault = "can be given only once";
      regions_ = rule.spec.values;
    }
    if (!fault.empty())
      throw Refusal(Code::BadRule, "the rule \"" + rule.spec.kind + "\" " + fault);
  }
  find_groups();
}

Rules::Rules(int size, bool diagonal) : Rules(size, diagonal_if(diagonal)) {}

void Rules::find_groups() {
  houses_.clear();
  other_groups_.clear();
  sight_.assign(static_cast<std::size_t>(cell_count()) * cell_count(), Sight::None);
  for (const Rule& rule : list_) {
    for (House& group : groups_of(rule)) {
      const Sight sight = is_house(group) ? Sight::ByHouse : Sight::ByGroup;
      for (const int a : group.cells) {
        for (const int b : group.cells) {
          Sight& known = sight_[a * cell_count() + b];
          if (a != b) known = std::max(known, sight);
        }
      }
      (is_house(group) ? houses_ : other_groups_).push_back(std::move(group));
    }
  }
  peers_.assign(cell_count(), {});
  for (int a = 0; a < cell_count(); ++a) {
    for (int b = 0; b < cell_count(); ++b) {
      if (sees(a, b)) peers_[a].push_back(b);
    }
  }
}

bool Rules::diagonal() const { return has_mark("diagonal", {}); }

bool Rules::has_own_clauses() const {
  return std::any_of(list_.begin(), list_.end(),
                     [](const Rule& rule) { return rule.kind.add_clauses != nullptr; });
}

Rules Rules::muting(const std::vector<std::size_t>& places) const {
  Rules fewer = *this;
  for (const std::size_t place : places) fewer.list_[place].is_muted = true;
  fewer.find_groups();
  return fewer;
}

std::vector<House> Rules::groups_of(const Rule& rule) const {
  if (rule.kind.groups == nullptr || rule.is_muted) return {};
  std::vector<House> groups = rule.kind.groups(*this, rule.spec);
  for (House& group : groups) std::sort(group.cells.begin(), group.cells.end());
  return groups;
}

std::vector<RuleSpec> Rules::parts_of(const Rule& rule) const {
  if (rule.kind.add_clauses == nullptr || rule.is_muted) return {};
  return rule.kind.split == nullptr ? std::vector{rule.spec} : rule.kind.split(*this, rule.spec);
}

CellList Rules::neighbours(int cell) const {
  CellList cells;
  if (cell >= size_) cells.push_back(cell - size_);
  if (cell % size_ > 0) cells.push_back(cell - 1);
  if (cell % size_ < size_ - 1) cells.push_back(cell + 1);
  if (cell + size_ < cell_count()) cells.push_back(cell + size_);
  return cells;
}

bool Rules::has_mark(std::string_view kind, const CellList& cells) const {
  return std::any_of(list_.begin(), list_.end(), [&](const Rule& rule) {
    const CellList& own = rule.spec.cells;
    return rule.kind.name == kind &&
           std::is_permutation(own.begin(), own.end(), cells.begin(), cells.end());
  });
}

std::string Rules::name_of(const RuleSpec& spec) const {
  const auto is_named = [&](const Rule& rule) { return rule.kind.name == spec.kind; };
  const RuleKind& kind = std::find_if(list_.begin(), list_.end(), is_named)->kind;
  if (spec.cells.empty()) return "the " + spec.kind + " rule";
  std::string name =
      "the " +
      (spec.value && (kind.is_sum || kind.clue == Clue::Number) ? std::to_string(*spec.value) + " "
                                                                : "") +
      std::string(kind.noun);
  if (kind.clue == Clue::Numeral) name = spec.value == 5 ? "the V" : "the X";
  const int first = spec.cells[0];
  if (kind.shape == Shape::RowOrColumn) {
    const bool is_row = first / size_ == spec.cells[1] / size_;
    return name + (is_row ? " of row " + std::to_string(first / size_ + 1)
                          : " of column " + std::to_string(first % size_ + 1));
  }
  if (kind.shape == Shape::Pair || kind.shape == Shape::WholeGrid)
    return name + " between " + cell_name(first) + " and " + cell_name(spec.cells.back());
  const bool has_no_start = kind.shape == Shape::Area || kind.shape == Shape::Corner;
  return name + " at " + cell_name(has_no_start ? cells_in(spec)[0] : first);
}

std::string Rules::cell_name(int cell) const {
  return "r" + std::to_string(cell / size_ + 1) + "c" + std::to_string(cell % size_ + 1);
}

void Rules::require_fits(const Grid& grid) const {
  const auto in_range = [&](int digit) { return digit >= 0 && digit <= size_; };
  if (static_cast<int>(grid.size()) != cell_count() ||
      !std::all_of(grid.begin(), grid.end(), in_range)) {
    throw std::invalid_argument("expected " + std::to_string(cell_count()) + " cells from 0 to " +
                                std::to_string(size_));
  }
}

bool Rules::is_solution(const Grid& solution, const Grid& givens) const {
  const auto agrees = [](int given, int digit) {
    return digit != 0 && (given == 0 || given == digit);
  };
  if (!std::equal(givens.begin(), givens.end(), solution.begin(), solution.end(), agrees))
    return false;
  const auto has_no_repeat = [&](const House& group) {
    DigitSet seen = 0;
    DigitSet repeated = 0;
    for (const int cell : group.cells) {
      repeated |= seen & only(solution[cell]);
      seen |= only(solution[cell]);
    }
    return repeated == 0 && seen <= digits_up_to(size_);
  };
  const auto holds = [&](const Rule& rule) {
    for (const RuleSpec& part : parts_of(rule)) {
      if (!rule.kind.holds(*this, part, solution)) return false;
    }
    return true;
  };
  return std::all_of(houses_.begin(), houses_.end(), has_no_repeat) &&
         std::all_of(other_groups_.begin(), other_groups_.end(), has_no_repeat) &&
         std::all_of(list_.begin(), list_.end(), holds);
}

}  // namespace clausal::sudoku
