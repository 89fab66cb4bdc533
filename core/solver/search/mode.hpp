#pragma once

#include "solver/options.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// Focused search restarts often and follows the latest conflicts, which suits refutations.
/// Stable search holds its course, which suits finding models.
enum class Mode { Focused, Stable };

/// Gives the two modes equal work, in turns that grow longer.
class ModeSchedule {
 public:
  explicit ModeSchedule(const SolverOptions& options)
      : enabled_(options.stable && !options.is_steady),
        turn_(options.is_steady ? 1 : 0),
        first_turn_conflicts_(options.interval(1000)) {}

  Mode mode() const { return turn_ % 2 == 0 ? Mode::Focused : Mode::Stable; }

  bool is_due(std::uint64_t conflicts, Ticks searched) const {
    if (!enabled_) return false;
    return turn_ == 0 ? conflicts >= first_turn_conflicts_ : searched >= turn_end_;
  }

  void next_turn(Ticks searched) {
    if (turn_++ == 0) unit_ = searched;
    const std::uint64_t round = turn_ / 2 + 1;
    turn_end_ = searched + unit_ * round * round;
  }

 private:
  bool enabled_;
  std::uint64_t turn_;
  std::uint64_t first_turn_conflicts_;
  /// The first turn's work, which measures how heavy this formula's conflicts are.
  Ticks unit_ = 0;
  Ticks turn_end_ = 0;
};

}  // namespace clausal
