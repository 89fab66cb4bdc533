#include "optimise/improving_walk.hpp"

#include <algorithm>

namespace clausal {
namespace {

/// The step of a hard clause's penalty, and of a soft one's with the mean weight.
constexpr std::int64_t kPenaltyStep = 100;
/// After so many flips without a better model, the walk starts again.
constexpr std::uint64_t kIdleFlipsPerVariable = 100;

}  // namespace

void ImprovingWalk::IndexSet::reset(std::size_t size) {
  members_.clear();
  places_.assign(size, 0);
}

inline void ImprovingWalk::IndexSet::set(std::uint32_t index, bool is_member) {
  if (is_member == (places_[index] != 0)) return;
  if (is_member) {
    members_.push_back(index);
    places_[index] = static_cast<std::uint32_t>(members_.size());
    return;
  }
  members_[places_[index] - 1] = members_.back();
  places_[members_.back()] = places_[index];
  places_[index] = 0;
  members_.pop_back();
}

std::int64_t ImprovingWalk::step_of(std::uint32_t clause) const {
  if (is_hard(clause)) return kPenaltyStep;
  const double relative = static_cast<double>(formula_.weights[clause]) / formula_.mean_weight;
  return 1 + static_cast<std::int64_t>(kPenaltyStep * relative);
}

bool ImprovingWalk::run(const Model& best, std::int64_t bound) {
  if (bound != known_ || flips_ >= next_start_) start_from(best);
  known_ = bound;
  for (const Ticks limit = ticks_ + kShortTurn; ticks_ < limit;) {
    const std::optional<Var> var = choose();
    if (!var) break;
    flip(*var);
    if (!false_hard_.members().empty() || cost_ >= known_) continue;
    known_ = cost_;
    next_start_ = flips_ + kIdleFlipsPerVariable * values_.size();
    while (!changed_.members().empty()) {
      found_[changed_.members().back()].flip();
      changed_.set(changed_.members().back(), false);
    }
  }
  return known_ < bound;
}

void ImprovingWalk::start_from(const Model& model) {
  const std::size_t clauses = formula_.weights.size();
  found_ = values_ = model;
  states_.clear();
  gains_.assign(model.size(), 0);
  last_flips_.resize(model.size());
  gaining_.reset(model.size());
  changed_.reset(model.size());
  false_hard_.reset(clauses);
  false_soft_.reset(clauses);
  cost_ = 0;
  for (std::uint32_t clause = 0; clause < clauses; ++clause) {
    ClauseState& state = states_.emplace_back(ClauseState{step_of(clause), 0, 0});
    for (const Lit lit : formula_.clauses[clause]) {
      state.true_count += holds(values_, lit) ? 1 : 0;
      state.true_variables ^= holds(values_, lit) ? lit.var() : 0;
    }
    if (state.true_count == 0) set_false(clause, true);
    if (state.true_count == 1) add_gain(state.true_variables, -state.penalty);
  }
  ticks_ += formula_.clauses.literals().size() + model.size();
  next_start_ = flips_ + kIdleFlipsPerVariable * values_.size();
}

inline void ImprovingWalk::add_gain(Var var, std::int64_t gain) {
  gaining_.set(var, (gains_[var] += gain) > 0);
}

void ImprovingWalk::set_false(std::uint32_t clause, bool is_false) {
  const std::int64_t sign = is_false ? 1 : -1;
  (is_hard(clause) ? false_hard_ : false_soft_).set(clause, is_false);
  if (!is_hard(clause)) cost_ += sign * formula_.weights[clause];
  for (const Lit lit : formula_.clauses[clause])
    add_gain(lit.var(), sign * states_[clause].penalty);
  ticks_ += 1 + formula_.clauses[clause].size() / 2;
}

std::optional<Var> ImprovingWalk::choose() {
  constexpr std::size_t kSamples = 15;
  constexpr std::uint32_t kRandomOneIn = 50;
  std::optional<Var> best;
  const auto offer = [&](Var var) {
    if (!best ||
        std::pair(gains_[var], last_flips_[*best]) > std::pair(gains_[*best], last_flips_[var]))
      best = var;
  };
  const auto any_of = [&](const auto& items) { return items[random_.below(items.size())]; };
  if (const std::vector<Var>& gaining = gaining_.members(); !gaining.empty()) {
    for (std::size_t at = 0; at < std::min(kSamples, gaining.size()); ++at)
      offer(gaining.size() <= kSamples ? gaining[at] : any_of(gaining));
    ticks_ += std::min(kSamples, gaining.size());
    return best;
  }
  const IndexSet& falsified = false_hard_.members().empty() ? false_soft_ : false_hard_;
  if (falsified.members().empty()) return std::nullopt;
  raise_penalties();
  const LitSpan clause = formula_.clauses[any_of(falsified.members())];
  if (random_.below(kRandomOneIn) == 0) return any_of(clause).var();
  for (const Lit lit : clause) offer(lit.var());
  return best;
}

void ImprovingWalk::raise_penalties() {
  constexpr std::int64_t kMostSoftSteps = 100;
  const bool is_model = false_hard_.members().empty();
  for (const std::uint32_t clause : (is_model ? false_soft_ : false_hard_).members()) {
    const std::int64_t step = step_of(clause);
    ++ticks_;
    if (is_model && states_[clause].penalty >= kMostSoftSteps * step) continue;
    states_[clause].penalty += step;
    for (const Lit lit : formula_.clauses[clause]) add_gain(lit.var(), step);
    ticks_ += formula_.clauses[clause].size() / 2;
  }
}

void ImprovingWalk::flip(Var var) {
  values_[var].flip();
  changed_.set(var, values_[var] != found_[var]);
  last_flips_[var] = ++flips_;
  const Lit made_true = Lit::of(var, values_[var]);
  for (const std::uint32_t clause : occurrences_[made_true]) {
    ClauseState& state = states_[clause];
    if (state.true_count == 1) add_gain(state.true_variables, state.penalty);
    state.true_variables ^= var;
    if (state.true_count++ > 0) continue;
    set_false(clause, false);
    add_gain(var, -state.penalty);
  }
  for (const std::uint32_t clause : occurrences_[~made_true]) {
    ClauseState& state = states_[clause];
    state.true_variables ^= var;
    if (--state.true_count == 1) add_gain(state.true_variables, -state.penalty);
    if (state.true_count > 0) continue;
    add_gain(var, state.penalty);
    set_false(clause, true);
  }
  ticks_ += 3 + (occurrences_[made_true].size() + occurrences_[~made_true].size()) / 2;
}

}  // namespace clausal
