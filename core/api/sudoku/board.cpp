#include "api/sudoku/board.hpp"

#include <set>

namespace clausal::api {

sudoku::RuleSpec spec_of(const contract::SudokuRule& rule) {
  return {rule.kind, rule.cells, rule.lines, rule.value, rule.values};
}

std::vector<sudoku::RuleSpec> rules_of(const contract::SudokuVariant& variant) {
  auto rules = converted(variant.rules, spec_of);
  if (variant.diagonal) rules.push_back({"diagonal"});
  return rules;
}

std::vector<contract::SudokuRule> to_contract(const std::vector<sudoku::RuleSpec>& rules) {
  return converted(rules, [](const sudoku::RuleSpec& spec) {
    return contract::SudokuRule{spec.kind, spec.cells, spec.lines, spec.value, spec.values};
  });
}

SudokuBoard::SudokuBoard(int size, std::vector<sudoku::RuleSpec> rules, sudoku::Grid grid,
                         AtMostOne exclusion, sudoku::Marks marks)
    : requested_(std::move(rules)),
      bench_(sudoku::borrow_workbench(size, requested_)),
      grid_(std::move(grid)),
      marks_(std::move(marks)),
      exclusion_(exclusion) {
  bench_->rules().require_fits(grid_);
}

std::vector<Lit> SudokuBoard::choices() const {
  std::vector<Lit> literals = literals_of(rules(), grid_);
  for (int cell = 0; cell < std::ssize(marks_); ++cell) {
    for (int digit = 1; digit <= rules().size(); ++digit) {
      if ((marks_[cell] >> (digit - 1) & 1) == 0)
        literals.push_back(~literal(rules(), {cell, digit}));
    }
  }
  return literals;
}

std::vector<std::uint64_t> SudokuBoard::as_requested(const std::vector<std::size_t>& places) const {
  std::set<std::uint64_t> found;
  for (const std::size_t place : places)
    found.insert(std::find(requested_.begin(), requested_.end(), rules().list()[place].spec) -
                 requested_.begin());
  return {found.begin(), found.end()};
}

sudoku::Grid SudokuBoard::solution() const { return checked(search_->model()); }

sudoku::Grid SudokuBoard::checked(const Model& model) const {
  sudoku::Grid solution = decode(rules(), model, grid_);
  if (!sudoku::obeys(solution, marks_))
    throw std::logic_error("a decoded sudoku has an eliminated candidate");
  return solution;
}

bool SudokuBoard::solve_at_once() {
  // This search cannot be sliced, and what takes more decisions needs learning.
  constexpr std::size_t kMostDecisions = 10'000;
  if (marks_.empty() && bench_->last_solved && bench_->last_solved->givens == grid_) {
    solutions_ = bench_->last_solved->solutions;
    return true;
  }
  CoverSearch* const search = exclusion_ == AtMostOne::Auto ? bench_->cover_search() : nullptr;
  const auto models = search == nullptr ? std::nullopt : search->find(choices(), 2, kMostDecisions);
  if (!models) return false;
  for (const Model& model : *models) solutions_.push_back(checked(model));
  return true;
}

bool SudokuBoard::solve() {
  if (is_solved_ || (solver_ == nullptr && solve_at_once())) return is_solved_ = true;
  if (solver_ == nullptr) {
    solver_ = &bench_->fresh_solver(exclusion_);
    solver_->add_units(choices());
  }
  const Status status = solver_->run(kShortTurn);
  if (status == Status::Sat) {
    solutions_.push_back(checked(solver_->model(variable_count(rules()))));
    // For one more solution, a clause against this one is quicker than enumerating.
    solver_->add(converted(literals_of(rules(), solutions_.back()), [](Lit lit) { return ~lit; }));
  }
  is_solved_ = status == Status::Unsat || solutions_.size() == 2;
  if (is_solved_ && marks_.empty()) bench_->last_solved = {grid_, solutions_};
  return is_solved_;
}

contract::SudokuStatus SudokuBoard::verdict() const {
  if (!is_solved_) return contract::SudokuStatus::Unknown;
  if (solutions_.empty()) return contract::SudokuStatus::None;
  return solutions_.size() == 1 ? contract::SudokuStatus::Unique : contract::SudokuStatus::Multiple;
}

SolutionSearch::Event SudokuBoard::advance(SolutionSearch::Blame blame) {
  if (!search_)
    search_.emplace(bench_->fresh_solver(exclusion_), variable_count(rules()), choices(), blame);
  return search_->advance();
}

contract::SudokuStatus SudokuBoard::status(bool is_finished) const {
  if (found() > 1) return contract::SudokuStatus::Multiple;
  if (search_ && search_->is_impossible()) return contract::SudokuStatus::None;
  return is_finished ? contract::SudokuStatus::Unique : contract::SudokuStatus::Unknown;
}

std::vector<int> SudokuBoard::blamed_cells() const {
  if (!search_) return {};
  return converted(search_->blamed(), [&](Lit lit) { return placement(rules(), lit).cell; });
}

}  // namespace clausal::api
