#pragma once

#include "cnf/occurrences.hpp"
#include "proof/witnesses.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// An assignment that falsifies just one clause shows that an unsatisfiable set needs that clause.
/// Flipping one of its variables often gives such an assignment for another clause, with no search
/// (Belov and Marques-Silva 2011). The walk also passes through clauses that are known to be
/// needed.
class ModelRotation {
 public:
  enum class Standing : std::uint8_t {
    Untested,
    Needed,
    Dropped,
    /// It is not in question, and must always hold.
    Given,
  };

  /// `cnf` is normalised. Both must outlive this, and only rotate() makes a clause Needed.
  ModelRotation(const Cnf& cnf, std::vector<Standing>& standings);

  /// `model` falsifies only `clause`. Returns the clauses that have become Needed. Steps that find
  /// none may take `patience` ticks.
  std::vector<std::uint32_t> rotate(const Model& model, std::uint32_t clause, Ticks patience);
  const Witnesses& witnesses() const { return witnesses_; }
  Ticks ticks() const { return ticks_; }

 private:
  /// Returns the only clause that becomes false, if there is just one.
  std::optional<std::uint32_t> flip(Var var);
  void witness(std::uint32_t clause);

  const Cnf& cnf_;
  std::vector<Standing>& standings_;
  Occurrences occurrences_;
  Model values_;
  std::vector<std::uint32_t> true_counts_;
  /// For each clause, the last call of rotate() that came by.
  std::vector<std::uint32_t> visits_;
  std::uint32_t visit_ = 0;

  Witnesses witnesses_;
  /// The assignment of the last witness, and the variables that may differ from it.
  Model witnessed_;
  std::vector<Var> touched_;
  std::vector<bool> is_touched_;
  Ticks ticks_ = 0;
};

}  // namespace clausal
