#pragma once

#include "cnf/model.hpp"
#include "cnf/random.hpp"
#include "solver/search/mode.hpp"
#include "solver/state/formula.hpp"

namespace clausal {

/// Which value a decision gives its variable.
///
/// Invariant: every variable has a saved phase. A target or best phase may be unset.
class Phases {
 public:
  Phases(Formula& formula, const SolverOptions& options);

  void grow();
  void save(Lit lit) { saved_[lit.var()] = phase_of(lit); }
  Lit choose(Var var, Mode mode) const;

  /// Remembers the trail below the conflict's level, if it is the longest one yet.
  void note_conflict();
  void forget_target();

  bool is_rephase_due(Mode mode) const;
  /// Moves the search to another part of the space. Only at the root.
  void rephase(Ticks searched);

 private:
  static Value phase_of(Lit lit) { return lit.is_positive() ? Value::True : Value::False; }
  void try_afresh();
  void return_to_best();
  void walk(Ticks budget);

  Formula& formula_;
  const SolverOptions& options_;
  Random random_;
  std::vector<Value> saved_;
  /// From the longest conflict-free trail since the last mode change, and since the last use.
  std::vector<Value> target_;
  std::vector<Value> best_;
  std::uint32_t target_size_ = 0;
  std::uint32_t best_size_ = 0;
  std::uint32_t fresh_tries_ = 0;
  std::uint64_t rephases_ = 0;
  std::uint64_t next_;
  Ticks searched_at_last_walk_ = 0;
};

}  // namespace clausal
