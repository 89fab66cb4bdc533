#include "problems/sudoku/steps/step_search.hpp"

#include <algorithm>
#include <numeric>

#include "problems/sudoku/steps/step_check.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {

StepSearch::StepSearch(Workbench& bench, Sheet sheet, Setting setting)
    : bench_(bench),
      pieces_(bench.pieces()),
      sheet_(std::move(sheet)),
      setting_(std::move(setting)),
      rule_steps_(pieces_, sheet_) {}

template <Found (*kFind)(const Sheet&)>
bool StepSearch::try_pattern() {
  step_ = kFind(sheet_);
  if (step_ && !follows_from_picture(*step_, sheet_, pieces_))
    throw std::logic_error("a sudoku step does not follow from the clauses");
  return true;
}

template <Reach kReach>
bool StepSearch::try_rules() {
  return rule_steps_.advance(kReach, step_);
}

bool StepSearch::try_nets() {
  if (!nets_) nets_.emplace(pieces_, sheet_, setting_.solution);
  return nets_->advance(step_);
}

bool StepSearch::try_many_rules() {
  // A list of rows and boxes would explain nothing.
  if (pieces_.all()[0].kind == Piece::Kind::House) return true;
  if (!many_rules_) many_rules_.emplace(pieces_, sheet_, setting_.solution);
  return many_rules_->advance(step_);
}

bool StepSearch::try_search() {
  const Rules& rules = sheet_.rules();
  if (setting_.ceiling) return true;
  if (solver_ == nullptr) {
    suspects_.resize(rules.cell_count());
    std::iota(suspects_.rbegin(), suspects_.rend(), 0);
    suspects_ = sheet_.blanks(suspects_);
    std::stable_sort(suspects_.begin(), suspects_.end(),
                     [&](int a, int b) { return sheet_.count_at(a) > sheet_.count_at(b); });
    solver_ = &bench_.fresh_solver();
    solver_->add_units(sheet_.facts());
  }
  const Placement forced{suspects_.back(), setting_.solution[suspects_.back()]};
  if (!setting_.is_unique) {
    solver_->assume(std::array{~literal(rules, forced)});
    const Status status = solver_->run(kShortTurn);
    if (status == Status::Unknown) return false;
    if (status == Status::Sat) {
      const Grid other = decode(rules, solver_->model(variable_count(rules)), sheet_.digits());
      std::erase_if(suspects_, [&](int cell) { return other[cell] != setting_.solution[cell]; });
      return suspects_.empty();
    }
  }
  const std::string cell = rules.cell_name(forced.cell);
  step_ = Step{.title = "Search",
               .look = "Look at " + cell + ". No short argument helps here, so try out its digits.",
               .look_cells = {forced.cell},
               .sentence = "Trying everything shows that only one digit in " + cell +
                           " leads to a solution.",
               .placed = {forced}};
  return true;
}

void StepSearch::require_agreement() const {
  const auto is_true = [&](Placement at) { return setting_.solution[at.cell] == at.digit; };
  if (!std::all_of(step_->placed.begin(), step_->placed.end(), is_true) ||
      std::any_of(step_->removed.begin(), step_->removed.end(), is_true))
    throw std::logic_error("a sudoku step contradicts a solution");
}

bool StepSearch::advance() {
  struct Stage {
    Grade grade;
    bool (StepSearch::*attempt)();
  };
  static constexpr Stage kStages[] = {
      {Grade::Easy, &StepSearch::try_pattern<find_single>},
      {Grade::Easy, &StepSearch::try_rules<Reach::SmallRule>},
      {Grade::Medium, &StepSearch::try_pattern<find_intersection>},
      {Grade::Medium, &StepSearch::try_pattern<find_pair>},
      {Grade::Medium, &StepSearch::try_rules<Reach::Rule>},
      {Grade::Medium, &StepSearch::try_rules<Reach::SmallSum>},
      {Grade::Hard, &StepSearch::try_pattern<find_larger_subset>},
      {Grade::Hard, &StepSearch::try_rules<Reach::Sum>},
      {Grade::Hard, &StepSearch::try_pattern<find_fish>},
      {Grade::Hard, &StepSearch::try_pattern<find_wing>},
      {Grade::Hard, &StepSearch::try_pattern<find_colouring>},
      {Grade::Hard, &StepSearch::try_rules<Reach::TwoPieces>},
      {Grade::Expert, &StepSearch::try_pattern<find_chain>},
      {Grade::Extreme, &StepSearch::try_nets},
      {Grade::Extreme, &StepSearch::try_many_rules},
      {Grade::Extreme, &StepSearch::try_search},
  };
  if (step_ || stage_ == std::size(kStages) || sheet_.is_full()) return true;
  const Stage& stage = kStages[stage_];
  if (setting_.ceiling && stage.grade > *setting_.ceiling) return true;
  if ((this->*stage.attempt)()) ++stage_;
  if (!step_) return false;
  step_->grade = stage.grade;
  require_agreement();
  return true;
}

void StepSearch::go_on(const Step& step) {
  sheet_.apply(step);
  step_.reset();
  nets_.reset();
  many_rules_.reset();
  solver_ = nullptr;
  stage_ = 0;
}

}  // namespace clausal::sudoku
