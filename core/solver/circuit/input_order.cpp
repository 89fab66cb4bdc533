#include "solver/circuit/input_order.hpp"

#include <algorithm>
#include <bit>
#include <cassert>

namespace clausal {
namespace {

using InputSet = std::uint64_t;

InputSet only_input(std::size_t node) { return InputSet{1} << node; }

}  // namespace

std::vector<InputSet> input_supports(const Network& network) {
  assert(network.input_count() <= InputOrder::kMostInputs);
  const auto& nodes = network.nodes();
  const std::size_t first_gate = 1 + network.input_count();
  std::vector<bool> is_needed(nodes.size());
  for (const Lit condition : network.conditions()) is_needed[condition.var()] = true;
  for (std::size_t node = nodes.size(); node-- > first_gate;) {
    if (!is_needed[node]) continue;
    for (const Lit operand : nodes[node]) is_needed[operand.var()] = true;
  }
  std::vector<InputSet> supports(nodes.size());
  for (std::size_t node = 1; node < first_gate; ++node) supports[node] = only_input(node);
  for (std::size_t node = first_gate; node < nodes.size(); ++node) {
    if (!is_needed[node]) continue;
    for (const Lit operand : nodes[node]) supports[node] |= supports[operand.var()];
  }
  return supports;
}

InputOrder InputOrder::by_reach(const Network& network) {
  std::vector<InputSet> unreached = input_supports(network);
  const std::size_t count = network.input_count();
  InputOrder order;
  for (InputSet placed = 0; order.inputs.size() < count;) {
    std::size_t fewest = ~std::size_t{0};
    std::uint32_t chosen = 0;
    for (std::uint32_t input = 1; input <= count; ++input) {
      if ((placed & only_input(input)) != 0) continue;
      std::size_t reached = 0;
      for (const InputSet support : unreached) reached += support >> input & 1;
      if (reached < fewest) chosen = input;
      fewest = std::min(fewest, reached);
    }
    placed |= only_input(chosen);
    std::erase_if(unreached, [&](InputSet support) { return (support & placed) != 0; });
    order.inputs.insert(order.inputs.begin(), {chosen});
  }
  return order;
}

InputOrder InputOrder::small_first(const Network& network) {
  InputOrder order = by_reach(network);
  if (order.inputs.size() > kLaneInputs)
    std::reverse(order.inputs.begin() + kLaneInputs, order.inputs.end());
  return order;
}

InputOrder InputOrder::by_conditions(const Network& network) {
  const std::vector<InputSet> supports = input_supports(network);
  InputOrder order;
  for (InputSet left = 2 * (only_input(network.input_count()) - 1); left != 0;) {
    InputSet nearest = left;
    for (const Lit condition : network.conditions()) {
      const InputSet missing = supports[condition.var()] & left;
      if (missing != 0 && std::popcount(missing) < std::popcount(nearest)) nearest = missing;
    }
    for (left &= ~nearest; nearest != 0;) {
      const auto node = static_cast<std::uint32_t>(std::countr_zero(nearest));
      nearest &= nearest - 1;
      order.inputs.push_back({node, nearest == 0 && left != 0});
    }
  }
  return order;
}

}  // namespace clausal
