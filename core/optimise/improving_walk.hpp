#pragma once

#include "cnf/random.hpp"
#include "optimise/weighted_clauses.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// Local search for cheap models. It flips the variable that gains most, and where none gains, it
/// raises the penalties of the false clauses: the hard ones first, as in SATLike (Cai and Lei
/// 2020).
class ImprovingWalk {
 public:
  /// Both must outlive this, and `formula` must have weights.
  ImprovingWalk(const WeightedClauses& formula, const Occurrences& occurrences, std::uint64_t seed)
      : formula_(formula), occurrences_(occurrences), random_(seed) {}

  /// Walks for a short turn, and starts from `best` now and then. Returns true if model() costs
  /// less than `bound`, which is the cost of `best`. Its excuses are not settled.
  bool run(const Model& best, std::int64_t bound);
  const Model& model() const { return found_; }
  Ticks ticks() const { return ticks_; }
  std::uint64_t flips() const { return flips_; }

 private:
  /// A set of small numbers, in no order.
  class IndexSet {
   public:
    void reset(std::size_t size);
    void set(std::uint32_t index, bool is_member);
    const std::vector<std::uint32_t>& members() const { return members_; }

   private:
    std::vector<std::uint32_t> members_;
    /// One more than the place in `members_`, or 0.
    std::vector<std::uint32_t> places_;
  };
  struct ClauseState {
    std::int64_t penalty;
    std::uint32_t true_count;
    /// The exclusive or of the true literals' variables, which names the only one.
    Var true_variables;
  };

  bool is_hard(std::uint32_t clause) const {
    return formula_.weights[clause] == WeightedClauses::kHard;
  }
  std::int64_t step_of(std::uint32_t clause) const;
  void start_from(const Model& model);
  void add_gain(Var var, std::int64_t gain);
  void set_false(std::uint32_t clause, bool is_false);
  std::optional<Var> choose();
  void raise_penalties();
  void flip(Var var);

  const WeightedClauses& formula_;
  const Occurrences& occurrences_;
  Random random_;

  Model values_;
  std::vector<ClauseState> states_;
  std::vector<std::int64_t> gains_;
  std::vector<std::uint64_t> last_flips_;
  IndexSet gaining_;
  IndexSet false_hard_;
  IndexSet false_soft_;
  std::int64_t cost_ = 0;

  Model found_;
  /// The variables on which `values_` differs from it.
  IndexSet changed_;
  /// The cost of the best model that this walk has started from or found.
  std::int64_t known_ = -1;
  std::uint64_t flips_ = 0;
  std::uint64_t next_start_ = 0;
  Ticks ticks_ = 0;
};

}  // namespace clausal
