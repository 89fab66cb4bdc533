#pragma once

#include "cnf/cnf.hpp"

namespace clausal {

/// A first look at a formula, which says what engines are worth their time on it.
enum class Shape {
  HasEmptyClause,
  /// Clauses of like length that seldom share all their variables.
  Random,
  /// Clauses of like length that share them with one or two others, as in a colouring with two
  /// colours.
  Twinned,
  /// Clauses of like length that share them with many.
  Parities,
  /// Choices and conflicts between pairs of them, as in graph colouring.
  Choices,
  Other,
};

Shape shape_of(const Cnf& cnf);

/// Whether over a tenth of the clauses are shorter than the longest, unlike in uniform random ones.
bool has_mixed_lengths(const Cnf& cnf);

}  // namespace clausal
