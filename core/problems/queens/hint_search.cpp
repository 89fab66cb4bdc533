#include "problems/queens/hint_search.hpp"

#include <algorithm>

#include "cnf/input_error.hpp"
#include "problems/queens/step_check.hpp"

namespace clausal::queens {
namespace {

Layout layout_for_hints(int size, const Regions& regions) {
  if (size <= kMaxRegions) return {size, regions};
  throw Refusal(Code::PastLimit,
                "hints are for boards of at most " + std::to_string(kMaxRegions) + " rows");
}

std::optional<Board> find_clash(const Layout& layout, const Board& board) {
  Squares earlier;
  for (const Square queen : board.queens) {
    const Squares rivals = earlier & layout.attacked_by(layout.index_of(queen));
    if (rivals.any())
      return Board{board.size, {layout.square_at(layout.list(rivals)[0]), queen}, {}};
    earlier.set(layout.index_of(queen));
  }
  return std::nullopt;
}

/// In the order in which they were made, so that the latest is the one to take back.
std::vector<Square> in_order_of(std::vector<Square> made, const std::vector<Square>& blamed) {
  std::erase_if(made, [&](Square mark) {
    return std::none_of(blamed.begin(), blamed.end(), [&](Square other) {
      return other.row == mark.row && other.column == mark.column;
    });
  });
  return made;
}

}  // namespace

HintSearch::HintSearch(const Board& board, const Regions& regions)
    : board_(board),
      regions_(regions),
      layout_(layout_for_hints(board.size, regions)),
      clash_(find_clash(layout_, board)),
      placements_(clash_.value_or(board), SolutionSearch::Blame::Wanted, AtMostOne::Auto, regions) {
}

bool HintSearch::advance() {
  if (checker_)
    return checker_->advance() && accept_step(checker_->answer().status == Status::Unsat);
  return placements_.search().found() > 0 ? choose_step() : look_for_mistake();
}

bool HintSearch::look_for_mistake() {
  if (placements_.advance() != SolutionSearch::Event::Finished) return false;
  status_ = Status::Unsat;
  const Board core = placements_.blamed();
  const Board blamed{board_.size, in_order_of(board_.queens, core.queens),
                     in_order_of(board_.blocked, core.blocked)};
  if (blamed.queens.empty() && blamed.blocked.empty()) return true;
  hint_ = clash_ ? hint_for_clash(layout_, *clash_, blamed.queens.back())
                 : hint_for_mistake(layout_, blamed);
  return true;
}

bool HintSearch::choose_step() {
  const Columns solution = placements_.columns();
  const Situation situation = layout_.situation_of(board_);
  if (situation.waiting.empty()) {
    status_ = Status::Sat;
    return true;
  }
  step_ = find_step(layout_, situation);
  if (!step_) {
    Squares queens;
    for (int row = 0; row < board_.size; ++row) queens.set(layout_.index_of({row, solution[row]}));
    const int house = layout_.tightest(situation);
    step_ = Step{.technique = Technique::Search,
                 .reason = {{house}, {}},
                 .placed = queens & layout_.left_in(house, situation)};
  }
  denial_ = denial_of(*step_, board_, regions_);
  if (step_->reason.cover.size() == step_->reason.houses.size())
    return accept_step(is_refuted_by_counting(denial_, layout_, *step_));
  checker_.emplace(denial_, SolverOptions());
  return false;
}

bool HintSearch::accept_step(bool is_forced) {
  if (!is_forced) {
    if (step_->technique != Technique::Search)
      throw std::logic_error("a hint does not follow from the clauses");
    step_->technique = Technique::Choice;
  }
  status_ = Status::Sat;
  hint_ = hint_for_step(layout_, layout_.situation_of(board_), *step_);
  return true;
}

}  // namespace clausal::queens
