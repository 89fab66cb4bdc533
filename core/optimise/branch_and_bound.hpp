#pragma once

#include "optimise/bounded_assignment.hpp"

namespace clausal {

/// Tries all assignments, but for those that a bound rules out. On a small formula with many
/// clashes among its soft clauses, such as a random one or a largest cut, this beats cores by far.
class BranchAndBound {
 public:
  /// Both must outlive this, and `formula` must have weights.
  BranchAndBound(const WeightedClauses& formula, const Occurrences& occurrences)
      : assignment_(formula, occurrences) {}

  /// Whether it could finish at all.
  static bool suits(const WeightedClauses& formula);

  /// Searches for a short turn, below a bound that only falls. After Sat, model() is such a model,
  /// with its excuses not settled. Unsat means that there is none.
  Status run(std::int64_t bound);
  const Model& model() const { return model_; }
  Ticks ticks() const { return assignment_.ticks(); }
  /// Of the search tree, as if all branches were equally large.
  double fraction_done() const;

 private:
  struct Branch {
    Lit first;
    std::size_t assigned_before;
    bool is_on_second = false;
  };

  /// Returns false if no branch is left.
  bool go_to_next_branch();

  BoundedAssignment assignment_;
  std::vector<Branch> branches_;
  Model model_;
  bool is_exhausted_ = false;
};

}  // namespace clausal
