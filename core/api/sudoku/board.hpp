#pragma once

#include "api/common/conversions.hpp"
#include "api/generated/sudoku.hpp"
#include "api/job.hpp"
#include "problems/solution_search.hpp"
#include "problems/sudoku/pencil_marks.hpp"
#include "problems/sudoku/workbench.hpp"

namespace clausal::api {

sudoku::RuleSpec spec_of(const contract::SudokuRule& rule);
std::vector<sudoku::RuleSpec> rules_of(const contract::SudokuVariant& variant);
std::vector<contract::SudokuRule> to_contract(const std::vector<sudoku::RuleSpec>& rules);

/// One grid, the workbench that it has borrowed, and the search for its solutions.
class SudokuBoard {
 public:
  SudokuBoard(int size, std::vector<sudoku::RuleSpec> rules, sudoku::Grid grid, AtMostOne exclusion,
              sudoku::Marks marks = {});
  explicit SudokuBoard(const contract::Sudoku& given)
      : SudokuBoard(given.size, rules_of(given), given.cells, given.amo) {}

  sudoku::Workbench& bench() const { return *bench_; }
  const sudoku::Rules& rules() const { return bench_->rules(); }
  const sudoku::Grid& grid() const { return grid_; }
  const sudoku::Marks& marks() const { return marks_; }
  /// From places in Rules::list() to those in the list that the board was given.
  std::vector<std::uint64_t> as_requested(const std::vector<std::size_t>& places) const;

  /// Does a short piece of the search for two solutions. Returns true when solutions() is final.
  bool solve();
  const std::vector<sudoku::Grid>& solutions() const { return solutions_; }
  contract::SudokuStatus verdict() const;

  /// In place of solve(), for any number of solutions or for blame.
  SolutionSearch::Event advance(SolutionSearch::Blame blame);
  /// The latest one, checked by the rules themselves.
  sudoku::Grid solution() const;
  std::uint64_t found() const { return search_ ? search_->found() : 0; }
  contract::SudokuStatus status(bool is_finished) const;
  std::vector<int> blamed_cells() const;

 private:
  std::vector<Lit> choices() const;
  sudoku::Grid checked(const Model& model) const;
  bool solve_at_once();

  std::vector<sudoku::RuleSpec> requested_;
  std::shared_ptr<sudoku::Workbench> bench_;
  sudoku::Grid grid_;
  sudoku::Marks marks_;
  AtMostOne exclusion_;
  std::optional<SolutionSearch> search_;
  Solver* solver_ = nullptr;
  std::vector<sudoku::Grid> solutions_;
  bool is_solved_ = false;
};

}  // namespace clausal::api
