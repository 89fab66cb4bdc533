#pragma once

#include <algorithm>

#include "problems/solution_search.hpp"
#include "problems/sudoku/encoding.hpp"

namespace clausal::sudoku {

/// The 576 Latin squares of 4x4, from every way to write a permutation in each row.
inline const std::vector<Grid>& latin_squares() {
  static const std::vector<Grid> grids = [] {
    std::vector<Grid> found = {{}};
    for (int row = 0; row < 4; ++row) {
      std::vector<Grid> longer;
      for (const Grid& top : found) {
        std::array digits = {1, 2, 3, 4};
        do {
          Grid grid = top;
          grid.insert(grid.end(), digits.begin(), digits.end());
          bool repeats = false;
          for (int cell = 0; cell < 4 * row; ++cell) repeats |= top[cell] == digits[cell % 4];
          if (!repeats) longer.push_back(grid);
        } while (std::next_permutation(digits.begin(), digits.end()));
      }
      found = longer;
    }
    return found;
  }();
  return grids;
}

/// By the direct checks alone.
inline std::vector<Grid> solutions_by_trial(const Rules& rules, const Grid& givens) {
  std::vector<Grid> found = latin_squares();
  std::erase_if(found, [&](const Grid& grid) { return !rules.is_solution(grid, givens); });
  return found;
}

inline const std::vector<Grid>& classic_grids() {
  static const std::vector<Grid> grids = solutions_by_trial(Rules(4, false), Grid(16));
  return grids;
}

inline std::vector<Grid> solutions_by_solver(Solver& solver, const Rules& rules,
                                             const Grid& givens) {
  SolutionSearch search(solver, variable_count(rules), literals_of(rules, givens),
                        SolutionSearch::Blame::NotWanted);
  std::vector<Grid> found;
  for (auto event = search.advance(); event != SolutionSearch::Event::Finished;
       event = search.advance()) {
    if (event == SolutionSearch::Event::Solution)
      found.push_back(decode(rules, search.model(), givens));
  }
  std::sort(found.begin(), found.end());
  return found;
}

template <typename Task>
Task run_out(Task task) {
  while (!task.advance()) {
  }
  return task;
}

}  // namespace clausal::sudoku
