#pragma once

#include "solver/search/clause_minimiser.hpp"
#include "solver/state/formula.hpp"

namespace clausal {

/// Learns the first-UIP clause of a conflict.
///
/// Invariants:
/// - The clause is false, and has no variable twice and none of the root.
/// - Its first literal is the only one of the conflict's level, and no other is of a higher level
///   than its second.
/// - It follows from the formula: each chain of reasons from a decision to the conflict passes
///   through one of its variables.
/// - Between calls, no variable is marked as seen.
class ConflictAnalysis {
 public:
  ConflictAnalysis(Formula& formula, bool shrink)
      : formula_(formula), minimiser_(formula, shrink) {}

  void grow();
  /// The conflict must be above the root. Fills clause(), glue() and involved().
  void analyse(Conflict conflict);

  /// First the one literal of the conflict's level, then one of the next highest level.
  LitSpan clause() const { return clause_; }
  /// The number of levels in the clause, less the conflict's.
  std::uint32_t glue() const { return glue_; }
  /// From now on, the levels up to this one add no glue.
  void discount_levels(std::uint32_t level) { discounted_ = level; }
  /// The variables that took part, for the decision order to reward.
  std::vector<Var>& involved() { return involved_; }

  /// The decisions from which the true literal `implied` follows.
  std::vector<Lit> decisions_behind(Lit implied);

 private:
  void resolve_to_first_uip(Conflict conflict);
  void note_use(Reason reason);
  /// Returns false if the variable is fixed or involved already.
  bool involve(Var var);
  void involve_reasons_of_clause();
  std::uint32_t count_glue(LitSpan literals);
  void check(Conflict conflict) const;

  Formula& formula_;
  ClauseMinimiser minimiser_;
  std::vector<Lit> clause_;
  std::uint32_t glue_ = 0;
  std::uint32_t discounted_ = 0;
  std::vector<Var> involved_;
  enum class Seen : std::uint8_t { No, Yes };
  std::vector<Seen> seen_;
  std::vector<std::uint64_t> level_stamps_;
  std::uint64_t stamp_ = 0;
};

}  // namespace clausal
