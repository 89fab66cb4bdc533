#include "solver/simplify/sweeping.hpp"

#include <algorithm>

namespace clausal {

Sweeping::Sweeping(Formula& formula, Progress& progress, Ticks most_earned)
    : formula_(formula),
      progress_(progress),
      most_earned_(most_earned),
      equivalences_(formula),
      neighbourhood_(formula, equivalences_) {}

bool Sweeping::step() {
  ++formula_.ticks;
  if (!constants_.empty()) {
    test_constant();
  } else if (!groups_.empty()) {
    test_pair();
  } else if (!promising_.empty()) {
    const Var centre = promising_.back();
    promising_.pop_back();
    start_at(centre, 1);
  } else if (progress_.next < formula_.variable_count()) {
    // In strides, so that a short pass samples the whole formula. No formula has this many
    // variables.
    constexpr std::uint64_t kPrimeStride = 2'654'435'761;
    start_at(static_cast<Var>(progress_.next++ * kPrimeStride % formula_.variable_count()), 0);
  } else {
    progress_ = {0, progress_.laps + 1};
    return false;
  }
  return true;
}

Ticks Sweeping::earned() const {
  constexpr Ticks kTicksPerMerge = 15'000;
  return std::min(merges_ * kTicksPerMerge, most_earned_);
}

void Sweeping::start_at(Var member, std::uint32_t extra_reach) {
  const Var centre = equivalences_.representative(Lit::positive(member)).var();
  if (!formula_.is_open(centre)) return;
  const std::uint32_t growth = std::min(progress_.laps + extra_reach, 3U);
  neighbourhood_.move_to(centre, {.depth = 2 + std::min(growth, 2U),
                                  .variables = std::size_t{64} << growth,
                                  .clauses = std::size_t{256} << growth});
  const Status status = neighbourhood_.solve({});
  if (status == Status::Unsat) formula_.refute();
  if (status != Status::Sat) return;
  for (const Var var : neighbourhood_.variables())
    constants_.push_back(Lit::of(var, neighbourhood_.is_true(Lit::positive(var))));
}

void Sweeping::test_constant() {
  const Lit lit = constants_.back();
  if (!formula_.is_open(lit.var())) return constants_.pop_back();
  if (!is_impossible({~lit})) return;
  formula_.derive_at_root({lit});
  formula_.propagate_at_root();
}

void Sweeping::test_pair() {
  std::vector<Lit>& group = groups_.back();
  if (group.size() < 2) return groups_.pop_back();
  const Lit a = group.front();
  const Lit b = group.back();
  if (!formula_.is_open(a.var())) {
    group.erase(group.begin());
  } else if (!formula_.is_open(b.var())) {
    group.pop_back();
  } else if (is_impossible({a, ~b}) && is_impossible({~a, b})) {
    ++merges_;
    group.pop_back();
    equivalences_.unite(a, b);
    promising_.push_back(a.var());
  }
}

bool Sweeping::is_impossible(std::initializer_list<Lit> literals) {
  const Status status = neighbourhood_.solve(literals);
  if (status == Status::Sat) split_candidates();
  if (status == Status::Unknown) {
    constants_.clear();
    groups_.clear();
  }
  return status == Status::Unsat;
}

void Sweeping::split_candidates() {
  std::vector<Lit> fallen;
  const auto keep_true = [&](std::vector<Lit>& literals) {
    formula_.ticks += 1 + literals.size() / 8;
    fallen.clear();
    std::erase_if(literals, [&](Lit lit) {
      if (neighbourhood_.is_true(lit)) return false;
      fallen.push_back(lit);
      return true;
    });
    if (fallen.size() > 1) groups_.push_back(fallen);
  };
  for (std::size_t index = groups_.size(); index-- > 0;) keep_true(groups_[index]);
  keep_true(constants_);
  std::erase_if(groups_, [](const std::vector<Lit>& group) { return group.size() < 2; });
}

}  // namespace clausal
