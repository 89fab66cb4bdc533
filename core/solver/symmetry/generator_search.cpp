#include "solver/symmetry/generator_search.hpp"

#include <algorithm>

#include "cnf/random.hpp"

namespace clausal::symmetry {
namespace {

constexpr std::size_t kMostFailedRivals = 8;
constexpr std::uint32_t kMostRetries = 8;
/// The orbit of level i gets clauses if it has at most this many literals over i.
constexpr std::uint64_t kOrbitAllowance = 100'000;

}  // namespace

GeneratorSearch::GeneratorSearch(Base& base, Breaking& breaking, Ticks& ticks)
    : partition_(base.partition()),
      levels_(base.levels()),
      breaking_(breaking),
      ticks_(ticks),
      open_levels_(levels_.size()) {
  for (Partition::Place place = 0; place < partition_.literal_count(); ++place)
    row_.push_back(partition_.at(place));
}

bool GeneratorSearch::step() {
  if (open_levels_ == 0) return true;
  if (!partition_.is_stable()) {
    partition_.refine();
  } else if (!rival_) {
    try_next_rival();
  } else if (partition_.trace() != levels_[depth_].trace) {
    retry();
  } else if (const std::optional<Renaming> found = renaming()) {
    end_attempt(breaking_.add(*found));
  } else {
    follow_base();
  }
  return false;
}

/// The first in the order whose orbit is not settled. Without one, the level is done.
void GeneratorSearch::try_next_rival() {
  depth_ = open_levels_ - 1;
  Level& level = levels_[depth_];
  partition_.undo_to(level.splits);
  level.orbit = 0;
  for (const Lit lit : LitSpan(row_).subspan(level.cell, partition_.size_of(level.cell))) {
    ticks_ += 1 + failed_rivals_.size();
    const auto shares_orbit = [&](Lit other) {
      return breaking_.orbit_of(other) == breaking_.orbit_of(lit);
    };
    if (shares_orbit(level.literal)) {
      ++level.orbit;
    } else if ((!rival_ || breaking_.rank(lit) < breaking_.rank(*rival_)) &&
               std::none_of(failed_rivals_.begin(), failed_rivals_.end(), shares_orbit)) {
      rival_ = lit;
    }
  }
  if (rival_ && failed_rivals_.size() < kMostFailedRivals) {
    retries_ = kMostRetries;
    partition_.single_out(*rival_);
    return;
  }
  if (level.orbit > 1 && std::uint64_t{level.orbit} * open_levels_ <= kOrbitAllowance)
    breaking_.add_orbit();
  rival_.reset();
  failed_rivals_.clear();
  --open_levels_;
}

void GeneratorSearch::follow_base() {
  if (++depth_ == levels_.size()) return end_attempt(false);
  const Level& level = levels_[depth_];
  // The level's literal stays if it can. If it is an image already, it closes that cycle.
  Lit lit = level.literal;
  for (; partition_.is_alone(lit); ++ticks_) lit = row_[partition_.place_of(lit)];
  partition_.single_out(partition_.cell_of(lit) == level.cell ? lit : partition_.at(level.cell));
}

void GeneratorSearch::retry() {
  if (depth_ + 1 == open_levels_ || retries_ == 0) return end_attempt(false);
  const Level& level = levels_[depth_];
  partition_.undo_to(level.splits);
  const std::uint32_t drawn = Random(retries_--).below(partition_.size_of(level.cell));
  partition_.single_out(partition_.at(level.cell + drawn));
}

/// If each larger cell has the members that it had in the base, those can all stay, and the
/// literals that are alone tell the rest.
std::optional<Renaming> GeneratorSearch::renaming() const {
  Renaming moves;
  ticks_ += row_.size() / 4;
  for (Partition::Place place = 0; place < row_.size(); ++place) {
    const Lit from = row_[place];
    const Lit to = partition_.at(place);
    if (partition_.cell_of(from) == partition_.cell_of(to)) continue;
    if (!partition_.is_alone(to)) return std::nullopt;
    if (from.is_positive()) moves.push_back({from, to});
  }
  return moves;
}

void GeneratorSearch::end_attempt(bool has_succeeded) {
  const Lit own = levels_[open_levels_ - 1].literal;
  if (!has_succeeded || breaking_.orbit_of(*rival_) != breaking_.orbit_of(own))
    failed_rivals_.push_back(*rival_);
  rival_.reset();
}

}  // namespace clausal::symmetry
