#include "solver/cubes/coverage.hpp"

#include <algorithm>

namespace clausal::cubes {

// Two cubes that differ only in the sign of their last literal cover what the rest of either does.
// Such steps must lead to the empty cube.
bool cover_everything(const Cnf& cubes) {
  const auto are_siblings = [](LitSpan a, LitSpan b) {
    return !a.empty() && a.size() == b.size() && a.back() == ~b.back() &&
           std::equal(a.begin(), a.end() - 1, b.begin());
  };
  std::vector<LitSpan> covered;
  for (LitSpan cube : cubes) {
    for (; !covered.empty() && are_siblings(covered.back(), cube); covered.pop_back())
      cube = cube.first(cube.size() - 1);
    covered.push_back(cube);
  }
  return covered.size() == 1 && covered[0].empty();
}

}  // namespace clausal::cubes
