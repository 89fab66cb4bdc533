#pragma once

#include "solver/count/problem.hpp"
#include "solver/search/clause_tiers.hpp"
#include "solver/search/conflict_analysis.hpp"
#include "solver/search/restart_policy.hpp"
#include "solver/state/variable_heap.hpp"

namespace clausal::count {

/// The counter's clause learning. It assumes the splits that lead to the current component, and
/// searches only that component's variables, so a small one is cheap in a large formula.
///
/// Invariants:
/// - Literal i of the path is decided at level i + 1, which stays empty if it holds already.
/// - All of the path but its last literal has a model.
class PathSolver {
 public:
  explicit PathSolver(const Problem& problem);
  PathSolver(const PathSolver&) = delete;
  PathSolver& operator=(const PathSolver&) = delete;

  void push(Lit lit) { path_.push_back(lit); }
  void pop();
  /// The next run() is to find values for these too.
  void want(std::span<const Var> variables);
  /// Propagates the path, and searches the wanted variables, until ticks() reach `limit`. After Sat
  /// their values are in guesses(), and the trail has only what the path implies.
  Status run(Ticks limit);

  const Trail& trail() const { return formula_.trail; }
  /// For each literal: whether it is true in the last values found.
  const LitMap<std::uint8_t>& guesses() const { return guesses_; }
  /// About the number of recent conflicts in which the variable took part.
  float activity(Var var) const { return activities_[var] / bump_; }
  /// Makes the conflicts so far count for half.
  void fade();

  Ticks ticks() const { return formula_.ticks; }
  const SolverStats& stats() const { return formula_.stats; }

 private:
  Status step();
  void learn_from(Conflict conflict);
  std::optional<Var> next_wanted();
  void backtrack(std::size_t level);

  SolverOptions options_;
  VariableMap no_names_;
  Formula formula_{no_names_, nullptr};
  ConflictAnalysis analysis_{formula_, true};
  ClauseTiers tiers_{formula_, options_};
  RestartPolicy restarts_{options_};

  std::vector<Lit> path_;
  LitMap<std::uint8_t> guesses_;
  std::vector<Var> wanted_;
  std::vector<std::uint8_t> is_wanted_;
  /// Most searches meet no conflict, so `wanted_` is taken in order, and goes into the heap only at
  /// the first one.
  std::size_t cursor_ = 0;
  bool uses_heap_ = false;
  VariableHeap heap_;
  double increment_ = 1;
  std::vector<float> activities_;
  float bump_ = 1;
};

}  // namespace clausal::count
