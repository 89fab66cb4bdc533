#pragma once

#include "api/input/instance.hpp"
#include "solver/models/minimal_subset.hpp"

namespace clausal::api {

/// For an instance that has no model under its assumptions: those that are to blame.
class FailedAssumptions {
 public:
  /// `instance` must outlive this.
  FailedAssumptions(const Instance& instance, const SolverOptions& options)
      : instance_(instance),
        search_(instance.cnf, instance.own_clauses(), instance.cnf.clause_count(), options) {}

  /// Does a short piece of work. Returns true when literals() is final.
  bool advance() {
    // Without an assumption a formula can be far harder than it was with it. So making the list
    // minimal gets only a few times the work that the first checked list took.
    turns_left_ += search_.checked_subset() ? -1 : 4;
    return search_.advance() || turns_left_ < 0;
  }

  /// They cannot all hold. Until a proof has been checked, they are all the assumptions.
  std::vector<Lit> literals() const {
    if (!search_.checked_subset()) return instance_.assumed;
    return converted(*search_.checked_subset(),
                     [&](std::uint32_t clause) { return instance_.cnf[clause][0]; });
  }

 private:
  const Instance& instance_;
  MinimalSubset search_;
  std::int64_t turns_left_ = 5000;
};

}  // namespace clausal::api
