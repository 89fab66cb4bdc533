#pragma once

#include "solver/circuit/network.hpp"

namespace clausal {

/// The order in which a network's inputs get their values. The first few that are not probed take
/// all theirs at once, in the lanes of a register, and each other has a stage of the search.
struct InputOrder {
  static constexpr std::size_t kLaneInputs = 10;
  static constexpr std::size_t kMostInputs = 63;

  struct Input {
    std::uint32_t node;
    /// It completes a condition, which may leave it only one value in each lane.
    bool is_probed = false;
  };
  std::vector<Input> inputs;

  /// The last input changes most often, so it is the one that reaches the fewest nodes, and so on.
  static InputOrder by_reach(const Network& network);
  /// The other way round after the lanes. The low bits of a number reach the most nodes, so this
  /// counts upwards, and soon finds a model with small numbers.
  static InputOrder small_first(const Network& network);
  /// Completes conditions as soon as it can, so that they cut the search short. For a product,
  /// that goes through both factors from their lowest bits.
  static InputOrder by_conditions(const Network& network);
};

/// For each node, a bit for each input node that reaches it; none if no condition needs the node.
std::vector<std::uint64_t> input_supports(const Network& network);

}  // namespace clausal
