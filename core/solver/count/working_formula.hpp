#pragma once

#include "solver/count/problem.hpp"
#include "solver/stats.hpp"

namespace clausal::count {

/// A problem while it is being simplified. Every change keeps its count, times factor().
///
/// Invariants, unless it is refuted:
/// - A live clause is sorted, has two literals or more, and has no variable that is gone.
/// - The list of a literal has every live clause with it, and perhaps some dead ones.
/// - Only assume() assigns, and undo() must come before any change.
class WorkingFormula {
 public:
  using Id = std::uint32_t;
  using Literals = std::vector<Lit>;

  explicit WorkingFormula(Problem problem);

  Ticks ticks = 0;

  Var variable_count() const { return static_cast<Var>(roles_.size()); }
  Id clause_count() const { return static_cast<Id>(clauses_.size()); }
  /// Empty if it is dead.
  const Literals& operator[](Id id) const { return clauses_[id]; }
  /// The live ones.
  const std::vector<Id>& clauses_with(Lit lit);
  bool occurs(Var var);
  Role role(Var var) const { return roles_[var]; }
  bool has_weights(Var var) const { return weights_.contains(Lit::positive(var)); }
  /// It has been fixed, merged or resolved away.
  bool is_gone(Var var) const { return is_gone_[var]; }
  bool is_refuted() const { return is_refuted_; }
  const Model& hint() const { return hint_; }
  /// The live clauses.
  Cnf cnf() const;

  /// Adds a normalised clause that follows, or that takes the place of removed ones.
  void add(Literals clause);
  void remove(Id id);
  /// Removes a clause that follows from the others, but keeps it for propagation.
  void demote(Id id);
  /// For two literals that are equal in every model.
  void merge(Lit a, Lit b);
  /// For a hidden variable that the counted ones determine.
  void promote(Var var) { roles_[var] = Role::Counted; }
  /// For a variable that has been resolved away.
  void forget(Var var);

  Value value(Lit lit) const { return values_[lit]; }
  /// Propagates without the clause `skipped`. Returns false on a conflict.
  bool assume(Lit lit, std::optional<Id> skipped = {});
  LitSpan assumed() const { return trail_; }
  void undo();

  Problem take_problem();
  Natural factor() const { return Natural::product_of(factors_); }
  /// Adds the shares of the variables that are gone to those of the others.
  void complete(std::vector<Share>& shares) const;

 private:
  void store(Literals clause);
  void fix_pending();

  std::vector<Literals> clauses_;
  LitMap<std::vector<Id>> lists_;
  std::vector<Role> roles_;
  Weights weights_;
  Model hint_;
  Cnf demoted_;
  std::vector<bool> is_gone_;
  bool is_refuted_ = false;

  LitMap<Value> values_;
  Literals trail_;

  Literals pending_;
  std::vector<Natural> factors_;
  /// In order: a literal that is gone, and the one that it equals, or none if it is true.
  std::vector<std::pair<Lit, std::optional<Lit>>> history_;
};

}  // namespace clausal::count
