#pragma once

#include "problems/sudoku/steps/nets.hpp"
#include "problems/sudoku/steps/rule_steps.hpp"
#include "problems/sudoku/workbench.hpp"

namespace clausal::sudoku {

/// Walks through a puzzle as a player would, always by the simplest step that there is. Every step
/// is checked against the clauses, or comes from them.
class StepSearch {
 public:
  struct Setting {
    /// One that the sheet allows.
    Grid solution;
    bool is_unique;
    /// If present, it takes no harder step, and none that it cannot explain.
    std::optional<Grade> ceiling = {};
  };

  StepSearch(Workbench& bench, Sheet sheet, Setting setting);
  StepSearch(const StepSearch&) = delete;
  StepSearch& operator=(const StepSearch&) = delete;

  /// Does a short piece of work. Returns true when step() is final.
  bool advance();
  /// Empty if the sheet is full, or nothing within the ceiling follows.
  const Found& step() const { return step_; }
  /// Makes the move, and begins to look for the next step.
  void go_on(const Step& step);
  const Sheet& sheet() const { return sheet_; }

 private:
  // Each returns true when it has set `step_`, or has nothing left to try.
  template <Found (*kFind)(const Sheet&)>
  bool try_pattern();
  template <Reach kReach>
  bool try_rules();
  bool try_nets();
  bool try_many_rules();
  bool try_search();

  void require_agreement() const;

  Workbench& bench_;
  Pieces& pieces_;
  Sheet sheet_;
  Setting setting_;
  RuleSteps rule_steps_;
  std::optional<NetSearch> nets_;
  std::optional<ManyRulesStep> many_rules_;
  /// For search: the solver, and the blank cells that may be forced. The next is last.
  Solver* solver_ = nullptr;
  CellList suspects_;
  std::size_t stage_ = 0;
  Found step_;
};

}  // namespace clausal::sudoku
