#pragma once

// The steps that a player can take by reasoning. No clause and no solution is used to find them.

#include "problems/queens/matching.hpp"

namespace clausal::queens {

enum class Technique {
  Clash,
  Mistake,
  LastSquare,
  RegionInLine,
  LineInRegion,
  RegionsInLines,
  LinesInRegions,
  LinesInLines,
  NoRoom,
  Chain,
  Search,
  Choice,
};

/// More houses than this are harder to see together than a square that leaves no room.
constexpr std::size_t kMostEasyHouses = 3;

/// A queen that is forced, as `square` is the last of `house`.
struct Link {
  int square;
  int house;
};

struct Step {
  Technique technique;
  /// The houses that the step is about, and any others to which they are confined.
  Confinement reason;
  /// The move is one of these two.
  Squares placed = {};
  Squares crossed = {};
  /// In a chain, what a queen on the crossed square would force before `reason` has no room.
  std::vector<Link> links = {};
};

/// The simplest step, if there is one short of search. The situation must have a solution, and a
/// house that waits.
std::optional<Step> find_step(const Layout& layout, const Situation& situation);

void take_step(const Layout& layout, const Step& step, Situation& situation);

}  // namespace clausal::queens
