#pragma once

#include "cnf/occurrences.hpp"
#include "encode/sum.hpp"

namespace clausal {

/// A formula and its cost, seen as hard and soft clauses. A costly literal whose variable occurs
/// only once excuses that clause, which is then soft. Any other is a soft clause by itself.
struct WeightedClauses {
  /// Far more than all soft clauses together.
  static constexpr std::int64_t kHard = std::int64_t{1} << 62;

  /// The terms have positive weights, and each variable once.
  WeightedClauses(const Cnf& cnf, const std::vector<Term>& terms);

  /// Makes each excuse true exactly if its clause needs it.
  void settle_excuses(Model& model) const;

  /// Normalised, and without the excuses.
  Cnf clauses;
  /// One for each clause. Empty if the total weight is too large for them.
  std::vector<std::int64_t> weights;
  /// Of the soft ones.
  double mean_weight = 1;
  /// Each with the index of its clause.
  std::vector<std::pair<Lit, std::uint32_t>> excuses;
};

}  // namespace clausal
