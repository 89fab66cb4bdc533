#pragma once

#include "solver/structure/engine.hpp"
#include "solver/structure/random_walk.hpp"

namespace clausal {

/// A walk from the assignment that makes everything false.
template <typename Walk>
class LocalSearchEngine : public Engine {
 public:
  template <typename... Settings>
  explicit LocalSearchEngine(const Cnf& cnf, Settings... settings)
      : cnf_(normalised(cnf)),
        state_(cnf_, Model(cnf.variable_count())),
        walk_(state_, settings...) {}

  Finding run(Ticks budget) override {
    return walk_.run(budget) ? Finding::sat(state_.best()) : Finding();
  }
  void add_stats(SolverStats& stats) const override { stats.flips += state_.flips(); }

 private:
  Cnf cnf_;
  WalkState state_;
  Walk walk_;
};

/// On random formulas with some structure, a walk finds a model soon or is stuck for long.
class RestartingWalk : public Engine {
 public:
  RestartingWalk(const Cnf& cnf, std::uint64_t seed)
      : cnf_(cnf), random_(seed), patience_(100 * Ticks{cnf.literals().size()}) {}

  Finding run(Ticks budget) override {
    if (!walk_ || spent_ > patience_) {
      if (walk_) walk_->add_stats(earlier_);
      walk_.emplace(cnf_, random_.next());
      patience_ += patience_ / 8;
      spent_ = 0;
    }
    spent_ += budget;
    return walk_->run(budget);
  }
  void add_stats(SolverStats& stats) const override {
    stats.add_work(earlier_);
    if (walk_) walk_->add_stats(stats);
  }

 private:
  const Cnf& cnf_;
  Random random_;
  Ticks patience_;
  Ticks spent_ = 0;
  SolverStats earlier_;
  std::optional<LocalSearchEngine<RandomWalk>> walk_;
};

}  // namespace clausal
