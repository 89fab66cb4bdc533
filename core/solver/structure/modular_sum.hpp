#pragma once

#include "proof/algebraic_certificate.hpp"
#include "solver/structure/cardinality_finder.hpp"

namespace clausal {

/// Looks for factors with which the exact constraints add up to 0 = 1 modulo a prime. The factors
/// are the unknowns of a sparse linear system. It has an equation for each variable, which must
/// cancel, and one that makes the sum of the counts equal to a last unknown, which must be 1.
///
/// Invariants:
/// - An equation's terms are in increasing order of their unknowns, and none is 0.
/// - An unknown's pivot is empty, or starts with that unknown.
class ModularSum {
 public:
  /// `constraints` must outlive this. Adds its work to `ticks`.
  ModularSum(const std::vector<CardinalityConstraint>& constraints, Var variables,
             std::uint32_t prime, Ticks& ticks);

  /// Does a short piece of work. Returns true when refutation() is final.
  bool step();
  std::optional<CardinalityCertificate> refutation() const;

 private:
  struct Term {
    std::uint32_t unknown;
    std::uint32_t coefficient;
  };
  using Equation = std::vector<Term>;

  /// What `coefficient` must be multiplied by to cancel `other`.
  std::uint32_t cancelling_factor(std::uint32_t coefficient, std::uint32_t other) const;

  const std::vector<CardinalityConstraint>& constraints_;
  std::uint32_t prime_;
  Ticks& ticks_;
  /// Those that are not pivots yet. The last is being reduced.
  std::vector<Equation> equations_;
  std::vector<Equation> pivots_;
  Equation merged_;
};

}  // namespace clausal
