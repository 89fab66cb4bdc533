#include "solver/circuit/program.hpp"

#include <algorithm>

namespace clausal {
namespace {

/// The nodes that are needed, by stage, with a chain of ANDs over the conditions at each one's end.
struct StagedNodes {
  StagedNodes(const Network& network, const std::vector<Program::Stage>& stages)
      : nodes(network.nodes()), stage_of(nodes.size()), members(stages.size()) {
    for (std::size_t stage = 1; stage < stages.size(); ++stage)
      stage_of[stages[stage].input.node] = stage;
    const std::vector<std::uint64_t> supports = input_supports(network);
    for (Var node = 1 + network.input_count(); node < nodes.size(); ++node) {
      if (supports[node] == 0) continue;
      for (const Lit operand : nodes[node])
        stage_of[node] = std::max(stage_of[node], stage_of[operand.var()]);
      members[stage_of[node]].push_back(node);
    }
    Lit chain = ~Network::kFalse;
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
      for (const Lit condition : network.conditions()) {
        if (stage_of[condition.var()] != stage) continue;
        members[stage].push_back(static_cast<Var>(nodes.size()));
        nodes.push_back({chain, condition, Network::kFalse});
        stage_of.push_back(stage);
        chain = Lit::positive(members[stage].back());
      }
      alive.push_back(chain);
    }
  }

  std::vector<Network::Operands> nodes;
  std::vector<std::size_t> stage_of;
  std::vector<std::vector<Var>> members;
  std::vector<Lit> alive;
};

/// Gives the nodes registers. One that only its own stage reads is used again, to stay in the
/// cache.
class RegisterFile {
 public:
  RegisterFile(const StagedNodes& staged, std::uint32_t& count)
      : registers_(staged.nodes.size()), last_readers_(count, kLasting), count_(count) {
    for (std::uint32_t node = 0; node < count; ++node) registers_[node] = node;
    last_readers_.resize(staged.nodes.size());
    for (const Lit alive : staged.alive) last_readers_[alive.var()] = kLasting;
    for (const std::vector<Var>& members : staged.members) {
      for (const Var node : members) {
        for (const Lit operand : staged.nodes[node]) {
          const bool is_near = staged.stage_of[operand.var()] == staged.stage_of[node];
          Var& reader = last_readers_[operand.var()];
          reader = is_near ? std::max(reader, node) : kLasting;
        }
      }
    }
  }

  Lit operator[](Lit signal) const {
    return Lit::of(registers_[signal.var()], signal.is_positive());
  }

  Program::Instruction instruction_for(Var node, const Network::Operands& operands) {
    if (last_readers_[node] == kLasting || free_.empty()) free_.push_back(count_++);
    registers_[node] = free_.back();
    free_.pop_back();
    for (const Lit operand : operands) {
      if (last_readers_[operand.var()] != node) continue;
      last_readers_[operand.var()] = 0;  // It may stand here twice.
      free_.push_back(registers_[operand.var()]);
    }
    return {(*this)[operands[0]], (*this)[operands[1]], registers_[operands[2].var()],
            registers_[node]};
  }

 private:
  static constexpr Var kLasting = ~Var{0};

  std::vector<std::uint32_t> registers_;
  std::vector<Var> last_readers_;
  std::vector<std::uint32_t> free_;
  std::uint32_t& count_;
};

}  // namespace

Program::Program(const Network& network, const InputOrder& order)
    : stages(1), register_count(static_cast<std::uint32_t>(1 + order.inputs.size())) {
  for (const InputOrder::Input input : order.inputs) {
    if (lane_inputs.size() < InputOrder::kLaneInputs && !input.is_probed) {
      lane_inputs.push_back(input.node);
    } else {
      stages.emplace_back().input = input;
    }
  }
  const StagedNodes staged(network, stages);
  RegisterFile registers(staged, register_count);
  for (std::size_t stage = 0; stage < stages.size(); ++stage) {
    for (const Var node : staged.members[stage])
      stages[stage].instructions.push_back(registers.instruction_for(node, staged.nodes[node]));
    stages[stage].alive = registers[staged.alive[stage]];
  }
}

}  // namespace clausal
