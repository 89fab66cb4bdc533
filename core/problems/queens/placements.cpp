#include "problems/queens/placements.hpp"

#include <numeric>

#include "cnf/random.hpp"
#include "problems/queens/encoding.hpp"
#include "problems/queens/matching.hpp"

namespace clausal::queens {

Placements::Placements(Board board, SolutionSearch::Blame blame, AtMostOne style, Regions regions)
    : board_(std::move(board)),
      regions_(std::move(regions)),
      solver_(SolverOptions().without_simplification()),
      search_(loaded_solver(style), square_count(board_.size), choices_of(board_), blame) {}

Solver& Placements::loaded_solver(AtMostOne style) {
  solver_.add(encode_rules(board_.size, style, regions_).cnf);
  // Too many regions in too few lines is a pigeonhole formula, which a search takes ages to refute.
  if (!regions_.empty()) {
    const Layout layout(board_.size, regions_);
    for (const int square : layout.list(counted_out(layout)))
      solver_.add(std::vector{~Lit::positive(static_cast<Var>(square))});
  }
  // In reading order the queens crowd into a corner, and the last rows have no square left.
  std::vector<Var> squares(square_count(board_.size));
  std::iota(squares.begin(), squares.end(), 0);
  Random(0).shuffle(squares);
  for (const Var square : squares) solver_.prefer(Lit::positive(square));
  solver_.checkpoint();
  return solver_;
}

Columns Placements::columns() const { return decode(search_.model(), board_, regions_); }

Board Placements::blamed() const {
  Board blamed{board_.size, {}, {}};
  for (const Lit choice : search_.blamed()) {
    (choice.is_positive() ? blamed.queens : blamed.blocked)
        .push_back(square_of(board_.size, choice));
  }
  return blamed;
}

}  // namespace clausal::queens
