#pragma once

#include <memory>

#include "cnf/model.hpp"
#include "cnf/occurrences.hpp"
#include "cnf/random.hpp"
#include "solver/simplify/equivalences.hpp"

namespace clausal {

class Solver;

/// The clauses around one variable, in a solver of their own. What follows from them follows from
/// the formula. All literals in and out of here are the formula's.
///
/// Invariant: each of the solver's clauses follows by unit propagation from the formula and the
/// lemmas before it.
class Neighbourhood {
 public:
  struct Reach {
    /// In clauses from the centre.
    std::uint32_t depth;
    std::size_t variables;
    std::size_t clauses;
  };

  Neighbourhood(Formula& formula, const Equivalences& equivalences);
  Neighbourhood(const Neighbourhood&) = delete;
  Neighbourhood& operator=(const Neighbourhood&) = delete;
  ~Neighbourhood();

  void move_to(Var centre, Reach reach);
  /// Takes its lemmas out of the proof.
  void leave();
  /// They were open and representatives when it moved here.
  const std::vector<Var>& variables() const { return variables_; }

  /// Looks for a random model with these literals, and gives up soon. After Unsat, the clause of
  /// their negations follows by unit propagation.
  Status solve(std::initializer_list<Lit> assumptions);
  /// In the last model.
  bool is_true(Lit lit) const { return holds(model_, local(lit)); }

 private:
  static constexpr Var kOutside = ~Var{0};

  Lit local(Lit lit) const { return Lit::of(numbers_[lit.var()], lit.is_positive()); }
  std::size_t occurrence_count(Var var) const;
  void add_variable(Var var);
  void add_clauses_of(Lit lit, Reach reach);
  void add_clause(LitSpan clause);

  Formula& formula_;
  const Equivalences& equivalences_;
  Cnf clauses_;
  Occurrences occurrences_;
  Random random_{0};

  std::unique_ptr<Solver> solver_;
  Model model_;
  std::vector<Var> variables_;
  std::vector<Var> numbers_;
  /// The variables whose clauses are all taken.
  std::vector<bool> is_expanded_;
  Cnf taken_;
  Cnf lemmas_;
  std::size_t written_lemmas_ = 0;
  std::vector<Lit> scratch_;
};

}  // namespace clausal
