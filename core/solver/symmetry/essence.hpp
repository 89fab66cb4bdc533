#pragma once

#include "cnf/occurrences.hpp"
#include "solver/stats.hpp"
#include "solver/structure/clause_set.hpp"

namespace clausal::symmetry {

/// A formula without the things that hide its symmetries. Clauses that were cut into pieces are
/// joined again. Then repeated clauses go, blocked ones, and those of shadows: a shadow is a
/// variable whose clauses only repeat some of another's.
///
/// Each stage decides from the formula as it was before that stage, so it treats symmetric parts
/// alike.
///
/// Invariant: each clause is normalised, and is the input's own or a checked resolvent. A
/// refutation of the essence thus refutes the input, but a model of it need not be one of the
/// input.
class Essence {
 public:
  /// Adds its work to `ticks`.
  Essence(const Cnf& input, Ticks& ticks);

  /// Does a short piece of work. Returns true when cnf() is complete.
  bool step();
  Cnf& cnf() { return essence_; }

 private:
  enum class Stage { Join, Blocked, Shadows, Copy, Done };

  void join(std::uint32_t first);
  bool is_blocked(LitSpan clause);
  bool is_shadow(Var var);
  bool repeats(Lit shadow, Lit original);

  const Cnf& input_;
  Ticks& ticks_;
  Stage stage_ = Stage::Join;
  std::uint32_t next_ = 0;
  /// In the input while joining, and in `joined_` afterwards.
  Occurrences occurrences_;
  std::vector<bool> is_joined_;
  ClauseSet joined_;
  std::vector<bool> is_blocked_;
  /// How many clauses that are not blocked have the variable.
  std::vector<std::uint32_t> uses_;
  std::vector<bool> is_shadow_;
  Cnf essence_;
  std::vector<std::uint32_t> pieces_;
  std::vector<Lit> clause_;
};

}  // namespace clausal::symmetry
