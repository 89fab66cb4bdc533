#include "problems/sudoku/scatter.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <stdexcept>

namespace clausal::sudoku {
namespace {

bool is_connected(const Rules& rules, const std::vector<int>& regions, int start) {
  CellList reached = {start};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (const int cell : rules.neighbours(reached[next])) {
      if (regions[cell] == regions[start] && std::count(reached.begin(), reached.end(), cell) == 0)
        reached.push_back(cell);
    }
  }
  return std::ssize(reached) == rules.size();
}

class Scatterer {
 public:
  Scatterer(const Rules& rules, const Grid& solution, Random& random)
      : rules_(rules),
        size_(rules.size()),
        solution_(solution),
        random_(random),
        is_taken_(solution.size()) {}

  void cover_with_cages(const RuleKind& kind);
  void draw(const RuleKind& kind, int count);
  void mark_every_edge(const RuleKind& kind);

  std::vector<RuleSpec> drawn;

 private:
  int any_of(const CellList& cells) { return cells[random_.below(cells.size())]; }
  RuleSpec propose(const RuleKind& kind, int length);
  CellList wander(int start, int length);
  CellList straight_from_edge(bool is_diagonal);
  /// Writes the number or the digits on a rule. Returns false if the solution breaks it anyway.
  bool complete(const RuleKind& kind, RuleSpec& spec);
  bool holds(const RuleKind& kind, const RuleSpec& spec) const;
  bool has_distinct_digits(const CellList& cells) const;

  const Rules& rules_;
  int size_;
  const Grid& solution_;
  Random& random_;
  /// By a line or a mark in the cell.
  std::vector<bool> is_taken_;
  std::set<CellList> outlines_;
};

bool Scatterer::has_distinct_digits(const CellList& cells) const {
  std::set<int> digits;
  for (const int cell : cells) digits.insert(solution_[cell]);
  return digits.size() == cells.size();
}

bool Scatterer::holds(const RuleKind& kind, const RuleSpec& spec) const {
  for (const RuleSpec& part : rules_.parts_of({kind, spec})) {
    if (!kind.holds(rules_, part, solution_)) return false;
  }
  return kind.groups == nullptr || has_distinct_digits(spec.cells);
}

bool Scatterer::complete(const RuleKind& kind, RuleSpec& spec) {
  if (kind.clue == Clue::Digits) {
    CellList cells = spec.cells;
    random_.shuffle(cells);
    cells.resize(2 + random_.below(3));
    for (const int cell : cells) spec.values.push_back(solution_[cell]);
    std::sort(spec.values.begin(), spec.values.end());
  }
  if (!kind.is_sum && kind.clue != Clue::Number && kind.clue != Clue::Numeral)
    return holds(kind, spec);
  for (spec.value = 0; spec.value <= size_ * size_; ++*spec.value) {
    if (holds(kind, spec)) return fault_of(kind, spec, size_).empty();
  }
  return false;
}

/// Empty if it runs into a corner, or stays in one box, where some lines would say nothing.
CellList Scatterer::wander(int start, int length) {
  CellList path = {start};
  while (std::ssize(path) < length) {
    const int row = path.back() / size_;
    const int column = path.back() % size_;
    const int down = static_cast<int>(random_.below(3)) - 1;
    const int right = static_cast<int>(random_.below(3)) - 1;
    if (std::min(row + down, column + right) < 0 || std::max(row + down, column + right) >= size_)
      return {};
    const auto is_used = [&](int cell) {
      return is_taken_[cell] || std::count(path.begin(), path.end(), cell) > 0;
    };
    const int next = path.back() + down * size_ + right;
    const bool may_cross =
        down != 0 && right != 0 && is_used(next - right) && is_used(path.back() + right);
    if (is_used(next) || may_cross) return {};
    path.push_back(next);
  }
  const auto is_away = [&](int cell) { return rules_.regions()[cell] != rules_.regions()[start]; };
  return std::any_of(path.begin(), path.end(), is_away) ? path : CellList();
}

/// Clues stand above the grid, and on its left. No two diagonals start from the same place.
CellList Scatterer::straight_from_edge(bool is_diagonal) {
  const auto offset = static_cast<int>(random_.below(is_diagonal ? size_ - 1 : size_));
  const bool is_from_top = random_.coin();
  CellList cells;
  for (int i = 0; i < size_ - (is_diagonal ? offset : 0); ++i) {
    const int across = offset + (is_diagonal ? i : 0);
    cells.push_back(is_from_top ? i * size_ + across : across * size_ + i);
  }
  return cells;
}

RuleSpec Scatterer::propose(const RuleKind& kind, int length) {
  RuleSpec spec{std::string(kind.name)};
  const auto cell = static_cast<int>(random_.below(solution_.size()));
  switch (kind.shape) {
    case Shape::Cell:
      if (!is_taken_[cell]) spec.cells = {cell};
      break;
    case Shape::Pair:
      spec.cells = {cell, any_of(rules_.neighbours(cell))};
      break;
    case Shape::Corner:
      if (cell / size_ > 0 && cell % size_ > 0)
        spec.cells = {cell - size_ - 1, cell - size_, cell - 1, cell};
      break;
    case Shape::Diagonal:
    case Shape::RowOrColumn:
      spec.cells = straight_from_edge(kind.shape == Shape::Diagonal);
      break;
    default:
      if (!is_taken_[cell]) spec.cells = wander(cell, length);
      if (kind.shape == Shape::Arrow && !spec.cells.empty())
        spec.lines = {std::exchange(spec.cells, {cell})};
  }
  return spec;
}

void Scatterer::draw(const RuleKind& kind, int count) {
  constexpr int kTriesOfLength = 4000;
  constexpr int kShortest = 3;
  const bool fills_cells =
      kind.shape == Shape::Cell || kind.shape == Shape::Path || kind.shape == Shape::Arrow;
  for (; count > 0; --count) {
    const int lengths = 2 + static_cast<int>(random_.below(3));
    for (int left = lengths * kTriesOfLength; left-- > 0;) {
      RuleSpec spec = propose(kind, kShortest + left / kTriesOfLength);
      if (spec.cells.empty() || !complete(kind, spec) || !outlines_.insert(cells_in(spec)).second)
        continue;
      for (const int cell : cells_in(spec)) is_taken_[cell] = is_taken_[cell] || fills_cells;
      drawn.push_back(std::move(spec));
      break;
    }
  }
}

void Scatterer::mark_every_edge(const RuleKind& kind) {
  for (int cell = 0; cell < rules_.cell_count(); ++cell) {
    for (const int next : rules_.neighbours(cell)) {
      RuleSpec spec{std::string(kind.name), {cell, next}};
      if (next < cell || !complete(kind, spec)) continue;
      // One dot excuses its edge from having the other, but from no numeral.
      if (outlines_.insert(spec.cells).second || spec.value) drawn.push_back(std::move(spec));
    }
  }
}

/// Joins neighbouring cages, from single cells up, while their digits stay distinct.
void Scatterer::cover_with_cages(const RuleKind& kind) {
  CellList order(solution_.size());
  std::iota(order.begin(), order.end(), 0);
  CellList owners = order;
  std::vector<CellList> cages;
  cages.reserve(order.size());
  for (const int cell : order) cages.push_back({cell});
  for (const std::size_t most_cells : {2, 3, 4, 5, 5}) {
    random_.shuffle(order);
    for (const int cell : order) {
      const int next = any_of(rules_.neighbours(cell));
      CellList joined = cells_in({"", cages[owners[cell]], {cages[owners[next]]}});
      const bool is_wanted = cages[owners[cell]].size() == 1 || random_.below(8) == 0;
      if (!is_wanted || joined.size() > most_cells || !has_distinct_digits(joined)) continue;
      cages[owners[next]].clear();
      const int owner = owners[cell];
      for (const int member : joined) owners[member] = owner;
      cages[owner] = std::move(joined);
    }
  }
  for (const CellList& cage : cages) {
    RuleSpec spec{std::string(kind.name), cage};
    if (!cage.empty() && complete(kind, spec)) drawn.push_back(std::move(spec));
  }
}

}  // namespace

