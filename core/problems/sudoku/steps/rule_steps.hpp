#pragma once

// Steps in variant puzzles. None has code for a kind of rule: the solver finds a small set of
// pieces that rules a candidate out, and the step quotes those pieces.

#include <map>

#include "problems/sudoku/steps/patterns.hpp"
#include "problems/sudoku/steps/trial.hpp"

namespace clausal::sudoku {

/// How much a step may cite.
enum class Reach { SmallRule, Rule, SmallSum, Sum, TwoPieces };

/// Tries single pieces and pairs of them, those with the fewest blank cells first.
class RuleSteps {
 public:
  /// The sheet may lose candidates between two searches, but never gains any.
  RuleSteps(const Pieces& pieces, const Sheet& sheet) : pieces_(pieces), sheet_(sheet) {}

  /// Makes one trial. Returns true when `found` is set, or all within reach have been tried.
  bool advance(Reach reach, Found& found);

 private:
  std::vector<Cited> within(Reach reach) const;
  bool interact(const Piece& a, const Piece& b) const;
  int candidate_count(const Cited& cited) const;

  const Pieces& pieces_;
  const Sheet& sheet_;
  /// Of the search under way. The next is last.
  std::vector<Cited> untried_;
  Found best_;
  /// How many candidates some pieces had when nothing followed from them.
  std::map<std::pair<Reach, Cited>, int> exhausted_;
};

/// The last resort: lets the solver cite any pieces, and then drops those that it can do without.
class ManyRulesStep {
 public:
  ManyRulesStep(const Pieces& pieces, const Sheet& sheet, const Grid& solution);

  /// Tries one candidate or one piece. Returns true when `found` is set, or there is no such step.
  bool advance(Found& found);

 private:
  const Pieces& pieces_;
  const Sheet& sheet_;
  Cited everything_;
  Trial trial_;
  std::vector<Placement> untried_;
  Placement victim_{};
  Cited smallest_;
  /// So many of `smallest_`, from its start, have proved to be needed.
  std::size_t needed_ = 0;
};

}  // namespace clausal::sudoku
