#pragma once

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {

inline constexpr std::string_view kOverlapSentence =
    "Where a cage or a renban line meets a row, column or box, a helper says that a digit is in "
    "both, and so nowhere else in either";

/// These clauses follow from the others. They let the solver learn about a few cells at once,
/// which halves the conflicts on hard killers.
void add_overlaps(RuleEncoder& encoder);

}  // namespace clausal::sudoku
