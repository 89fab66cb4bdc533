#pragma once

// Rows and columns count from 1 in requests and results, and from 0 in the core.

#include "api/common/conversions.hpp"
#include "api/generated/queens.hpp"
#include "problems/queens/rules.hpp"

namespace clausal::api {

struct QueensGame {
  queens::Board board;
  queens::Regions regions;
};

/// Throws unless the request has a valid board.
QueensGame queens_game_of(const contract::QueensChoices& choices);

std::vector<contract::Square> squares_from_one(const std::vector<queens::Square>& squares);

}  // namespace clausal::api
