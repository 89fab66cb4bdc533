#pragma once

#include "problems/queens/hint.hpp"
#include "problems/queens/placements.hpp"
#include "solver/portfolio.hpp"

namespace clausal::queens {

/// Finds a player's next hint: a mistake if there is one, and otherwise the simplest step.
class HintSearch {
 public:
  /// The board must be valid. Throws Refusal if it has more than kMaxRegions rows.
  HintSearch(const Board& board, const Regions& regions);

  /// Does a short piece of work, and returns true at the end. Throws std::logic_error if the
  /// clauses do not bear out a step.
  bool advance();
  /// Of the board with its marks. It is Unknown until the end.
  Status status() const { return status_; }
  const std::optional<Hint>& hint() const { return hint_; }

 private:
  // Each returns what advance() does.
  bool look_for_mistake();
  bool choose_step();
  bool accept_step(bool is_forced);

  Board board_;
  Regions regions_;
  Layout layout_;
  /// Two queens that attack each other.
  std::optional<Board> clash_;
  Placements placements_;
  std::optional<Step> step_;
  Cnf denial_;
  std::optional<Portfolio> checker_;
  Status status_ = Status::Unknown;
  std::optional<Hint> hint_;
};

}  // namespace clausal::queens
