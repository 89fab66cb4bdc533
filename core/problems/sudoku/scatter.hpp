#pragma once

// Draws rules on a solved grid, at random. It goes by a rule's shape and its direct check, so it
// has no code for any one kind.

#include "cnf/random.hpp"
#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {

/// Throws std::invalid_argument unless rules of this kind can be drawn.
void require_scatterable(const RuleKind& kind, int size);

/// Connected regions of the right size. They may allow no solution.
std::vector<int> random_regions(const Rules& rules, Random& random);

/// Rules of these kinds that `solution` obeys, and whose drawings do not cross. Of the kinds
/// `complete`, which are marks between two cells, it draws every one that fits.
std::vector<RuleSpec> scatter_rules(const Rules& rules, const Grid& solution,
                                    const std::vector<RuleKind>& kinds, Random& random,
                                    const std::vector<std::string_view>& complete = {});

}  // namespace clausal::sudoku
