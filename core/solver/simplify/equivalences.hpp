#pragma once

#include "solver/state/formula.hpp"

namespace clausal {

/// The classes of literals that a pass has shown to be equal, until substitution merges them.
///
/// Invariant: the formula's binary clauses lead from each literal to its representative and back.
/// Once the root is propagated, a class is thus either open or assigned as a whole.
class Equivalences {
 public:
  explicit Equivalences(Formula& formula);

  Lit representative(Lit lit) const {
    const Lit chosen = representatives_[lit.var()];
    return lit.is_positive() ? chosen : ~chosen;
  }

  /// Calls `visit` with each variable of the class of `var`.
  template <typename Visit>
  void for_each_member(Var var, Visit visit) const {
    Var member = var;
    do {
      visit(member);
      member = next_[member];
    } while (member != var);
  }

  /// Of two variables, the one whose class would give up its representative if they were united.
  Var weaker(Var a, Var b) const;
  /// Adds both implications to the formula, and propagates. Each must follow by unit propagation.
  void unite(Lit a, Lit b);

 private:
  Formula& formula_;
  /// Of each variable's positive literal.
  std::vector<Lit> representatives_;
  /// Links each class into a ring.
  std::vector<Var> next_;
  std::vector<std::uint32_t> sizes_;
};

}  // namespace clausal
