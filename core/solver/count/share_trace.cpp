#include "solver/count/share_trace.hpp"

namespace clausal::count {

std::uint32_t ShareTrace::close(std::size_t first, std::size_t second, const Natural& first_count,
                                const Natural& second_count) {
  if (first == open_.size()) return kNoNode;
  Natural count = first_count;
  count += second_count;
  const auto middle = static_cast<std::uint32_t>(items_.size() + second - first);
  items_.insert(items_.end(), open_.begin() + static_cast<std::ptrdiff_t>(first), open_.end());
  open_.resize(first);
  nodes_.push_back({{middle, static_cast<std::uint32_t>(items_.size())},
                    {first_count.share_of(count), second_count.share_of(count)}});
  return static_cast<std::uint32_t>(nodes_.size() - 1);
}

std::vector<Share> ShareTrace::shares(const Problem& problem) const {
  std::vector<Share> shares(problem.cnf.variable_count());
  // For each node, the share of all models that pass through it. Parts come before their wholes.
  std::vector<double> flows(nodes_.size());
  if (!flows.empty()) flows.back() = 1;
  for (std::size_t node = nodes_.size(); node-- > 0;) {
    const auto& [ends, fractions] = nodes_[node];
    for (std::size_t at = node == 0 ? 0 : nodes_[node - 1].ends[1]; at < ends[1]; ++at) {
      const double flow = flows[node] * fractions[at < ends[0] ? 0 : 1];
      const Item item = items_[at];
      if (item.kind == Kind::Part) {
        flows[item.value] += flow;
        continue;
      }
      const Lit lit = Lit::from_code(item.value);
      const Var var = item.kind == Kind::Free ? item.value : lit.var();
      const Share here = item.kind == Kind::Free ? share_of_free(var, problem.weights)
                         : lit.is_positive()     ? Share{1, true, false}
                                                 : Share{0, false, true};
      shares[var].when_true += flow * here.when_true;
      shares[var].can_be_true |= here.can_be_true;
      shares[var].can_be_false |= here.can_be_false;
    }
  }
  return shares;
}

Share share_of_free(Var var, const Weights& weights) {
  const auto positive = weights.find(Lit::positive(var));
  if (positive == weights.end()) return {0.5, true, true};
  Natural both = positive->second;
  both += weights.at(Lit::negative(var));
  return {positive->second.share_of(both), true, true};
}

}  // namespace clausal::count
