#pragma once

#include "api/sudoku/board.hpp"
#include "problems/sudoku/steps/step_search.hpp"

namespace clausal::api {

/// The board gives the step's rules their numbers.
contract::SudokuStep to_contract(const sudoku::Step& step, const SudokuBoard& board);

/// Lists the steps that solve a board.
class Explainer {
 public:
  /// The board has been solved, and has a solution.
  explicit Explainer(const SudokuBoard& board);

  /// Does a short piece of work. Returns true at the end.
  bool advance();

  std::vector<contract::SudokuStep> steps;
  sudoku::Grade grade = sudoku::Grade::Easy;

 private:
  const SudokuBoard& board_;
  sudoku::StepSearch search_;
};

}  // namespace clausal::api
