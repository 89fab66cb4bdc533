#pragma once

#include "solver/circuit/input_order.hpp"

namespace clausal {

/// A network laid out in stages. The first holds what the inputs in the lanes decide alone, and
/// each other the nodes that must be computed again when its input changes.
///
/// Invariants:
/// - Register 0 is false, and an input's register has the number of its node.
/// - A register that a later stage reads is written by one instruction only.
struct Program {
  /// result = (a ∧ b) ⊕ c, where a and b are literals over the registers.
  struct Instruction {
    Lit a;
    Lit b;
    std::uint32_t c;
    std::uint32_t result;
  };
  struct Stage {
    InputOrder::Input input;
    std::vector<Instruction> instructions;
    /// The lanes in which the conditions hold, up to this stage.
    Lit alive;
  };

  Program(const Network& network, const InputOrder& order);

  std::vector<std::uint32_t> lane_inputs;
  std::vector<Stage> stages;
  std::uint32_t register_count;
};

}  // namespace clausal
