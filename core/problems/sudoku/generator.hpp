#pragma once

#include "cnf/random.hpp"
#include "problems/sudoku/reasoning.hpp"

namespace clausal::sudoku {

/// The bench's fresh solver, which will try the placements in a random order.
Solver& randomised_solver(Workbench& bench, Random& random);
/// Whether it is quick to prove that `solution` is the only one of `grid`, as it was before the
/// cells `blanked` were.
bool stays_unique(Workbench& bench, const Grid& grid, const Grid& solution,
                  const CellList& blanked);

/// Makes a puzzle with one solution. It fills a grid at random and blanks cells while the wanted
/// reasoning still solves it, and starts again if the result is too easy.
class Generator {
 public:
  Generator(const Rules& rules, Difficulty wanted, std::uint64_t seed);

  /// Does a short piece of work. Returns true when puzzle() is final. Throws
  /// std::invalid_argument if the rules have no solution.
  bool advance();
  /// The hardest one so far. Small grids may have none as hard as was wanted.
  const Grid& puzzle() const { return best_; }
  Difficulty difficulty() const { return best_difficulty_; }
  int attempts() const { return attempts_; }

 private:
  void start_attempt();
  void fill();
  void blank_next();

  /// Its own: what a shared solver has been through would change the puzzle of a seed.
  Workbench bench_;
  Difficulty wanted_;
  Random random_;
  int attempts_ = 0;
  Solver* filling_ = nullptr;
  Grid solution_;
  Grid grid_;
  /// Cells that have not been tried yet.
  std::vector<int> untried_;
  Grid best_;
  Difficulty best_difficulty_ = Difficulty::Propagation;
};

}  // namespace clausal::sudoku
