#include "solver/symmetry/breaking.hpp"

#include <algorithm>
#include <optional>

namespace clausal::symmetry {

Breaking::Breaking(const Cnf& cnf, LitSpan order, Cnf& output, Ticks& ticks)
    : checker_(cnf),
      order_(order),
      output_(output),
      ticks_(ticks),
      ranks_(cnf.variable_count(), static_cast<std::uint32_t>(order.size())),
      first_moved_(static_cast<std::uint32_t>(order.size())),
      images_(cnf.variable_count()),
      parents_(cnf.variable_count()) {
  ticks_ += 2 * checker_.work();
  for (std::uint32_t rank = 0; rank < order.size(); ++rank) ranks_[order[rank].var()] = rank;
  for (const Lit lit : AllLiterals(cnf.variable_count())) parents_[lit] = lit;
  next_in_orbit_ = parents_;
}

bool Breaking::add(const Renaming& renaming) {
  const std::uint64_t before = checker_.work();
  const bool is_symmetry = checker_.is_symmetry(renaming);
  ticks_ += 2 * (checker_.work() - before) + 10 * renaming.size();
  if (!is_symmetry) return false;

  std::vector<std::uint32_t> moved;
  for (const auto [from, to] : renaming) {
    images_[from] = to;
    images_[~from] = ~to;
    unite(from, to);
    unite(~from, ~to);
    first_moved_ = std::min(first_moved_, rank(from));
    if (rank(from) < order_.size()) moved.push_back(rank(from));
  }
  std::sort(moved.begin(), moved.end());
  add_comparison(moved);
  return true;
}

/// While all literals before it have the values of their images, each is true if its image is.
void Breaking::add_comparison(const std::vector<std::uint32_t>& moved) {
  // Later ones seldom matter.
  constexpr std::size_t kMostCompared = 100;
  std::size_t compared = 0;
  // Empty at first, and then the literal that says that there was a difference before.
  std::vector<Lit> differs;
  const auto add_unless_different = [&](Lit a, Lit b) {
    std::vector<Lit> clause = {a, b};
    for (const Lit lit : differs) clause.push_back(lit);
    output_.add(clause);
  };
  std::optional<Lit> previous;
  for (const std::uint32_t place : moved) {
    const Lit lit = order_[place];
    const Lit image = images_[lit];
    // The second half of a swap repeats the first.
    if (rank(image) < place && images_[image] == lit) continue;
    if (previous) {
      const Lit is_same = Lit::positive(output_.new_variable());
      add_unless_different(*previous, is_same);
      add_unless_different(~images_[*previous], is_same);
      differs.assign(1, ~is_same);
    }
    add_unless_different(lit, ~image);
    if (image == ~lit || ++compared == kMostCompared) break;
    previous = lit;
  }
}

void Breaking::add_orbit() {
  if (first_moved_ == order_.size()) return;
  const Lit first = order_[first_moved_];
  for (Lit lit = next_in_orbit_[first]; lit != first; lit = next_in_orbit_[lit]) {
    output_.add({first, ~lit});
    ticks_ += 2;
  }
}

Lit Breaking::orbit_of(Lit lit) {
  for (; parents_[lit] != lit; lit = parents_[lit]) parents_[lit] = parents_[parents_[lit]];
  return lit;
}

void Breaking::unite(Lit a, Lit b) {
  const Lit first = orbit_of(a);
  const Lit second = orbit_of(b);
  if (first == second) return;
  parents_[first] = second;
  std::swap(next_in_orbit_[first], next_in_orbit_[second]);
}

}  // namespace clausal::symmetry
