#pragma once

#include <optional>

#include "cnf/cnf.hpp"

namespace clausal {

/// Distinct lists of literals, in the order of their arrival, which can be looked up. Two lists
/// with the same literals must have them in the same order.
///
/// Invariant: at most half of the slots are taken, one by each list.
class ClauseSet {
 public:
  explicit ClauseSet(Var variables) : cnf_(variables), slots_(16) {}

  const Cnf& cnf() const { return cnf_; }
  std::optional<std::uint32_t> find(LitSpan clause) const;
  /// Returns its index, whether it is new or not.
  std::uint32_t insert(LitSpan clause);

 private:
  /// The clause's own, or the free one that it would take.
  std::size_t slot_of(LitSpan clause) const;

  Cnf cnf_;
  /// An index plus 1, or 0.
  std::vector<std::uint32_t> slots_;
};

/// If two normalised clauses are the same but for one literal in each, that of the second.
std::optional<Lit> only_difference(LitSpan first, LitSpan second);

}  // namespace clausal
