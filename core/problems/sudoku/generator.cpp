#include "problems/sudoku/generator.hpp"

#include <numeric>
#include <stdexcept>

namespace clausal::sudoku {
namespace {

constexpr int kMostAttempts = 2000;
/// A cell whose removal cannot be proved safe with this much work stays a given.
constexpr Ticks kUniquenessBudget = 300'000;

}  // namespace

Solver& randomised_solver(Workbench& bench, Random& random) {
  std::vector<Var> order(variable_count(bench.rules()));
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  Solver& solver = bench.fresh_solver();
  for (const Var var : order) solver.prefer(Lit::positive(var));
  return solver;
}

bool stays_unique(Workbench& bench, const Grid& grid, const Grid& solution,
                  const CellList& blanked) {
  Solver& solver = bench.fresh_solver();
  solver.add_units(literals_of(bench.rules(), grid));
  // A second solution would have to differ in a cell that was just blanked.
  std::vector<Lit> differs;
  differs.reserve(blanked.size());
  for (const int cell : blanked) differs.push_back(~literal(bench.rules(), {cell, solution[cell]}));
  solver.add(differs);
  return solver.run(kUniquenessBudget) == Status::Unsat;
}

Generator::Generator(const Rules& rules, Difficulty wanted, std::uint64_t seed)
    : bench_(rules), wanted_(wanted), random_(seed) {}

bool Generator::advance() {
  if (filling_ != nullptr) {
    fill();
  } else if (!untried_.empty()) {
    blank_next();
  } else {
    if (attempts_ > 0) {
      const Difficulty difficulty = grade(bench_, grid_);
      if (best_.empty() || difficulty > best_difficulty_) {
        best_ = grid_;
        best_difficulty_ = difficulty;
      }
      if (best_difficulty_ == wanted_ || attempts_ == kMostAttempts) return true;
    }
    start_attempt();
  }
  return false;
}

void Generator::start_attempt() {
  ++attempts_;
  filling_ = &randomised_solver(bench_, random_);
}

void Generator::fill() {
  const Rules& rules = bench_.rules();
  const Status status = filling_->run(kShortTurn);
  if (status == Status::Unknown) return;
  if (status == Status::Unsat) throw std::invalid_argument("no grid obeys all of these rules");
  grid_ = solution_ =
      decode(rules, filling_->model(variable_count(rules)), Grid(rules.cell_count()));
  filling_ = nullptr;
  untried_.resize(grid_.size());
  std::iota(untried_.begin(), untried_.end(), 0);
  random_.shuffle(untried_);
}

void Generator::blank_next() {
  std::vector<int> cells = {untried_.back()};
  // Blanking opposite cells together gives the customary symmetry, but seldom the hardest puzzles.
  const int opposite = bench_.rules().cell_count() - 1 - cells[0];
  if (wanted_ != Difficulty::Search && opposite != cells[0]) cells.push_back(opposite);
  Grid fewer = grid_;
  for (const int cell : cells) {
    fewer[cell] = 0;
    std::erase(untried_, cell);
  }
  const bool is_solvable = wanted_ == Difficulty::Search
                               ? stays_unique(bench_, fewer, solution_, cells)
                               : grade(bench_, fewer, wanted_) <= wanted_;
  if (is_solvable) grid_ = std::move(fewer);
}

}  // namespace clausal::sudoku
