#include "solver/circuit/input_search.hpp"

#include <algorithm>

namespace clausal {
namespace {

/// Dropping seldom takes a first choice of more than this down to a number that can be simulated.
constexpr std::size_t kMostFirstChoices = 200;

}  // namespace

bool InputSearch::step() {
  if (untried_ == 0) {
    if (!inputs_.empty() && inputs_.size() <= most_) {
      best_ = inputs_;
      most_ = best_.size() - 1;
    }
    return begin_attempt();
  }
  if (inputs_.size() - untried_ > most_) return begin_attempt();
  std::vector<Var> others = inputs_;
  others.erase(others.begin() + static_cast<std::ptrdiff_t>(--untried_));
  if (std::vector<Var> fewer = take_needed(others, others.size()); !fewer.empty())
    inputs_ = std::move(fewer);
  return true;
}

bool InputSearch::begin_attempt() {
  if (attempts_ == 2) return false;
  // Encoders tend to number the inputs first. Failing that, inputs tend to be used most.
  const bool goes_by_use = attempts_++ == 1;
  std::vector<std::uint64_t> ranked;
  for (Var var = 0; var < variables_; ++var) {
    constexpr std::uint64_t kMostUses = 1 << 30;
    const std::uint64_t uses = closure_.occurrence_count(var);
    if (uses == 0) continue;
    const std::uint64_t rank =
        goes_by_use ? (closure_.can_be_forced(var) ? 2 : 1) * kMostUses - uses : 0;
    ranked.push_back(rank << 32 | var);
  }
  std::sort(ranked.begin(), ranked.end());
  inputs_ = take_needed(std::vector<Var>(ranked.begin(), ranked.end()), kMostFirstChoices);
  untried_ = inputs_.size();
  return true;
}

std::vector<Var> InputSearch::take_needed(const std::vector<Var>& candidates, std::size_t most) {
  closure_.reset();
  std::vector<Var> taken;
  for (const Var var : candidates) {
    if (closure_.is_known(var)) continue;
    if (taken.size() == most) break;
    closure_.add_input(var);
    taken.push_back(var);
  }
  if (!closure_.is_complete()) taken.clear();
  return taken;
}

}  // namespace clausal
