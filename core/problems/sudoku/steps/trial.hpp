#pragma once

#include "problems/sudoku/steps/pieces.hpp"
#include "problems/sudoku/steps/sheet.hpp"
#include "solver/solver.hpp"

namespace clausal::sudoku {

/// Places in Pieces::all().
using Cited = std::vector<std::size_t>;

/// A solver that knows only some pieces, the candidates of their cells, and which of those cells
/// must differ. What it refutes follows from these alone, whatever kind of rule they are.
class Trial {
 public:
  Trial(const Pieces& pieces, const Cited& cited, const Sheet& sheet);

  /// The blank cells of the pieces.
  const CellList& cells() const { return cells_; }
  bool is_impossible();
  /// The candidates of cells() that no way of filling them has.
  std::vector<Placement> impossible_inside();
  /// After that: the candidates elsewhere that every way of filling them rules out.
  std::vector<Placement> impossible_outside();
  /// Every way to fill cells(), or nothing if there are more than `most`. If `as_sets`, ways with
  /// the same digits count once, and are sorted. This uses the trial up.
  std::vector<std::vector<int>> ways(std::size_t most, bool as_sets);
  /// Those of `cited` that a quick refutation of the candidate needs, if there is one.
  std::optional<Cited> refute(Placement candidate, const Cited& cited);

 private:
  Lit selector(std::size_t piece) const;
  void add_piece(std::size_t place);
  CellList cells_losing(int digit);
  /// Keeps the way that it finds. Unknown if the budget is spent.
  Status fill(std::vector<Lit> assumptions, const Cited& cited);

  const Pieces& pieces_;
  Cited cited_;
  const Sheet& sheet_;
  CellList cells_;
  Solver solver_;
  /// Each has a digit for each of cells().
  std::vector<std::vector<int>> found_;
};

}  // namespace clausal::sudoku
