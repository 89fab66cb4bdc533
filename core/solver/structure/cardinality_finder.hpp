#pragma once

#include "cnf/occurrences.hpp"
#include "solver/structure/clause_set.hpp"
#include "solver/structure/exclusions.hpp"

namespace clausal {

/// From `least` to `most` of the literals are true.
struct CardinalityConstraint {
  /// Normalised, and the first is positive.
  std::vector<Lit> literals;
  std::uint32_t least = 0;
  std::uint32_t most = 0;
};

/// Rewrites a formula as cardinality constraints. It finds at-most-one groups along chains of
/// binary clauses, at-least-k constraints in the binomial encoding, and groups of which one has a
/// true literal whenever the other has. Every other clause is a constraint of its own.
///
/// Invariants:
/// - Unit propagation on the formula refutes each assignment of a constraint's literals that
///   violates it.
/// - No two constraints have the same literals.
class CardinalityFinder {
 public:
  /// `cnf` must have no empty clause. Adds its work to `ticks`.
  CardinalityFinder(const Cnf& cnf, Ticks& ticks);

  /// Does a short piece of work. Returns true when constraints() is complete.
  bool step();
  std::vector<CardinalityConstraint>& constraints() { return constraints_; }
  /// Whether the variable is in a long clause. The others are taken for the
  /// helpers of an encoding.
  bool is_primary(Var var) const { return is_primary_[var]; }

 private:
  enum class Stage { Load, Clauses, Groups, Links, Rest, Done };

  std::size_t stage_size() const;
  /// A step that has gone on too long finds nothing more.
  bool is_overdue() const { return ticks_ > end_of_step_; }
  void load(LitSpan given);
  void widen(std::uint32_t index);
  bool has_all_subsets(LitSpan members, Lit newcomer, std::size_t length);
  bool excludes(Lit a, Lit b);
  void cover_exclusions(Lit lit);
  void grow_group(Lit first, Lit second);
  void add_group(std::vector<Lit> group);
  void link_group(std::uint32_t group);
  bool leads_into(std::uint32_t clause, Lit source, LitSpan group);
  void link(LitSpan sources, LitSpan targets);
  void add_at_least(std::vector<Lit> literals, std::size_t count);

  const Cnf& input_;
  Ticks& ticks_;
  Ticks end_of_step_ = 0;
  Stage stage_ = Stage::Load;
  std::uint32_t next_ = 0;
  ClauseSet clauses_;
  std::optional<Occurrences> occurrences_;
  std::optional<Exclusions> exclusions_;
  std::vector<bool> is_primary_;
  /// Clauses that are part of a constraint already.
  std::vector<bool> is_absorbed_;
  Cnf groups_;
  LitMap<std::vector<std::uint32_t>> groups_with_;
  /// The last literal that was found to share a group with this one, as its code plus 1.
  LitMap<std::uint32_t> grouped_with_;
  /// The literals of `constraints_`, to look them up.
  ClauseSet scopes_;
  std::vector<CardinalityConstraint> constraints_;
  std::vector<Lit> clause_;
};

}  // namespace clausal