void require_scatterable(const RuleKind& kind, int size) {
  const bool has_no_recipe = kind.shape == Shape::WholeGrid || kind.shape == Shape::TwoAreas ||
                             (kind.shape == Shape::Area && !kind.is_sum) ||
                             (kind.shape == Shape::Cell && kind.clue == Clue::Digits);
  if (has_no_recipe || size > 16) {
    throw std::invalid_argument(
        "the generator cannot draw the rule \"" + std::string(kind.name) +
        (has_no_recipe ? "\"; give it in `rules`" : "\" on more than 16x16"));
  }
}

std::vector<int> random_regions(const Rules& rules, Random& random) {
  std::vector<int> regions = default_regions(rules.size());
  // Large grids with wild regions seldom have a solution that is quick to find.
  int swaps = rules.size() <= 9 ? 3 * rules.size() : rules.size();
  for (int tries = 100'000; swaps > 0 && tries > 0; --tries) {
    const auto a = static_cast<int>(random.below(regions.size()));
    const auto b = static_cast<int>(random.below(regions.size()));
    if (regions[a] == regions[b]) continue;
    std::swap(regions[a], regions[b]);
    if (is_connected(rules, regions, a) && is_connected(rules, regions, b)) {
      --swaps;
    } else {
      std::swap(regions[a], regions[b]);
    }
  }
  return regions;
}

std::vector<RuleSpec> scatter_rules(const Rules& rules, const Grid& solution,
                                    const std::vector<RuleKind>& kinds, Random& random,
                                    const std::vector<std::string_view>& complete) {
  Scatterer scatterer(rules, solution, random);
  const auto is_complete = [&](const RuleKind& kind) {
    return std::count(complete.begin(), complete.end(), kind.name) > 0;
  };
  for (const Clue clue : {Clue::OptionalNumber, Clue::Numeral}) {
    for (const RuleKind& kind : kinds) {
      if (is_complete(kind) && kind.clue == clue) scatterer.mark_every_edge(kind);
    }
  }
  for (const RuleKind& kind : kinds) {
    if (is_complete(kind)) continue;
    const bool is_line = kind.shape == Shape::Path || kind.shape == Shape::Arrow;
    const int alone = is_line ? rules.size() : 4 * rules.size() / 3;
    // Dots are small, and say little each.
    const int sharers = kind.shape == Shape::Pair ? 1 : static_cast<int>(kinds.size());
    if (kind.shape == Shape::Area) {
      scatterer.cover_with_cages(kind);
    } else if (kind.shape != Shape::Regions) {
      scatterer.draw(kind, 1 + alone / sharers);
    }
  }
  return std::move(scatterer.drawn);
}

}  // namespace clausal::sudoku
