#pragma once

#include <optional>

#include "cnf/random.hpp"
#include "solver/structure/walk_state.hpp"

namespace clausal {

/// Takes the flip that gains the most weight. Where none gains, the falsified clauses get heavier
/// until one does. It suits colouring, on whose plateaus a random walk gets lost.
///
/// Invariants:
/// - With Raise, `heavy_clauses_` has each clause that weighs more than 1, once.
/// - Between picks, all of `makes_` is 0.
class WeightedWalk {
 public:
  enum class Reweighing {
    /// PAWS: weights rise, and now and then all fall.
    Raise,
    /// DDFW: each takes weight from its heaviest satisfied neighbour.
    Transfer,
  };

  WeightedWalk(WalkState& state, std::uint64_t seed, Reweighing reweighing = Reweighing::Raise);

  /// Returns true once no clause is falsified.
  bool run(Ticks budget);

 private:
  std::optional<Lit> pick();
  void raise();
  void transfer_to(std::uint32_t clause);
  void check_if_due() const;

  WalkState& state_;
  Random random_;
  Reweighing reweighing_;
  /// While picking: the weight of the falsified clauses that a variable is in.
  std::vector<std::uint32_t> makes_;
  std::vector<Lit> candidates_;
  std::vector<std::uint32_t> heavy_clauses_;
  std::uint64_t raises_ = 0;
  Ticks ticks_ = 0;
};

}  // namespace clausal
