#include "solver/search/decision_order.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "solver/check/check.hpp"

namespace clausal {
namespace {

constexpr double kScoreDecay = 0.95;
constexpr double kSteadyScoreDecay = 0.988;
constexpr double kLargestIncrement = 1e150;

/// Sorts by the upper 32 bits. Comparison sorts mispredict too often for a job done per conflict.
void radix_sort(std::vector<std::uint64_t>& keys, std::vector<std::uint64_t>& spare) {
  std::uint64_t differing = 0;
  for (const std::uint64_t key : keys) differing |= key ^ keys[0];
  spare.resize(keys.size());
  for (int shift = 32; shift < 64; shift += 8) {
    if ((differing >> shift & 0xFF) == 0) continue;
    std::array<std::uint32_t, 256> starts{};
    for (const std::uint64_t key : keys) ++starts[key >> shift & 0xFF];
    std::uint32_t total = 0;
    for (std::uint32_t& start : starts) total += std::exchange(start, total);
    for (const std::uint64_t key : keys) spare[starts[key >> shift & 0xFF]++] = key;
    keys.swap(spare);
  }
}

}  // namespace

void DecisionOrder::grow() {
  heap_.grow(formula_.variable_count());
  queue_.grow(formula_.variable_count());
  for (; known_variables_ < formula_.variable_count(); ++known_variables_) {
    // Below any bump, and in the queue's order.
    heap_.set_score(known_variables_, 1 - 1 / (1.0 + known_variables_));
    unassigned(known_variables_);
  }
}

void DecisionOrder::set_mode(Mode mode) {
  mode_ = mode;
  queue_.rewind();
  if (mode == Mode::Focused) return;
  for (Var var = known_variables_; var-- > 0;) {
    if (formula_.is_open(var)) heap_.insert(var);
  }
}

void DecisionOrder::bump(std::vector<Var>& variables) {
  if (mode_ == Mode::Focused) {
    sort_by_stamp(variables);
    for (const Var var : variables) queue_.move_to_front(var);
  } else {
    for (const Var var : variables) heap_.raise_score(var, increment_);
    raise_increment();
  }
}

void DecisionOrder::prefer(Var var) {
  queue_.move_to_front(var);
  queue_.rewind();
  if (!is_steady_) return;
  heap_.raise_score(var, increment_);
  raise_increment();
}

void DecisionOrder::sort_by_stamp(std::vector<Var>& variables) {
  constexpr std::size_t kRadixSortFrom = 32;
  keys_.clear();
  for (const Var var : variables) keys_.push_back(std::uint64_t{queue_.stamp(var)} << 32 | var);
  if (keys_.size() < kRadixSortFrom) {
    std::sort(keys_.begin(), keys_.end());
  } else {
    radix_sort(keys_, spare_keys_);
  }
  assert(std::is_sorted(keys_.begin(), keys_.end()));
  for (std::size_t i = 0; i < keys_.size(); ++i) variables[i] = static_cast<Var>(keys_[i]);
}

void DecisionOrder::raise_increment() {
  assert(increment_ >= 1 && increment_ < kLargestIncrement);
  increment_ /= is_steady_ ? kSteadyScoreDecay : kScoreDecay;
  if (increment_ < kLargestIncrement) return;
  heap_.scale_scores(1 / increment_);
  increment_ = 1;
}

Var DecisionOrder::best() {
  assert(formula_.trail.size() + formula_.eliminated_count() < known_variables_);
  if (mode_ == Mode::Focused) return queue_.first([&](Var var) { return formula_.is_open(var); });
  while (!formula_.is_open(heap_.top())) heap_.pop();
  return heap_.top();
}

}  // namespace clausal
