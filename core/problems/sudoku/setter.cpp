#include "problems/sudoku/setter.hpp"

#include <numeric>

#include "problems/sudoku/generator.hpp"
#include "problems/sudoku/scatter.hpp"

namespace clausal::sudoku {

Setter::Setter(Order order) : order_(std::move(order)), random_(order_.seed) {
  load(order_.rules);
  for (const RuleKind& kind : order_.scatter) require_scatterable(kind, order_.size);
  std::erase_if(order_.rules, [&](const RuleSpec& spec) {
    const auto is_its_mark = [&](const RuleKind& mark) {
      return mark.name == kind_named(spec.kind).completes;
    };
    if (std::none_of(order_.scatter.begin(), order_.scatter.end(), is_its_mark)) return false;
    completing_.push_back(spec);
    return true;
  });
  start_attempt();
}

bool Setter::draws_regions() const {
  return std::any_of(order_.scatter.begin(), order_.scatter.end(),
                     [](const RuleKind& kind) { return kind.shape == Shape::Regions; });
}

void Setter::load(std::vector<RuleSpec> rules) {
  if (bench_ && rules == made_.rules) return;
  made_.rules = std::move(rules);
  bench_.emplace(Rules(order_.size, made_.rules));
}

void Setter::start_attempt() {
  walk_.reset();
  std::vector<RuleSpec> rules = order_.rules;
  if (draws_regions())
    rules.push_back({.kind = "jigsaw", .values = random_regions(bench_->rules(), random_)});
  load(std::move(rules));
  filling_ = &randomised_solver(*bench_, random_);
  ++attempts_;
}

void Setter::fill() {
  constexpr Ticks kBudgetOfRegions = 5'000'000;
  constexpr int kMostRegionAttempts = 500;
  const Status status = filling_->run(kShortTurn);
  if (status != Status::Sat) {
    if (status == Status::Unknown && (!draws_regions() || filling_->ticks() < kBudgetOfRegions))
      return;
    if (!draws_regions()) throw std::invalid_argument("no grid obeys all of these rules");
    if (attempts_ > kMostRegionAttempts && !best_)
      throw std::invalid_argument("no regions were found with which these rules have a solution");
    return start_attempt();
  }
  const Rules& rules = bench_->rules();
  made_.givens = solution_ =
      decode(rules, filling_->model(variable_count(rules)), Grid(rules.cell_count()));
  filling_ = nullptr;
  std::vector<RuleSpec> all = made_.rules;
  std::vector<std::string_view> complete;
  complete.reserve(completing_.size());
  for (const RuleSpec& spec : completing_)
    complete.push_back(kind_named(all.emplace_back(spec).kind).completes);
  for (RuleSpec& spec : scatter_rules(rules, solution_, order_.scatter, random_, complete))
    all.push_back(std::move(spec));
  load(std::move(all));
  if (!bench_->rules().is_solution(solution_, solution_))
    throw std::invalid_argument("the generator cannot add marks to these rules");
  untried_.resize((solution_.size() + 1) / 2);
  std::iota(untried_.begin(), untried_.end(), 0);
  random_.shuffle(untried_);
}

void Setter::blank_next() {
  const CellList cells = {untried_.back(), bench_->rules().cell_count() - 1 - untried_.back()};
  untried_.pop_back();
  Grid fewer = made_.givens;
  for (const int cell : cells) fewer[cell] = 0;
  if (stays_unique(*bench_, fewer, solution_, cells)) made_.givens = std::move(fewer);
}

void Setter::start_walk() {
  walk_.emplace(*bench_, Sheet(bench_->rules(), made_.givens),
                StepSearch::Setting{solution_, true, order_.grade});
  made_.grade = Grade::Easy;
  has_given_back_ = false;
}

bool Setter::walk() {
  if (!walk_->advance()) return false;
  const Sheet& sheet = walk_->sheet();
  if (const Found step = walk_->step()) {
    made_.grade = std::max(made_.grade, step->grade);
    walk_->go_on(*step);
  } else if (!sheet.is_full()) {
    CellList cells(solution_.size());
    std::iota(cells.begin(), cells.end(), 0);
    cells = sheet.blanks(cells);
    const int cell = cells[random_.below(cells.size())];
    Step gift;
    for (const int at : {cell, bench_->rules().cell_count() - 1 - cell})
      gift.placed.push_back({at, made_.givens[at] = solution_[at]});
    walk_->go_on(gift);
    has_given_back_ = true;
  } else if (has_given_back_) {
    // The new givens may have made earlier steps easier.
    start_walk();
  } else {
    return true;
  }
  return false;
}

bool Setter::advance() {
  if (filling_ != nullptr) {
    fill();
  } else if (!untried_.empty()) {
    blank_next();
  } else if (!walk_) {
    start_walk();
  } else if (walk()) {
    if (!best_ || made_.grade > best_->grade) best_ = made_;
    // An attempt takes milliseconds on a small grid with no rule to try out, and else far longer.
    const int most_attempts = bench_->is_small_and_plain() && !draws_regions() ? 1000 : 30;
    if (best_->grade == order_.grade || attempts_ >= most_attempts) return true;
    start_attempt();
  }
  return false;
}

}  // namespace clausal::sudoku
