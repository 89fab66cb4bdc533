#pragma once

#include "solver/state/variable_heap.hpp"
#include "solver/structure/engine.hpp"
#include "solver/structure/parity_constraints.hpp"

namespace clausal {

/// Solves the formula's parity constraints as linear equations over GF(2). If they contradict each
/// other, the formula is refuted. If their solution satisfies the other clauses too, it is a model.
///
/// The rows are sparse and the rarest variable goes first, so chains and graphs take linear time.
///
/// Invariants:
/// - A row's variables are in increasing order, and it is the sum of the constraints that the
///   history has added to its own.
/// - A live row has no eliminated variable, and is listed in `rows_with_` for each that it has.
/// - A variable's score is minus the number of its live rows.
class GaussianElimination : public Engine {
 public:
  explicit GaussianElimination(const Cnf& cnf);
  /// For equations that the caller has read from `cnf`, over unknowns that need not be its
  /// variables.
  GaussianElimination(const Cnf& cnf, std::vector<ParityConstraint> constraints, Var unknowns);

  Finding run(Ticks budget) override;
  /// As run(), but its model is only a solution of the equations.
  Finding solve_system(Ticks budget);
  /// The equations that have eliminated a variable, in order, each with that variable first.
  std::vector<ParityConstraint> pivot_rows() const;

 private:
  using RowId = std::uint32_t;
  struct Row {
    std::vector<Var> variables;
    bool sum = false;
    /// It has been a pivot, and no longer changes.
    bool retired = false;
  };
  struct Addition {
    RowId target;
    RowId source;
  };

  /// Returns a row that has become 0 = 1, if any.
  std::optional<RowId> eliminate(Var var);
  void add_row(RowId target, RowId source);
  void recount(Var var, int change);
  ParityCertificate certificate(RowId contradiction) const;
  Model solution() const;
  void check_if_due() const;
  void check_solution(const Model& model) const;

  const Cnf& cnf_;
  std::vector<ParityConstraint> constraints_;
  std::vector<Row> rows_;
  /// May name rows that have lost the variable since, and name them twice.
  std::vector<std::vector<RowId>> rows_with_;
  /// Scored by minus the number of live rows.
  VariableHeap rarest_;
  std::vector<std::pair<Var, RowId>> pivots_;
  std::vector<Addition> history_;
  std::vector<Var> merged_;
  std::size_t stored_words_ = 0;
  Ticks ticks_ = 0;
};

}  // namespace clausal
