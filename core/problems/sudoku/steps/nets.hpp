#pragma once

#include "problems/sudoku/steps/patterns.hpp"
#include "problems/sudoku/steps/pieces.hpp"

namespace clausal::sudoku {

/// Finds the smallest net: a candidate from which unit propagation leads to a conflict, with just
/// the inferences that the conflict needs.
class NetSearch {
 public:
  /// `solution` spares it the candidates that cannot fail. It takes over the pieces' propagator.
  NetSearch(Pieces& pieces, const Sheet& sheet, const Grid& solution);

  /// Tries the candidates of one cell. Returns true when `found` is set, or there is no net.
  bool advance(Found& found);

 private:
  /// The variables behind those of `clause` that the probe has set. If `stops_at_links`, the walk
  /// goes no further back than a candidate that has a link of its own.
  std::vector<Var> behind(LitSpan clause, std::optional<Var> except, bool stops_at_links) const;
  bool has_link(Var var) const;
  Link link_of(std::size_t clause, std::optional<Var> forced) const;
  std::string sentence_of(std::size_t clause, std::optional<Var> forced) const;
  Step step_of_conflict() const;

  const Pieces& pieces_;
  UnitPropagator& propagator_;
  const Sheet& sheet_;
  const Rules& rules_;
  const Grid& solution_;
  /// The part of the trail that the sheet accounts for.
  std::size_t facts_;
  std::vector<bool> is_fact_;
  int next_cell_ = 0;
  std::optional<Lit> best_;
  std::size_t best_cost_ = 0;
};

}  // namespace clausal::sudoku
