#pragma once

// Reasoning by counting. The queens pair each region with a row of its own, and likewise for any
// two kinds of house, so Hall's theorem on matchings says when some houses have just enough room.

#include <optional>

#include "problems/queens/layout.hpp"

namespace clausal::queens {

/// Every open square of `houses`, which are of one kind, lies in `cover`, which are of another.
struct Confinement {
  Houses houses;
  Houses cover;
};

/// The rest of the cover, which has no queen if the houses are as many.
Squares ruled_out_by(const Layout& layout, const Confinement& confinement);

/// Waiting houses that are more than their cover, so that there is no solution.
std::optional<Confinement> find_crowd(const Layout& layout, const Situation& situation);

/// The squares on which counting alone shows that no solution has a queen. If the empty board has a
/// crowd, these are all.
Squares counted_out(const Layout& layout);

/// The fewest waiting houses that are as many as their cover, and so rule out another open square
/// of it. The situation must have a solution.
std::optional<Confinement> find_confinement(const Layout& layout, const Situation& situation);

}  // namespace clausal::queens
