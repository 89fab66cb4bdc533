#include "problems/queens/solution_count.hpp"

#include <stdexcept>

#include "problems/queens/encoding.hpp"

namespace clausal::queens {

SolutionCount::SolutionCount(const Board& board, const Regions& regions, AtMostOne style)
    : placements_(board, SolutionSearch::Blame::NotWanted, style, regions),
      counter_(encode(board, AtMostOne::Pairwise, regions).cnf) {}

bool SolutionCount::advance() {
  // Listing cannot win once solutions come easily.
  constexpr std::uint64_t kMostListed = 50;
  if (placements_.search().found() < kMostListed) {
    const SolutionSearch::Event event = placements_.advance();
    // Decoding checks the solution by the game's own rules.
    if (event == SolutionSearch::Event::Solution) placements_.columns();
    if (event == SolutionSearch::Event::Finished) return is_exact_ = true;
  }
  if (!counter_.advance()) return false;
  if (counter_.count() < placements_.search().found())
    throw std::logic_error("the count misses a solution");
  is_exact_ = counter_.count() < CoverCounter::kMostCounted;
  return true;
}

}  // namespace clausal::queens
