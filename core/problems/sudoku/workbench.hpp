#pragma once

#include <memory>

#include "cnf/unit_propagator.hpp"
#include "problems/sudoku/encoding.hpp"
#include "problems/sudoku/steps/pieces.hpp"
#include "solver/models/cover_search.hpp"
#include "solver/solver.hpp"

namespace clausal::sudoku {

/// The clauses of one kind of sudoku, loaded once for any number of grids.
class Workbench {
 public:
  explicit Workbench(Rules rules) : rules_(std::move(rules)) {}

  const Rules& rules() const { return rules_; }
  const Cnf& cnf(Style style);
  /// On the extended encoding, with nothing assigned and nothing learned about earlier grids.
  Solver& fresh_solver(AtMostOne exclusion = AtMostOne::Auto);
  /// With nothing assigned.
  UnitPropagator& fresh_propagator(Style style);
  /// What a propagator must assume for this grid: its digits, and the rules' unit clauses.
  std::vector<Lit> facts(Style style, const Grid& grid);
  /// The sentence of the rule that has this clause of cnf() as its own, without a full stop.
  /// Empty for a clause about a cell or a house.
  std::string_view rule_behind(Style style, std::size_t clause);
  /// Whether the grid is small, and has no rule but groups.
  bool is_small_and_plain() const { return rules_.size() <= 9 && !rules_.has_own_clauses(); }
  /// On the extended encoding. Null unless is_small_and_plain().
  CoverSearch* cover_search();
  Pieces& pieces();

  /// A player asks about one puzzle many times, and solving a hard one takes seconds.
  struct Solved {
    Grid givens;
    /// Up to two.
    std::vector<Grid> solutions;
  };
  std::optional<Solved> last_solved;

 private:
  struct Loaded {
    Encoding encoding;
    std::size_t first_own_clause = 0;
    std::vector<Lit> units;
    std::optional<UnitPropagator> propagator;
  };
  Loaded& loaded(Style style);

  Rules rules_;
  std::optional<Loaded> minimal_;
  std::optional<Loaded> extended_;
  std::map<AtMostOne, Solver> solvers_;
  std::optional<CoverSearch> cover_search_;
  std::optional<Pieces> pieces_;
};

/// Lends out a workbench for these rules, which returns to a pool when its last owner lets go.
/// Building one costs far more than solving a grid.
std::shared_ptr<Workbench> borrow_workbench(int size, const std::vector<RuleSpec>& extra,
                                            RuleKinds kinds = rule_kinds());
std::shared_ptr<Workbench> borrow_workbench(int size, bool diagonal);

}  // namespace clausal::sudoku
