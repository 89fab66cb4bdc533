#pragma once

#include "solver/state/formula.hpp"
#include "solver/state/variable_heap.hpp"

namespace clausal {

/// The input's clauses by literal, for the time that the formula is unwatched. It also ranks the
/// variables for elimination, because every change to a clause passes through here.
///
/// Invariants:
/// - A clause that is neither learned nor garbage stands once in the list of each of its literals,
///   and its signature is up to date.
/// - Lists may hold garbage too, until live() is asked for them. Counts leave it out.
/// - After propagate_units(), all the literals of those clauses are open.
class OccurrenceLists {
 public:
  /// Unwatches the formula.
  explicit OccurrenceLists(Formula& formula);

  /// Takes in the formula's new variables.
  void grow();

  std::uint32_t count(Lit lit) const { return counts_[lit]; }
  const std::vector<ClauseRef>& operator[](Lit lit) const { return lists_[lit]; }
  const std::vector<ClauseRef>& live(Lit lit);

  /// Writes a clause to the proof and adds it. Units that are still to be applied may occur in it.
  void derive(LitSpan literals);
  void discard(Clause& clause);
  void remove_literal(ClauseRef ref, Lit lit);
  /// Applies the units that the calls above have found.
  void propagate_units();

  /// A clause that is new or has shrunk, and so may subsume others.
  std::optional<ClauseRef> take_changed_clause();
  /// The touched variable that looks cheapest to eliminate.
  std::optional<Var> take_cheapest_variable();

  /// A bit for each variable, modulo 32. A subset's signature is a subset of the signature.
  static std::uint32_t signature(const Clause& clause) { return clause.scratch; }

  void check_if_due() const;

 private:
  void connect(ClauseRef ref);
  void rank(Var var);
  /// For assertions: whether propagate_units() has dealt with its variable.
  bool is_applied(Lit lit) const;

  Formula& formula_;
  LitMap<std::vector<ClauseRef>> lists_;
  LitMap<std::uint32_t> counts_;
  VariableHeap cheapest_;
  std::vector<ClauseRef> changed_;
  std::uint32_t applied_units_;
  std::vector<Lit> scratch_;
};

}  // namespace clausal
