#include "problems/sudoku/rule_blame.hpp"

#include <algorithm>
#include <numeric>

namespace clausal::sudoku {

RuleBlame::RuleBlame(const Rules& rules, Grid grid)
    : rules_(rules),
      grid_(std::move(grid)),
      blamed_(rules.list().size() - classic_kinds().size()),
      length_(blamed_.size()) {
  std::iota(blamed_.begin(), blamed_.end(), classic_kinds().size());
}

std::vector<std::size_t> RuleBlame::without_run() const {
  std::vector<std::size_t> kept = blamed_;
  kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(start_),
             kept.begin() + static_cast<std::ptrdiff_t>(std::min(start_ + length_, kept.size())));
  return kept;
}

void RuleBlame::load(const std::vector<std::size_t>& kept) {
  std::vector<std::size_t> muted;
  for (std::size_t place = classic_kinds().size(); place < rules_.list().size(); ++place) {
    if (!std::binary_search(kept.begin(), kept.end(), place)) muted.push_back(place);
  }
  solver_.emplace(SolverOptions().without_simplification().steady());
  solver_->add(encode_rules(rules_.muting(muted), Style::Extended).cnf);
}

CellList RuleBlame::cells() const {
  CellList cells;
  for (const Lit given : core_ ? core_->core() : literals_of(rules_, grid_))
    cells.push_back(placement(rules_, given).cell);
  std::sort(cells.begin(), cells.end());
  return cells;
}

bool RuleBlame::advance() {
  constexpr Ticks kBudgetOfTest = 5'000'000;
  if (core_) return core_->run(kShortTurn);
  if (start_ >= blamed_.size()) {
    start_ = 0;
    length_ = length_ <= 1 ? 0 : (length_ + 1) / 2;
  }
  if (length_ == 0 || blamed_.empty()) {
    load(blamed_);
    core_.emplace(*solver_, literals_of(rules_, grid_));
    return false;
  }
  if (!solver_) {
    load(without_run());
    solver_->add_units(literals_of(rules_, grid_));
  }
  const Status status = solver_->run(kShortTurn);
  if (status == Status::Unknown && solver_->ticks() < kBudgetOfTest) return false;
  if (status == Status::Unsat) {
    blamed_ = without_run();
  } else {
    start_ += length_;
  }
  solver_.reset();
  return false;
}

}  // namespace clausal::sudoku
