#pragma once

#include "cnf/model.hpp"
#include "encode/at_most_one.hpp"
#include "problems/encoding.hpp"
#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {

enum class Style {
  /// Each cell has a digit, no house has one twice, and the rules' own clauses hold.
  Minimal,
  /// Also what follows from that: no cell has two digits, and each house has every digit.
  Extended,
};

/// "This cell holds this digit": the meaning of a variable.
struct Placement {
  int cell;
  int digit;

  bool operator==(const Placement&) const = default;
};

inline Lit literal(const Rules& rules, Placement placement) {
  return Lit::positive(static_cast<Var>(placement.cell * rules.size() + placement.digit - 1));
}
inline Placement placement(const Rules& rules, Lit lit) {
  const auto var = static_cast<int>(lit.var());
  return {var / rules.size(), var % rules.size() + 1};
}
/// The number of placements. Helper variables come after them.
inline Var variable_count(const Rules& rules) {
  return static_cast<Var>(rules.cell_count() * rules.size());
}
inline bool is_placement(const Rules& rules, Lit lit) { return lit.var() < variable_count(rules); }

/// The first part of encode_rules(): the clauses about cells and houses.
Encoding encode_houses(const Rules& rules, Style style, AtMostOne exclusion);
/// The second: the rules' own clauses, normalised, in a group for each kind under its sentence.
void add_own_clauses(Encoding& encoding, const Rules& rules);

/// The rules alone. Givens are passed to the solver as assumptions, so one solver serves all grids.
Encoding encode_rules(const Rules& rules, Style style, AtMostOne exclusion = AtMostOne::Auto);
/// The rules, a unit clause per given, and the variables' names.
Encoding encode(const Rules& rules, Style style, const Grid& givens,
                AtMostOne exclusion = AtMostOne::Auto);

std::vector<Lit> literals_of(const Rules& rules, const Grid& grid);
/// Throws std::logic_error unless the result is a solution of `givens` by the puzzle's own rules.
Grid decode(const Rules& rules, const Model& model, const Grid& givens);

}  // namespace clausal::sudoku
