#pragma once

#include "cnf/model.hpp"
#include "cnf/occurrences.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// A full assignment for local search to flip, which knows its falsified clauses and what each flip
/// would break.
///
/// Invariants:
/// - A clause's state counts its true literals, and has the XOR of their variables.
/// - falsified() has each clause with no true literal once, at the place that its state names.
/// - breaks() is exact under the current weights, each of which is at least 1.
/// - No assignment so far has falsified fewer clauses than best().
class WalkState {
 public:
  /// `cnf` must be normalised, have no empty clause, and outlive this. Every weight starts at 1.
  WalkState(const Cnf& cnf, const Model& start);

  const Cnf& cnf() const { return cnf_; }
  const std::vector<std::uint32_t>& falsified() const { return falsified_; }
  const Occurrences& occurrences() const { return occurrences_; }
  bool is_satisfied(std::uint32_t clause) const { return states_[clause].true_count > 0; }
  /// The weight of the clauses that the variable alone satisfies.
  std::uint32_t breaks(Var var) const { return breaks_[var]; }

  std::uint32_t weight(std::uint32_t clause) const { return states_[clause].weight; }
  void set_weight(std::uint32_t clause, std::uint32_t weight);

  /// `lit` must be false. Returns the work.
  Ticks make_true(Lit lit);
  std::uint64_t flips() const { return flips_; }
  /// The assignment that has falsified the fewest clauses so far.
  Model best() const { return {best_.begin(), best_.end()}; }

  bool is_check_due() const;
  void check_if_due() const;

 private:
  struct ClauseState {
    std::uint32_t true_count = 0;
    /// The XOR of the true literals' variables: with one true literal, its variable.
    Var critical = 0;
    std::uint32_t weight = 1;
    std::uint32_t place_in_falsified = 0;
  };

  bool is_true(Lit lit) const { return (values_[lit.var()] != 0) == lit.is_positive(); }
  void remember_if_best(Var flipped);

  const Cnf& cnf_;
  Occurrences occurrences_;
  std::vector<std::uint8_t> values_;
  std::vector<ClauseState> states_;
  std::vector<std::uint32_t> breaks_;
  std::vector<std::uint32_t> falsified_;

  std::vector<std::uint8_t> best_;
  std::size_t fewest_falsified_;
  /// Variables flipped since `best_`; stops growing once copying everything is cheaper.
  std::vector<Var> flipped_;
  std::uint64_t flips_ = 0;
};

}  // namespace clausal
