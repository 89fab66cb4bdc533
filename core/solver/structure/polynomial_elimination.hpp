#pragma once

#include "solver/structure/clause_set.hpp"
#include "solver/structure/gaussian_elimination.hpp"
#include "solver/structure/scout.hpp"

namespace clausal {

/// Parity constraints in which some terms are products, such as a + b + cd = 1. The clauses on one
/// set of variables are read as a polynomial over GF(2), and each product as one more unknown of
/// a linear system. If that has no solution, the formula has none. If it has one, the variables
/// outside all products keep its values, and a brief search looks for those of the others.
///
/// Invariant: an equation holds just where its clauses do, if each unknown is its product's value.
class PolynomialElimination : public Scout {
 public:
  PolynomialElimination(const Cnf& cnf, const SolverOptions& options);

 private:
  Finding step() override;
  Finding judge(Finding found) override;
  void file_clause();
  void add_equation(LitSpan variables, const std::vector<std::uint32_t>& clauses);
  Finding eliminate();

  /// The sets of variables that clauses have, as positive literals.
  ClauseSet scopes_;
  /// For each scope its last clause, and for each clause the one before it, as indices plus 1.
  std::vector<std::uint32_t> last_clause_;
  std::vector<std::uint32_t> earlier_clause_;
  std::size_t next_scope_ = 0;
  /// Their unknowns come after the variables.
  ClauseSet products_;
  std::vector<ParityConstraint> equations_;
  std::size_t clauses_read_ = 0;
  /// Variables that are a term of an equation.
  std::vector<bool> is_linear_;
  std::optional<GaussianElimination> elimination_;
  Ticks end_of_search_ = 0;
  std::vector<Lit> clause_;
};

}  // namespace clausal
