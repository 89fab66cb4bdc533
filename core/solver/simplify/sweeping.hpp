#pragma once

#include "solver/simplify/neighbourhood.hpp"
#include "solver/simplify/pass.hpp"

namespace clausal {

/// SAT sweeping: in the neighbourhood of each variable, finds the literals that are true in every
/// model and the pairs that agree in every model. Unlike congruence closure, it merges parts of
/// circuits that are built differently.
///
/// Invariants:
/// - It adds only units and equivalences, and each step ends at the root, propagated.
/// - The literals of `constants_` have been true in each of the neighbourhood's models so far, and
///   those of a group have agreed in each.
class Sweeping : public Pass {
 public:
  /// What lasts from one pass to the next.
  struct Progress {
    Var next = 0;
    /// How often it has been through all variables. Each time, it reaches further.
    std::uint32_t laps = 0;
  };

  Sweeping(Formula& formula, Progress& progress, Ticks most_earned);

  bool step() override;
  void finish() override { neighbourhood_.leave(); }
  Ticks earned() const override;

 private:
  void start_at(Var member, std::uint32_t extra_reach);
  void test_constant();
  void test_pair();
  /// Whether the literals cannot all hold. If they can, their model splits the candidates.
  bool is_impossible(std::initializer_list<Lit> literals);
  void split_candidates();

  Formula& formula_;
  Progress& progress_;
  Ticks most_earned_;
  Equivalences equivalences_;
  Neighbourhood neighbourhood_;
  /// Variables that have just been merged, which often lets their neighbours merge too.
  std::vector<Var> promising_;
  Ticks merges_ = 0;

  std::vector<Lit> constants_;
  std::vector<std::vector<Lit>> groups_;
};

}  // namespace clausal
