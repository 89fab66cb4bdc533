#include "problems/queens/generator.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>

namespace clausal::queens {
namespace {

constexpr int kUnclaimed = -1;
constexpr int kLeastArea = 2;
/// A board that still has rivals after this many is slower to mend than to replace.
constexpr int kMostMovesPerRow = 4;
/// Enough to see which squares the rivals favour.
constexpr std::uint64_t kSampledSolutions = 8;

int edges_with(int size, const Regions& regions, int square, int region) {
  const std::vector<int> neighbours = neighbours_of(size, square);
  return static_cast<int>(std::count_if(neighbours.begin(), neighbours.end(),
                                        [&](int other) { return regions[other] == region; }));
}

struct Claim {
  int square;
  int region;
  std::uint32_t merit;
};

}  // namespace

Generator::Generator(int size, std::uint64_t seed) : size_(size), random_(seed) { start_afresh(); }

bool Generator::advance() {
  if (layout_) {
    if (reasoned_.waiting.empty()) return true;
    if (const std::optional<Step> step = find_step(*layout_, reasoned_)) {
      take_step(*layout_, *step, reasoned_);
    } else {
      start_afresh();
    }
    return false;
  }
  const SolutionSearch::Event event = placements_->advance();
  const std::uint64_t found = placements_->search().found();
  if (event == SolutionSearch::Event::Solution) {
    const Columns columns = placements_->columns();
    for (int row = 0; row < size_; ++row) ++rivals_on_[row * size_ + columns[row]];
  }
  if (event != SolutionSearch::Event::Finished && found < kSampledSolutions) return false;
  if (found == 1) {
    letter_in_reading_order();
    reasoned_ = layout_.emplace(size_, regions_).situation_of({});
  } else if (++moves_ <= kMostMovesPerRow * size_ && spoil_rivals()) {
    look_for_rivals();
  } else {
    start_afresh();
  }
  return false;
}

void Generator::start_afresh() {
  layout_.reset();
  moves_ = 0;
  const auto is_unpleasant = [&](int queen) {
    const int area = area_of(regions_[queen]);
    return area < kLeastArea || area > most_area();
  };
  do {
    place_queens();
    grow_regions();
  } while (std::any_of(queens_.begin(), queens_.end(), is_unpleasant));
  look_for_rivals();
}

void Generator::place_queens() {
  Columns columns(size_);
  std::iota(columns.begin(), columns.end(), 0);
  const auto touch = [](int a, int b) { return std::abs(a - b) == 1; };
  do {
    random_.shuffle(columns);
  } while (std::adjacent_find(columns.begin(), columns.end(), touch) != columns.end());
  queens_ = columns;
  for (int row = 0; row < size_; ++row) queens_[row] += row * size_;
}

/// Regions of equal size leave many solutions, so each gets its own share of the board.
void Generator::grow_regions() {
  regions_.assign(size_ * size_, kUnclaimed);
  std::vector<std::uint32_t> share(size_);
  std::vector<std::uint32_t> area(size_, 1);
  for (int region = 0; region < size_; ++region) {
    regions_[queens_[region]] = region;
    const std::uint32_t drawn = random_.below(size_);
    share[region] = kLeastArea + 3 * drawn * drawn * drawn / (size_ * size_);
  }
  for (int left = size_ * (size_ - 1); left > 0; --left) {
    Claim best{0, kUnclaimed, 0};
    for (int square = 0; square < size_ * size_; ++square) {
      if (regions_[square] != kUnclaimed) continue;
      for (const int neighbour : neighbours_of(size_, square)) {
        const int region = regions_[neighbour];
        if (region == kUnclaimed) continue;
        const std::uint32_t hunger =
            area[region] < kLeastArea ? 100 * size_ : 10 * share[region] / area[region];
        const std::uint32_t merit = (1 + hunger) * (50 + random_.below(100));
        if (merit > best.merit) best = {square, region, merit};
      }
    }
    regions_[best.square] = best.region;
    ++area[best.region];
  }
}

void Generator::look_for_rivals() {
  rivals_on_.assign(regions_.size(), 0);
  // Loading the clauses is most of the work, and pairs would be many more.
  placements_.emplace(Board{size_, {}, {}}, SolutionSearch::Blame::NotWanted, AtMostOne::Heule4,
                      regions_);
}

/// A rival's queen on a square that changes its region is the second queen of the new one.
bool Generator::spoil_rivals() {
  for (const int queen : queens_) rivals_on_[queen] = 0;
  std::vector<Claim> claims;
  for (int square = 0; square < size_ * size_; ++square) {
    if (rivals_on_[square] == 0) continue;
    for (const int neighbour : neighbours_of(size_, square)) {
      const int region = regions_[neighbour];
      if (region == regions_[square]) continue;
      // Long shared edges keep the shapes plain, and small regions make for few solutions.
      const int merit = 4 * rivals_on_[square] + 4 * edges_with(size_, regions_, square, region) +
                        (area_of(region) > area_of(regions_[square]) ? 12 : 0);
      claims.push_back({square, region, merit + random_.below(12)});
    }
  }
  std::stable_sort(claims.begin(), claims.end(),
                   [](Claim a, Claim b) { return a.merit > b.merit; });
  return std::any_of(claims.begin(), claims.end(),
                     [&](Claim claim) { return try_to_move(claim.square, claim.region); });
}

/// What the square's loss cuts off from its region's queen moves with it.
bool Generator::try_to_move(int square, int region) {
  const int loser = regions_[square];
  Regions moved = regions_;
  moved[square] = region;
  const std::vector<int> kept = piece_of(size_, moved, queens_[loser]);
  const auto kept_area = static_cast<int>(kept.size());
  if (kept_area < kLeastArea || area_of(region) + area_of(loser) - kept_area > most_area())
    return false;
  std::replace(moved.begin(), moved.end(), loser, region);
  for (const int other : kept) moved[other] = loser;
  regions_ = std::move(moved);
  return true;
}

int Generator::area_of(int region) const {
  return static_cast<int>(std::count(regions_.begin(), regions_.end(), region));
}

int Generator::most_area() const { return size_ + size_ * size_ / 5; }

/// Until now a region's number is the row of its queen, which would give the solution away.
void Generator::letter_in_reading_order() {
  std::vector<int> letters(size_, kUnclaimed);
  int used = 0;
  for (int& region : regions_) {
    if (letters[region] == kUnclaimed) letters[region] = used++;
    region = letters[region];
  }
}

}  // namespace clausal::queens
