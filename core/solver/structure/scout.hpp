#pragma once

#include <memory>

#include "solver/structure/cdcl_engine.hpp"

namespace clausal {

/// An engine for a structure that few formulas have. It looks for that in small steps on a small
/// share of the work, asks for more once it has found some, and may end in a search of its own.
/// That search neither hands out clauses nor takes any in.
///
/// Invariant: a step that overruns its turn is paid for by the turns after it.
class Scout : public Engine {
 public:
  Finding run(Ticks budget) final;
  WorkShare earned_share() const final { return share_; }
  void add_stats(SolverStats& stats) const final;

 protected:
  Scout(const Cnf& cnf, const SolverOptions& options) : input(cnf), settings(options) {}

  /// Does a short piece of work, and adds it to `ticks`.
  virtual Finding step() = 0;
  /// What the engine makes of each turn of its search.
  virtual Finding judge(Finding found) { return found; }

  void ask_for(WorkShare share) { share_ = share; }
  /// From now on the turns go to a search on `searched`.
  void start_search();

  const Cnf& input;
  const SolverOptions settings;
  Ticks ticks = 0;
  Cnf searched;

 private:
  Ticks granted_ = 0;
  WorkShare share_ = 0;
  std::unique_ptr<CdclEngine> search_;
};

}  // namespace clausal
