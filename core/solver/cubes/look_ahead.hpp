#pragma once

#include <optional>

#include "solver/cubes/preselection.hpp"

namespace clausal::cubes {

/// Chooses the branch at one node. It tries both values of each candidate, and takes the variable
/// for which both shorten the clauses most. A value that leads to a conflict fixes the other one,
/// and the candidates are then tried again.
///
/// Invariant: what it leaves on the trail follows from the clauses and the trail at restart(). A
/// node's work is within a fixed multiple of the formula's size, beside a constant.
class LookAhead {
 public:
  enum class Outcome { Working, Branch, Refuted, Satisfied };

  /// `counts` must outlive this.
  explicit LookAhead(ClauseCounts& counts);

  /// Begins at the node that the counts are at, which must have no conflict.
  void restart();
  /// Does a piece of the preselection, or looks at one variable.
  Outcome advance();
  /// After Branch: a free literal, on the side that is likelier to have a model.
  Lit branch() const { return *best_; }

 private:
  void begin_round();
  Outcome end_round();
  /// Returns false if neither value is possible.
  bool look_at(Var var);
  /// How much simpler the formula is with the literal. Nothing, if that leads to a conflict.
  std::optional<double> gain_of(Lit lit);
  double gain_in(std::uint32_t clause);

  ClauseCounts& counts_;
  Preselection preselection_;
  Ticks limit_ = 0;
  bool has_candidates_ = false;
  std::size_t next_candidate_ = 0;
  bool has_failed_literal_ = false;
  std::optional<Lit> best_;
  double best_merit_ = 0;
  /// The clauses that gain_of() has weighed, which a second false literal must not count again.
  std::vector<bool> is_weighed_;
  std::vector<std::uint32_t> weighed_;
};

}  // namespace clausal::cubes
