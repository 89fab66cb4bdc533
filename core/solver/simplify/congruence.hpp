#pragma once

#include <unordered_map>

#include "solver/simplify/gate_function.hpp"
#include "solver/simplify/pass.hpp"

namespace clausal {

/// Congruence closure: gates that compute the same function of equal inputs have equal outputs.
/// That merges two copies of a circuit from the inputs up, with no search.
///
/// Invariants:
/// - It adds only units and equivalences, and each step ends at the root, propagated.
/// - A gate whose function may have changed since it was last looked up is in the queue.
class Congruence : public Pass {
 public:
  explicit Congruence(Formula& formula);

  bool step() override;
  void finish() override {}
  Ticks earned() const override;

 private:
  void enqueue_users_of(Var var);
  void look_up(std::uint32_t gate);
  void equate(Lit a, Lit b);
  /// Makes `clause` follow by unit propagation, if it follows from the gates in `premises_`.
  void prove(std::initializer_list<Lit> clause);
  void prove_cases(std::vector<Lit>& clause, std::size_t depth);

  Formula& formula_;
  Gates gates_;
  Equivalences equivalences_;
  /// The gates of which a literal is an input, once all gates are found.
  std::optional<Occurrences> users_;
  std::vector<std::uint32_t> queue_;
  std::vector<bool> is_queued_;
  std::uint32_t seen_units_;
  /// By the hash that its function had then, which may be out of date.
  std::unordered_map<std::uint64_t, std::uint32_t> known_;
  GateFunction function_;
  GateFunction known_function_;
  Ticks successes_ = 0;

  std::vector<std::uint32_t> premises_;
  /// The literals to split on, and the steps that the proof needs only for a moment.
  std::vector<Lit> cases_;
  Cnf lemmas_;
};

}  // namespace clausal
