#pragma once

#include "solver/structure/scout.hpp"
#include "solver/symmetry/essence.hpp"
#include "solver/symmetry/generator_search.hpp"

namespace clausal {

/// Finds the symmetries of the formula's essence, and searches that with clauses that break them.
/// Its share of the work grows with how much symmetry there is.
class SymmetryEngine : public Scout {
 public:
  SymmetryEngine(const Cnf& cnf, const SolverOptions& options);

 private:
  Finding step() override;
  Finding judge(Finding found) override;
  /// Asks for the share that the base is worth. Returns false if that is none.
  bool is_worthwhile();

  Ticks patience_;
  std::optional<symmetry::Essence> reduction_;
  Cnf essence_;
  std::optional<symmetry::Base> base_;
  std::optional<symmetry::Breaking> breaking_;
  std::optional<symmetry::GeneratorSearch> generators_;
  /// The search has had the input added, to mend a model of the essence.
  bool is_mending_ = false;
};

}  // namespace clausal
