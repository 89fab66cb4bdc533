#pragma once

#include <deque>
#include <functional>
#include <memory>

#include "solver/options.hpp"
#include "solver/simplify/pass.hpp"
#include "solver/simplify/removed_clauses.hpp"
#include "solver/simplify/sweeping.hpp"

namespace clausal {

/// Schedules the simplifications. Each gets a share of the work that search has done since the
/// last round, so a formula that search finds easy pays almost nothing for them.
///
/// Invariant: between passes the formula is watched, at the root and propagated. After a round it
/// also has no garbage, and no clause with an assigned literal.
class Simplifier {
 public:
  Simplifier(Formula& formula, const SolverOptions& options);

  /// The number of conflicts at which the next round is due.
  std::uint64_t next_round() const { return next_round_; }
  /// For when a round is due. Returns whether it is the first, and the search has done too little.
  bool put_off_first_round(Ticks searched);
  /// Plans a round. Only at the root.
  void begin_round(Ticks searched);
  /// Makes the round that is due wait for the next conflict.
  void put_off_round() { next_round_ = formula_.stats.conflicts + 1; }
  bool in_round() const { return current_ || !planned_.empty(); }
  /// Goes on with the round until the formula's ticks reach `limit`.
  void run(Ticks limit);
  /// Ends the round early, so that the formula can be changed.
  void interrupt();

  RemovedClauses& removed() { return removed_; }
  const RemovedClauses& removed() const { return removed_; }

 private:
  /// For a pass that only some formulas repay. Each time that it finds nothing, it sits out one
  /// more round than the last time.
  class Backoff {
   public:
    /// Call once per round.
    bool is_due() { return waited_++ >= wait_; }
    void note(bool has_paid) {
      wait_ = has_paid ? wait_ / 2 : wait_ + 1;
      waited_ = 0;
    }

   private:
    std::uint32_t wait_ = 0;
    std::uint32_t waited_ = 0;
  };

  struct Plan {
    std::function<std::unique_ptr<Pass>()> start;
    Ticks budget = 0;
    Backoff* backoff = nullptr;
  };

  template <typename Kind, typename... Arguments>
  void plan(Ticks budget, Arguments... arguments);
  template <typename Kind, typename... Arguments>
  bool plan_if_due(Backoff& backoff, Ticks budget, Arguments... arguments);
  Ticks size() const { return formula_.clauses.all().size() + formula_.variable_count(); }
  void start_pass();
  void finish_pass();

  Formula& formula_;
  const SolverOptions& options_;
  RemovedClauses removed_;
  std::deque<Plan> planned_;
  std::unique_ptr<Pass> current_;
  Backoff* current_backoff_ = nullptr;
  Ticks pass_end_ = 0;
  std::uint64_t rounds_ = 0;
  std::uint64_t next_round_;
  Ticks searched_before_ = 0;
  std::uint32_t elimination_growth_ = 0;
  Sweeping::Progress sweep_progress_;
  Backoff congruence_backoff_;
  Backoff sweep_backoff_;
  Backoff factor_backoff_;
};

}  // namespace clausal
