#pragma once

#include "cnf/model.hpp"
#include "solver/circuit/program.hpp"

namespace clausal {

/// Runs a program through all values of its inputs, depth first, in 1,024 lanes at once. A stage
/// has two branches, with a value of its input for each lane. It needs only the first if no lane
/// stays alive with both values.
///
/// Invariant: the stages before the current one are computed for the present values of their
/// inputs, and every lane has failed in all branches that come before those.
class Machine {
 public:
  explicit Machine(Program program);

  /// About how many instructions a whole run takes, from some random paths. Only before run().
  double estimate_length();
  /// The nodes of the first few stages' inputs that have one value for all lanes.
  std::vector<std::uint32_t> early_inputs(std::size_t most) const;
  /// Starts afresh, with bit i of `values` as the only value of `inputs[i]`.
  void restrict_to(const std::vector<std::uint32_t>& inputs, std::uint32_t values);
  Status run(std::uint64_t instructions);
  std::uint64_t executed() const { return executed_; }
  /// After Sat: the value of each of the network's nodes up to the last input.
  Model input_values() const;

 private:
  /// SSE2, NEON and WebAssembly all have vectors of this size.
  using Vector = std::uint64_t __attribute__((vector_size(16)));
  static constexpr std::size_t kLanes = std::size_t{1} << InputOrder::kLaneInputs;
  static constexpr std::size_t kVectors = kLanes / 128;
  struct alignas(64) Register {
    Vector vectors[kVectors];
  };
  struct Branch {
    Register values;
    bool is_open;
  };

  /// Gives the stage's input its first values, and keeps the second for later.
  void enter(std::size_t stage);
  Register& input_of(std::size_t stage) { return registers_[program_.stages[stage].input.node]; }
  /// Returns whether a lane is still alive.
  bool execute(std::size_t stage);
  Vector vector_of(Lit signal, std::size_t index) const;
  bool is_true(Lit signal, std::size_t lane) const;

  Program program_;
  std::vector<Register> registers_;
  std::vector<Branch> second_branches_;
  /// By node.
  std::vector<Value> restrictions_;
  std::size_t stage_ = 0;
  std::uint64_t executed_ = 0;
};

}  // namespace clausal
