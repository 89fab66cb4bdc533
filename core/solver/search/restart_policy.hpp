#pragma once

#include <algorithm>

#include "solver/search/mode.hpp"

namespace clausal {

/// An exponential moving average that is a plain mean until its window has filled.
class MovingAverage {
 public:
  explicit MovingAverage(double window) : window_(window) {}

  void add(double sample) {
    samples_ = std::min(samples_ + 1, window_);
    value_ += (sample - value_) / samples_;
  }
  double value() const { return value_; }

 private:
  double window_;
  double samples_ = 0;
  double value_ = 0;
};

/// Focused: restart when recent clauses are worse than usual. Stable: by the Luby sequence.
class RestartPolicy {
 public:
  explicit RestartPolicy(const SolverOptions& options)
      : luby_unit_(options.interval(options.is_steady ? kSteadyLubyUnit : kLubyUnit)) {}

  void learned(Mode mode, std::uint32_t glue) {
    ++conflicts_;
    recent_glue_.add(glue);
    if (mode == Mode::Focused) usual_glue_.add(glue);
  }

  bool is_due(Mode mode) const {
    if (mode == Mode::Stable) return conflicts_ >= luby_unit_ * luby_value_;
    return conflicts_ >= kFewestConflicts && recent_glue_.value() > kMargin * usual_glue_.value();
  }

  void restarted(Mode mode) {
    conflicts_ = 0;
    if (mode == Mode::Focused) return;
    // Knuth's reluctant doubling: 1 1 2 1 1 2 4 ...
    const bool run_ends = (luby_run_ & (~luby_run_ + 1)) == luby_value_;
    luby_value_ = run_ends ? 1 : 2 * luby_value_;
    luby_run_ += run_ends ? 1 : 0;
  }

  void mode_changed() {
    conflicts_ = 0;
    luby_run_ = luby_value_ = 1;
  }

  double recent_glue() const { return recent_glue_.value(); }

 private:
  static constexpr std::uint64_t kFewestConflicts = 2;
  static constexpr std::uint64_t kLubyUnit = 200;
  static constexpr std::uint64_t kSteadyLubyUnit = 1000;
  static constexpr double kMargin = 1.1;

  std::uint64_t conflicts_ = 0;
  MovingAverage recent_glue_{33};
  MovingAverage usual_glue_{100'000};
  std::uint64_t luby_unit_;
  std::uint64_t luby_run_ = 1;
  std::uint64_t luby_value_ = 1;
};

}  // namespace clausal
