#include "solver/structure/weighted_walk.hpp"

#include <algorithm>
#include <utility>

#include "solver/check/check.hpp"

namespace clausal {
namespace {

/// Early on, a large formula has too many falsified clauses to look at them all for each flip.
constexpr std::size_t kMostClausesScanned = 50;
constexpr std::uint32_t kSidewaysPercent = 15;
constexpr std::uint64_t kRaisesPerDecay = 5;
constexpr std::uint32_t kWeightBeforeTransfers = 100;
constexpr std::uint32_t kStrangerPercent = 10;

}  // namespace

WeightedWalk::WeightedWalk(WalkState& state, std::uint64_t seed, Reweighing reweighing)
    : state_(state), random_(seed), reweighing_(reweighing), makes_(state.cnf().variable_count()) {
  if (reweighing == Reweighing::Raise) return;
  for (std::uint32_t clause = 0; clause < state.cnf().clause_count(); ++clause)
    state.set_weight(clause, kWeightBeforeTransfers);
}

bool WeightedWalk::run(Ticks budget) {
  for (const Ticks limit = ticks_ + budget; ticks_ < limit && !state_.falsified().empty();) {
    if (const auto lit = pick()) {
      ticks_ += state_.make_true(*lit);
    } else if (reweighing_ == Reweighing::Raise) {
      raise();
    } else {
      for (const std::uint32_t clause : state_.falsified()) transfer_to(clause);
    }
  }
  CLAUSAL_CHECK(check_if_due());
  return state_.falsified().empty();
}

std::optional<Lit> WeightedWalk::pick() {
  const std::span<const std::uint32_t> all = state_.falsified();
  assert(!all.empty());
  const std::size_t scanned = std::min(all.size(), kMostClausesScanned);
  candidates_.clear();
  for (const std::uint32_t clause : all.subspan(random_.below(all.size() - scanned + 1), scanned)) {
    for (const Lit lit : state_.cnf()[clause]) {
      if (makes_[lit.var()] == 0) candidates_.push_back(lit);
      makes_[lit.var()] += state_.weight(clause);
    }
  }
  ticks_ += 2 + candidates_.size() / 2;

  std::int64_t best_gain = 0;
  std::size_t ties = 0;
  for (const Lit lit : candidates_) {
    const std::int64_t gain =
        std::int64_t{std::exchange(makes_[lit.var()], 0)} - state_.breaks(lit.var());
    if (gain > best_gain) ties = 0;
    if (gain < best_gain) continue;
    best_gain = gain;
    candidates_[ties++] = lit;
  }
  if (ties == 0 || (best_gain == 0 && random_.below(100) >= kSidewaysPercent)) return std::nullopt;
  return candidates_[random_.below(ties)];
}

void WeightedWalk::transfer_to(std::uint32_t clause) {
  const auto spare_weight = [&](std::uint32_t index) {
    return state_.is_satisfied(index) ? state_.weight(index) : 0;
  };
  std::uint32_t donor = clause;
  for (const Lit lit : state_.cnf()[clause]) {
    ticks_ += 1 + state_.occurrences()[lit].size() / 4;
    for (const std::uint32_t neighbour : state_.occurrences()[lit]) {
      if (spare_weight(neighbour) > spare_weight(donor)) donor = neighbour;
    }
  }
  if (spare_weight(donor) < kWeightBeforeTransfers || random_.below(100) < kStrangerPercent) {
    donor = random_.below(state_.cnf().clause_count());
    // Few clauses have lost no weight, after a while.
    for (int draws = 1; draws < 20 && spare_weight(donor) < kWeightBeforeTransfers; ++draws)
      donor = random_.below(state_.cnf().clause_count());
  }
  const std::uint32_t weight = spare_weight(donor);
  if (weight < kWeightBeforeTransfers) return;
  const std::uint32_t given = (kWeightBeforeTransfers + weight) / 4;
  state_.set_weight(donor, weight - given);
  state_.set_weight(clause, state_.weight(clause) + given);
}

void WeightedWalk::raise() {
  for (const std::uint32_t clause : state_.falsified()) {
    if (state_.weight(clause) == 1) heavy_clauses_.push_back(clause);
    state_.set_weight(clause, state_.weight(clause) + 1);
  }
  ticks_ += state_.falsified().size() / 2;
  if (++raises_ % kRaisesPerDecay != 0) return;
  ticks_ += heavy_clauses_.size() / 2;
  for (const std::uint32_t clause : heavy_clauses_)
    state_.set_weight(clause, state_.weight(clause) - 1);
  std::erase_if(heavy_clauses_, [&](std::uint32_t clause) { return state_.weight(clause) == 1; });
}

}  // namespace clausal
