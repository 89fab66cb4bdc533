#include <algorithm>

#include "problems/sudoku/sums.hpp"

namespace clausal::sudoku {
namespace {

/// The path, cut wherever it enters another region.
std::vector<CellList> runs_of(const Rules& rules, const CellList& path) {
  std::vector<CellList> runs;
  for (const int cell : path) {
    if (runs.empty() || rules.regions()[runs.back()[0]] != rules.regions()[cell])
      runs.emplace_back();
    runs.back().push_back(cell);
  }
  // A loop has no first cell, so its last run goes on into its first.
  if (runs.size() > 1 && path.front() == path.back()) {
    runs[0].insert(runs[0].end(), runs.back().begin(), runs.back().end() - 1);
    runs.pop_back();
  }
  return runs;
}

void add_region_sum(const RuleSpec& spec, RuleEncoder& encoder) {
  std::vector<CellList> runs = runs_of(encoder.rules(), spec.cells);
  // The shortest run bounds the sum most.
  std::stable_sort(runs.begin(), runs.end(),
                   [](const CellList& a, const CellList& b) { return a.size() < b.size(); });
  for (std::size_t run = 1; run < runs.size(); ++run) require_sum(encoder, runs[0], runs[run], 0);
}

bool region_sum_holds(const Rules& rules, const RuleSpec& spec, const Grid& grid) {
  const std::vector<CellList> runs = runs_of(rules, spec.cells);
  return std::all_of(runs.begin(), runs.end(), [&](const CellList& run) {
    return sum_in(grid, run) == sum_in(grid, runs[0]);
  });
}

}  // namespace

RuleKind region_sum_rule() {
  return {.name = "region-sum",
          .sentence = "The borders of the boxes cut a region sum line into pieces of the same sum",
          .noun = "region sum line",
          .shape = Shape::Path,
          .add_clauses = add_region_sum,
          .holds = region_sum_holds};
}

}  // namespace clausal::sudoku
