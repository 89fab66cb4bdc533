#pragma once

#include "cnf/integer.hpp"
#include "cnf/model.hpp"

namespace clausal {

/// Clauses that a model may falsify, each at the cost of its weight.
struct SoftClauses {
  Cnf clauses;
  std::vector<std::uint64_t> weights;

  Integer weight(std::size_t index) const;
  /// The indices of those that the model falsifies.
  std::vector<std::uint32_t> falsified_by(const Model& model) const;
  Integer cost_of(const Model& model) const;
};

}  // namespace clausal
