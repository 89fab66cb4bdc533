#pragma once

#include "proof/symmetry_checker.hpp"
#include "solver/stats.hpp"

namespace clausal::symmetry {

/// Writes clauses that rule out assignments which a symmetry turns into a greater one. Assignments
/// are compared as words: the values of some literals, in one order for all symmetries.
///
/// Invariant: only renamings that SymmetryChecker accepts are used. So the greatest model of the
/// formula, with suitable values for the new variables, satisfies all the clauses.
class Breaking {
 public:
  /// `order` has no variable twice. Adds its clauses to `output`, which has the variables of `cnf`,
  /// and its work to `ticks`. All must outlive this.
  Breaking(const Cnf& cnf, LitSpan order, Cnf& output, Ticks& ticks);

  /// Returns false, and does nothing, unless it is a symmetry.
  bool add(const Renaming& renaming);
  /// Takes the first literal of the order that any symmetry so far has moved, and says that it is
  /// true if any in its orbit is.
  void add_orbit();

  /// The same for literals that the symmetries so far map to each other.
  Lit orbit_of(Lit lit);
  /// Its variable's place in the order. The others count as coming after all of those.
  std::uint32_t rank(Lit lit) const { return ranks_[lit.var()]; }

 private:
  void unite(Lit a, Lit b);
  void add_comparison(const std::vector<std::uint32_t>& moved);

  SymmetryChecker checker_;
  LitSpan order_;
  Cnf& output_;
  Ticks& ticks_;
  std::vector<std::uint32_t> ranks_;
  std::uint32_t first_moved_;
  /// Of the variables that the newest symmetry moves.
  LitMap<Lit> images_;
  /// Each orbit is a tree, and also a ring.
  LitMap<Lit> parents_;
  LitMap<Lit> next_in_orbit_;
};

}  // namespace clausal::symmetry
