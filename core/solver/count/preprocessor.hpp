#pragma once

#include <deque>
#include <functional>

#include "solver/count/working_formula.hpp"

namespace clausal::count {

/// Shrinks a problem before it is counted. It fixes the backbone, merges equal variables, drops
/// clauses that others imply, and resolves away variables that are hidden or defined.
class Preprocessor {
 public:
  explicit Preprocessor(Problem problem);
  Preprocessor(const Preprocessor&) = delete;
  Preprocessor& operator=(const Preprocessor&) = delete;

  /// Returns true when formula() is final.
  bool run(Ticks budget);
  WorkingFormula& formula() { return formula_; }

 private:
  /// Does a little work. Returns false at the end of its pass.
  using Step = std::function<bool()>;
  struct Pass {
    std::function<Step()> start;
    /// It is cut short after this much work.
    Ticks budget;
  };

  Step probing();
  Step vivifying();
  Step fixing_backbone();
  Step searching_definitions();
  /// Visits every variable, and again those that a visit returns.
  Step spreading(std::vector<Var> (*visit)(WorkingFormula&, Var));

  WorkingFormula formula_;
  std::deque<Pass> planned_;
  Step current_;
  Ticks pass_end_ = 0;
};

}  // namespace clausal::count
