#pragma once

#include "proof/cardinality_checker.hpp"
#include "solver/structure/modular_sum.hpp"
#include "solver/structure/scout.hpp"
#include "solver/structure/simplex.hpp"

namespace clausal {

/// Adds up the formula's cardinality constraints: the exact ones modulo small primes, and then all
/// of them over the rationals. A sum may be a contradiction. Or it may leave no room to spare, so
/// that its constraints are tight: they hold with equality. If most are, a search gets clauses that
/// say so.
///
/// Invariant: CardinalityChecker has confirmed each constraint that is marked as tight.
class CardinalitySums : public Scout {
 public:
  CardinalitySums(const Cnf& cnf, const SolverOptions& options);

 private:
  Finding step() override;
  Finding recognise();
  Finding add_modulo_primes();
  Finding use_conflict();
  Finding search_if_tight();
  void add_exactness(LitSpan literals, std::size_t count);

  Ticks patience_;
  std::optional<CardinalityFinder> finder_;
  std::vector<CardinalityConstraint> constraints_;
  std::size_t primes_tried_ = 0;
  std::optional<ModularSum> modular_sum_;
  std::optional<Simplex> simplex_;
  std::optional<CardinalityChecker> checker_;
  std::vector<bool> is_tight_;
};

}  // namespace clausal
