#include "cnf/soft_clauses.hpp"

#include <algorithm>

namespace clausal {

Integer SoftClauses::weight(std::size_t index) const {
  // An Integer starts from 63 bits at most.
  const Integer half = static_cast<std::int64_t>(weights[index] / 2);
  return half + half + static_cast<std::int64_t>(weights[index] % 2);
}

std::vector<std::uint32_t> SoftClauses::falsified_by(const Model& model) const {
  std::vector<std::uint32_t> indices;
  for (std::uint32_t index = 0; index < clauses.clause_count(); ++index) {
    const LitSpan clause = clauses[index];
    if (std::none_of(clause.begin(), clause.end(), [&](Lit lit) { return holds(model, lit); }))
      indices.push_back(index);
  }
  return indices;
}

Integer SoftClauses::cost_of(const Model& model) const {
  Integer cost;
  for (const std::uint32_t index : falsified_by(model)) cost += weight(index);
  return cost;
}

}  // namespace clausal
