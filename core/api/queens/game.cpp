#include "api/queens/game.hpp"

namespace clausal::api {

QueensGame queens_game_of(const contract::QueensChoices& choices) {
  const auto from_zero = [](contract::Square square) {
    return queens::Square{square.row - 1, square.column - 1};
  };
  QueensGame game{{choices.n.value_or(0), converted(choices.queens, from_zero),
                   converted(choices.blocked, from_zero)},
                  {}};
  if (choices.regions) {
    game.regions = queens::from_letters(*choices.regions);
    game.board.size = static_cast<int>(choices.regions->size());
  }
  require_valid(game.board);
  return game;
}

std::vector<contract::Square> squares_from_one(const std::vector<queens::Square>& squares) {
  return converted(squares, [](queens::Square square) {
    return contract::Square{square.row + 1, square.column + 1};
  });
}

}  // namespace clausal::api
