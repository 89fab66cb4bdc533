#include "api/sudoku/steps.hpp"

namespace clausal::api {

contract::SudokuStep to_contract(const sudoku::Step& step, const SudokuBoard& board) {
  const auto placement_of = [](sudoku::Placement at) {
    return contract::SudokuPlacement{at.cell, at.digit};
  };
  const auto house_of = [](const sudoku::House& house) {
    return contract::SudokuHouse{house.name, house.cells};
  };
  return {.technique = step.technique(),
          .title = step.title,
          .grade = step.grade,
          .look = step.look,
          .look_cells = step.look_cells,
          .sentence = step.sentence,
          .move = step.move(board.rules()),
          .placed = converted(step.placed, placement_of),
          .removed = converted(step.removed, placement_of),
          .houses = converted(step.houses, house_of),
          .crossed = converted(step.crossed, house_of),
          .causes = step.causes,
          .candidates = converted(
              step.candidates,
              [&](sudoku::Marked marked) {
                return contract::MarkedCandidate{placement_of(marked.candidate), marked.role};
              }),
          .links = converted(step.links,
                             [&](const sudoku::Link& link) {
                               return contract::SudokuLink{converted(link.from, placement_of),
                                                           placement_of(link.to), link.is_strong,
                                                           link.sentence};
                             }),
          .rules = board.as_requested(step.rules)};
}

Explainer::Explainer(const SudokuBoard& board)
    : board_(board),
      search_(board.bench(), sudoku::Sheet(board.rules(), board.grid(), board.marks()),
              {board.solutions()[0], board.solutions().size() == 1}) {}

bool Explainer::advance() {
  if (!search_.advance()) return false;
  const sudoku::Found step = search_.step();
  if (!step) return true;
  steps.push_back(to_contract(*step, board_));
  grade = std::max(grade, step->grade);
  search_.go_on(*step);
  return false;
}

}  // namespace clausal::api
