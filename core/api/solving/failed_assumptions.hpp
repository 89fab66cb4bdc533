#pragma once

#include "api/input/instance.hpp"
#include "solver/models/minimal_subset.hpp"

namespace clausal::api {

/// For an instance that has no model under its assumptions: those that are to blame.
class FailedAssumptions {
 public:
  /// `instance` must outlive this. `method` has refuted it.
  FailedAssumptions(const Instance& instance, const SolverOptions& options, contract::Method method)
      : instance_(instance),
        brief_turns_left_(is_beyond_proof(method) ? kBriefTurns : INT64_MAX),
        search_(instance.cnf, instance.own_clauses(), instance.cnf.clause_count(), options) {}

  /// Does a short piece of work. Returns true when literals() is final.
  bool advance() {
    if (!search_.checked_subset() && --brief_turns_left_ < 0) return true;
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
  static constexpr std::int64_t kBriefTurns = 500;

  /// The list needs a second refutation, with a proof, and after these that may never end.
  static bool is_beyond_proof(contract::Method method) {
    using enum contract::Method;
    return method == Symmetry || method == Simulation || method == Cardinality ||
           method == Polynomials;
  }

  const Instance& instance_;
  std::int64_t brief_turns_left_;
  MinimalSubset search_;
  std::int64_t turns_left_ = 5000;
};

}  // namespace clausal::api
