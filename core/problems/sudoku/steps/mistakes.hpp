#pragma once

#include "problems/sudoku/steps/sheet.hpp"
#include "problems/sudoku/workbench.hpp"
#include "solver/models/minimal_core.hpp"

namespace clausal::sudoku {

/// A puzzle, and a player's work on it.
struct Play {
  Grid givens;
  /// The givens, and the player's digits.
  Grid digits;
  /// For each cell, the player's candidates, or 0 for none.
  std::vector<DigitSet> marks;
};

struct Mistake {
  /// The wrong entry, or the digit that a cell's marks lack.
  Placement at;
  bool is_entry;
  std::string look = {};
  CellList look_cells = {};
  std::string sentence = {};
  std::string move = {};
};

/// Filled cells with the digit of a cell that they see.
CellList clashes(const Rules& rules, const Grid& digits);

/// Finds the player's mistakes, or a solution that agrees with all of the player's work.
class MistakeSearch {
 public:
  /// `solutions` are the only one of the givens, or two of them.
  MistakeSearch(Workbench& bench, const Play& play, const std::vector<Grid>& solutions);

  /// Does a short piece of work. Returns true when the two below are final.
  bool advance();
  /// With one solution, all of them. With several, some that cannot hold together.
  const std::vector<Mistake>& mistakes() const { return mistakes_; }
  const Grid& solution() const { return solution_; }

 private:
  void note(const std::vector<Lit>& wrong, bool is_shared);

  Workbench& bench_;
  const Rules& rules_;
  const Play& play_;
  Grid solution_;
  /// Set only if no known solution settles the question.
  Solver* solver_ = nullptr;
  std::optional<MinimalCore> core_;
  std::vector<Mistake> mistakes_;
};

}  // namespace clausal::sudoku
