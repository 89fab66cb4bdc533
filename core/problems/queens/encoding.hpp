#pragma once

#include "cnf/model.hpp"
#include "encode/at_most_one.hpp"
#include "problems/encoding.hpp"
#include "problems/queens/rules.hpp"

namespace clausal::queens {

inline Var square_count(int size) { return static_cast<Var>(size * size); }
inline Lit literal(int size, Square square) {
  return Lit::positive(static_cast<Var>(square.row * size + square.column));
}
inline Square square_of(int size, Lit lit) {
  return {static_cast<int>(lit.var()) / size, static_cast<int>(lit.var()) % size};
}

/// The rules alone. The user's choices are passed to the solver as assumptions. The first clauses
/// say that each row, each column and each region has a queen, in that order.
Encoding encode_rules(int size, AtMostOne style, const Regions& regions = {});
/// The rules, a unit clause per choice, and the variables' names.
Encoding encode(const Board& board, AtMostOne style = AtMostOne::Auto, const Regions& regions = {});

std::vector<Lit> choices_of(const Board& board);
/// Throws std::logic_error unless the result is a solution by the puzzle's own rules.
Columns decode(const Model& model, const Board& board, const Regions& regions = {});

}  // namespace clausal::queens
