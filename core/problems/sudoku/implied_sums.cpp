#include "problems/sudoku/implied_sums.hpp"

#include <algorithm>
#include <set>

#include "problems/sudoku/sums.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

using Places = std::vector<std::size_t>;

Places houses_of_kind(const Rules& rules, House::Kind kind) {
  Places places;
  for (std::size_t place = 0; place < rules.houses().size(); ++place) {
    if (rules.houses()[place].kind == kind) places.push_back(place);
  }
  return places;
}

bool touch(const Rules& rules, const House& a, const House& b) {
  for (const int cell : a.cells) {
    for (const int next : rules.neighbours(cell)) {
      if (std::binary_search(b.cells.begin(), b.cells.end(), next)) return true;
    }
  }
  return false;
}

/// Each house, each run of rows or columns, and each clump of a few boxes.
std::vector<Places> unions_of_houses(const Rules& rules) {
  constexpr std::size_t kMostBoxes = 4;
  std::vector<Places> unions;
  for (std::size_t place = 0; place < rules.houses().size(); ++place) unions.push_back({place});
  for (const House::Kind kind : {House::Kind::Row, House::Kind::Column}) {
    const Places lines = houses_of_kind(rules, kind);
    for (std::ptrdiff_t length = 2; length <= std::ssize(lines); ++length) {
      for (auto first = lines.begin(); lines.end() - first >= length; ++first)
        unions.emplace_back(first, first + length);
    }
  }
  const Places boxes = houses_of_kind(rules, House::Kind::Box);
  std::set<std::pair<std::size_t, std::size_t>> touching;
  std::set<Places> clumps;
  for (const std::size_t a : boxes) {
    clumps.insert({a});
    for (const std::size_t b : boxes) {
      if (touch(rules, rules.houses()[a], rules.houses()[b])) touching.emplace(a, b);
    }
  }
  for (std::size_t count = 2; count <= kMostBoxes; ++count) {
    for (const Places& clump : std::exchange(clumps, {})) {
      for (const auto& [inside, next] : touching) {
        if (!std::count(clump.begin(), clump.end(), inside) ||
            std::count(clump.begin(), clump.end(), next))
          continue;
        Places larger = clump;
        larger.insert(std::upper_bound(larger.begin(), larger.end(), next), next);
        clumps.insert(std::move(larger));
      }
    }
    unions.insert(unions.end(), clumps.begin(), clumps.end());
  }
  return unions;
}

/// Takes each cage of which more than `share` lies in the houses.
ImpliedSum balance(const Rules& rules, const Places& houses, const Places& cages, double share) {
  ImpliedSum sum{"", houses};
  std::vector<bool> is_inside(rules.cell_count());
  std::vector<bool> is_caged(rules.cell_count());
  for (const std::size_t house : houses) {
    for (const int cell : rules.houses()[house].cells) is_inside[cell] = true;
    sum.total += rules.size() * (rules.size() + 1) / 2;
  }
  for (const std::size_t place : cages) {
    const RuleSpec& cage = rules.list()[place].spec;
    const auto count = [&](const std::vector<bool>& marks) {
      return std::count_if(cage.cells.begin(), cage.cells.end(), [&](int at) { return marks[at]; });
    };
    if (count(is_inside) <= share * std::ssize(cage.cells) || count(is_caged) > 0) continue;
    for (const int cell : cage.cells) is_caged[cell] = true;
    sum.cages.push_back(place);
    sum.total -= *cage.value;
  }
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    if (is_inside[cell] != is_caged[cell])
      (is_inside[cell] ? sum.innies : sum.outies).push_back(cell);
  }
  return sum;
}

}  // namespace

std::vector<ImpliedSum> implied_sums(const Rules& rules, std::size_t most_cells) {
  Places cages;
  for (std::size_t place = 0; place < rules.list().size(); ++place) {
    const Rule& rule = rules.list()[place];
    if (rule.kind.is_sum && rule.spec.value && !rule.is_muted) cages.push_back(place);
  }
  if (cages.empty()) return {};

  std::vector<ImpliedSum> sums;
  std::set<std::pair<CellList, CellList>> seen;
  for (const Places& houses : unions_of_houses(rules)) {
    // The fewest cells, only innies, and only outies.
    for (const double share : {0.5, 0.99, 0.0}) {
      ImpliedSum sum = balance(rules, houses, cages, share);
      const bool is_empty_talk = sum.cages.empty() || (sum.cell_count() == 0 && sum.total == 0);
      if (is_empty_talk || sum.cell_count() > most_cells) continue;
      if (!seen.insert(std::minmax(sum.innies, sum.outies)).second) continue;
      sum.name = name_houses(rules, houses);
      sums.push_back(std::move(sum));
    }
  }
  std::stable_sort(sums.begin(), sums.end(), [](const ImpliedSum& a, const ImpliedSum& b) {
    return a.cell_count() < b.cell_count();
  });
  return sums;
}

void add_implied_sums(RuleEncoder& encoder) {
  constexpr std::size_t kMostCellsOfEncodedSum = 3;
  for (const ImpliedSum& sum : implied_sums(encoder.rules(), kMostCellsOfEncodedSum))
    require_sum(encoder, sum.innies, sum.outies, sum.total);
}

}  // namespace clausal::sudoku
