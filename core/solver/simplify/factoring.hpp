#pragma once

#include "solver/simplify/occurrence_lists.hpp"
#include "solver/simplify/pass.hpp"

namespace clausal {

/// Bounded variable addition. Where each of some literals, the factors, forms a clause with each
/// of some rests, a new variable x stands between them, and f · r clauses become f + r:
///
///     (a R) (a S) (a T)            (x a) (x b)
///     (b R) (b S) (b T)    →       (¬x R) (¬x S) (¬x T)
///
/// Invariants:
/// - Over the old variables, the formula keeps exactly its models.
/// - Each new clause is a resolution asymmetric tautology on its first literal, as DRAT allows.
/// - Between steps, no literal is marked and no tally is above zero.
class Factoring : public Pass {
 public:
  /// It saves more than `least_saving` clauses each time, or elimination would undo its work.
  Factoring(Formula& formula, std::uint32_t least_saving);

  bool step() override;
  void finish() override { formula_.rewatch(); }
  Ticks earned() const override;

 private:
  /// `twin` is the clause `row`, with `factor` in place of the first factor.
  struct Match {
    ClauseRef row;
    ClauseRef twin;
    Lit factor;
  };

  void rank(Lit lit);
  void find_matches(Lit first);
  void find_twins(Lit first, ClauseRef row);
  /// Returns the factors after the first that save the most clauses, if that is enough.
  std::vector<Lit> choose_factors();
  /// The factor with the most matches, and their number.
  std::pair<Lit, std::uint32_t> commonest_factor(const std::vector<Match>& matches);
  static void keep_rows_with(Lit factor, std::vector<Match>& matches);
  void replace(Lit first, const std::vector<Lit>& factors);

  Formula& formula_;
  std::uint32_t least_saving_;
  OccurrenceLists occurrences_;
  /// Holds the codes of literals, scored by their occurrences.
  VariableHeap commonest_;
  /// Those of one row stand together, and have different factors.
  std::vector<Match> matches_;
  LitMap<std::uint8_t> marks_;
  LitMap<std::uint32_t> tallies_;
  Ticks saved_ = 0;
};

}  // namespace clausal
