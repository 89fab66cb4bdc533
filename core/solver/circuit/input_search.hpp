#pragma once

#include "solver/circuit/closure.hpp"

namespace clausal {

/// Looks for few variables from which all others can be computed. It takes variables in some order
/// until they are enough, and then drops those that the rest compute.
///
/// That may find fewer than the circuit's own inputs: where a product is given, each bit of one
/// factor follows from the bits of the other.
class InputSearch {
 public:
  InputSearch(Closure& closure, Var variables, std::size_t most)
      : closure_(closure), variables_(variables), most_(most) {}

  /// Costs about one pass over the formula. Returns false when it has finished.
  bool step();
  /// The fewest so far, if any. Each is unknown to the closure after those before it.
  const std::vector<Var>& best() const { return best_; }

 private:
  /// Returns false if there is no other order worth trying.
  bool begin_attempt();
  /// Takes what it needs of the candidates, in order. Empty if they are not enough.
  std::vector<Var> take_needed(const std::vector<Var>& candidates, std::size_t most);

  Closure& closure_;
  Var variables_;
  /// How many inputs would be better than the best so far.
  std::size_t most_;
  int attempts_ = 0;
  std::vector<Var> inputs_;
  /// The inputs before this one are still to be tried without.
  std::size_t untried_ = 0;
  std::vector<Var> best_;
};

}  // namespace clausal
