#pragma once

#include "cnf/random.hpp"
#include "problems/sudoku/steps/step_search.hpp"

namespace clausal::sudoku {

/// Makes a puzzle of a grade that players know. It fills a grid, draws rules on it, blanks cells
/// while the solution stays unique, and gives digits back wherever the wanted steps get stuck. It
/// starts again if the result is too easy.
class Setter {
 public:
  struct Order {
    int size;
    std::vector<RuleSpec> rules;
    /// The kinds of rule to draw.
    std::vector<RuleKind> scatter;
    Grade grade;
    std::uint64_t seed;
  };
  struct Made {
    std::vector<RuleSpec> rules;
    Grid givens;
    Grade grade = Grade::Easy;
  };

  /// Throws std::invalid_argument for a rule that is malformed, or cannot be drawn.
  explicit Setter(Order order);

  /// Does a short piece of work. Returns true when best() is final. Throws std::invalid_argument if
  /// the rules have no solution.
  bool advance();
  /// The hardest so far that is not too hard. Some grids have none as hard as was wanted.
  const std::optional<Made>& best() const { return best_; }
  int attempts() const { return attempts_; }

 private:
  bool draws_regions() const;
  void load(std::vector<RuleSpec> rules);
  void start_attempt();
  void fill();
  void blank_next();
  void start_walk();
  /// Returns true at the end of a walk that needed no digit back.
  bool walk();

  Order order_;
  /// The rules which say that all marks of a drawn kind are given. They hold once those are drawn.
  std::vector<RuleSpec> completing_;
  Random random_;
  int attempts_ = 0;
  Made made_;
  Grid solution_;
  std::optional<Workbench> bench_;
  Solver* filling_ = nullptr;
  /// Of the first half of the grid. Each goes with the cell opposite.
  CellList untried_;
  std::optional<StepSearch> walk_;
  bool has_given_back_ = false;
  std::optional<Made> best_;
};

}  // namespace clausal::sudoku
