#pragma once

#include <optional>

#include "solver/count/elimination_order.hpp"

namespace clausal::count {

/// Says which variables to split on first, from a tree decomposition (Korhonen and Järvisalo 2021).
/// Once the variables of its central bag have values, the formula falls into parts, and so on
/// outwards. The narrower the decomposition, the more it counts against other advice.
class SplitOrder {
 public:
  explicit SplitOrder(const Cnf& cnf);

  /// Looks for a narrow decomposition. Returns true when it has settled on one.
  bool run(Ticks budget);
  /// For each variable, in units of occurrences in clauses.
  std::vector<float> bonuses() const;

 private:
  Var variables_;
  Adjacency graph_;
  std::size_t vertices_in_use_ = 0;
  std::optional<EliminationOrder> current_;
  std::optional<EliminationOrder> best_;
  std::uint64_t attempts_ = 0;
  Ticks spent_ = 0;
};

}  // namespace clausal::count
