#pragma once

#include "cnf/occurrences.hpp"
#include "solver/stats.hpp"

namespace clausal::cubes {

/// A partial assignment that knows how short each clause has become, which watches cannot tell.
///
/// Invariant: a clause's counts reflect exactly the first `counted_` literals of the trail. That is
/// the whole trail, except between a conflict and the next undo_to().
class ClauseCounts {
 public:
  explicit ClauseCounts(const Cnf& given);

  /// Propagates the unit clauses. Returns false on a conflict, or if there is an empty clause.
  bool assume_units();
  /// Returns false on a conflict, after which only undo_to() is allowed.
  bool assume(Lit lit);
  void undo_to(std::size_t trail_size);

  /// Normalised.
  const Cnf& cnf() const { return cnf_; }
  std::span<const std::uint32_t> clauses_with(Lit lit) const { return occurrences_[lit]; }
  bool is_free(Lit lit) const { return values_[lit] == Value::Unset; }
  LitSpan trail() const { return trail_; }
  /// How many free literals the clause has, or 0 if it is satisfied.
  std::uint32_t length(std::size_t clause) const {
    return counts_[clause].true_literals == 0 ? counts_[clause].not_false : 0;
  }

  Ticks ticks() const { return ticks_; }
  void spend(Ticks ticks) { ticks_ += ticks; }

 private:
  struct Counts {
    std::uint32_t true_literals;
    std::uint32_t not_false;
  };

  void assign(Lit lit);
  bool count(Lit lit);

  Cnf cnf_;
  Occurrences occurrences_;
  std::vector<Counts> counts_;
  LitMap<Value> values_;
  std::vector<Lit> trail_;
  std::size_t counted_ = 0;
  Ticks ticks_ = 0;
};

}  // namespace clausal::cubes
