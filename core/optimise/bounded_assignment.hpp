#pragma once

#include "optimise/weighted_clauses.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// A partial assignment to weighted clauses, and a bound on what its completions cost. Unit
/// propagation, tried on soft clauses as if they were hard, finds sets of clauses that cannot all
/// hold. Each set adds its least weight to the bound, and its clauses give up that much (Li, Manyà
/// and Planes 2006).
class BoundedAssignment {
 public:
  /// Both must outlive this, and `formula` must have weights.
  BoundedAssignment(const WeightedClauses& formula, const Occurrences& occurrences);

  void assign(Lit lit);
  void undo_to(std::size_t size);
  std::size_t size() const { return trail_.size(); }
  /// Variables that have no value are false.
  Model model() const;

  struct Outlook {
    /// Some completion may cost less than the bound.
    bool is_hopeful;
    /// Then, the literal to try first. There is none if no clause is open.
    std::optional<Lit> split = {};
  };
  /// Also assigns what every completion below `bound` must have.
  Outlook look_ahead(std::int64_t bound);
  Ticks ticks() const { return ticks_; }

 private:
  using Id = std::uint32_t;
  static constexpr Id kNoClause = UINT32_MAX;
  /// What a true literal adds to a clause's count of literals that are not false.
  static constexpr std::int32_t kSatisfied = 1 << 15;

  std::int64_t survey();
  std::optional<Lit> best_split() const;
  void spend_on_units();
  void spend_on_failed_literals();
  std::optional<Lit> open_literal(Id clause) const;
  Id try_out(Lit lit, Id reason);
  void take_back(std::size_t size);
  std::int64_t blame(Id conflict);
  void spend();

  const WeightedClauses& formula_;
  const Occurrences& occurrences_;
  std::vector<Var> variables_;
  LitMap<Value> values_;
  std::vector<Lit> trail_;
  /// For each clause, its literals that are not false, and kSatisfied for each true one in
  /// `trail_`.
  std::vector<std::int32_t> counts_;
  /// For each clause, its say in the choice of a split.
  std::vector<float> score_weights_;
  Ticks ticks_ = 0;

  // The state of one look ahead.
  /// What may still be added before the bound is reached.
  std::int64_t room_ = 0;
  std::vector<std::int64_t> weights_left_;
  std::vector<Id> units_;
  LitMap<float> scores_;
  std::vector<Lit> tried_;
  std::vector<Id> reasons_;
  std::vector<Id> queue_;
  std::vector<Id> blamed_;
  std::vector<std::uint64_t> blame_marks_;
  std::uint64_t blame_mark_ = 0;
  LitMap<std::uint32_t> safe_marks_;
  std::uint32_t safe_mark_ = 0;
  std::vector<Lit> forced_;
};

}  // namespace clausal
