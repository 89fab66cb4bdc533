#include "optimise/bounded_assignment.hpp"

#include <algorithm>

namespace clausal {

BoundedAssignment::BoundedAssignment(const WeightedClauses& formula, const Occurrences& occurrences)
    : formula_(formula),
      occurrences_(occurrences),
      variables_(used_variables(formula.clauses)),
      values_(formula.clauses.variable_count(), Value::Unset),
      scores_(formula.clauses.variable_count()),
      reasons_(formula.clauses.variable_count(), kNoClause),
      blame_marks_(formula.weights.size()),
      safe_marks_(formula.clauses.variable_count()) {
  for (const LitSpan clause : formula.clauses)
    counts_.push_back(static_cast<std::int32_t>(clause.size()));
  for (const std::int64_t weight : formula.weights) {
    constexpr double kSayOfHard = 3;
    const double relative = weight == WeightedClauses::kHard
                                ? kSayOfHard
                                : static_cast<double>(weight) / formula.mean_weight;
    score_weights_.push_back(static_cast<float>(relative));
  }
}

void BoundedAssignment::assign(Lit lit) {
  values_[lit] = Value::True;
  values_[~lit] = Value::False;
  trail_.push_back(lit);
  for (const Id clause : occurrences_[lit]) counts_[clause] += kSatisfied;
  for (const Id clause : occurrences_[~lit]) --counts_[clause];
  ticks_ += 1 + (occurrences_[lit].size() + occurrences_[~lit].size()) / 4;
}

void BoundedAssignment::undo_to(std::size_t size) {
  for (; trail_.size() > size; trail_.pop_back()) {
    const Lit lit = trail_.back();
    values_[lit] = values_[~lit] = Value::Unset;
    for (const Id clause : occurrences_[lit]) counts_[clause] -= kSatisfied;
    for (const Id clause : occurrences_[~lit]) ++counts_[clause];
  }
}

Model BoundedAssignment::model() const {
  Model model(formula_.clauses.variable_count());
  for (const Lit lit : trail_) model[lit.var()] = lit.is_positive();
  return model;
}

BoundedAssignment::Outlook BoundedAssignment::look_ahead(std::int64_t bound) {
  do {
    room_ = bound - survey();
    forced_.clear();
    const auto force_heavy_units = [&] {
      for (const Id unit : units_) {
        if (room_ > 0 && weights_left_[unit] >= room_) forced_.push_back(*open_literal(unit));
      }
    };
    force_heavy_units();
    if (forced_.empty()) {
      spend_on_units();
      spend_on_failed_literals();
      take_back(0);
      force_heavy_units();
    }
    if (room_ <= 0) return {false};
    for (const Lit lit : forced_) {
      if (values_[lit] == Value::False) return {false};
      if (values_[lit] == Value::Unset) assign(lit);
    }
  } while (!forced_.empty());
  return {true, best_split()};
}

/// Finds the unit clauses, and scores the literals. Returns the weight of the false clauses.
std::int64_t BoundedAssignment::survey() {
  weights_left_ = formula_.weights;
  units_.clear();
  for (const Var var : variables_) scores_[Lit::positive(var)] = scores_[Lit::negative(var)] = 0;
  std::int64_t cost = 0;
  ticks_ += counts_.size() / 2;
  for (Id clause = 0; clause < counts_.size(); ++clause) {
    const std::int32_t open = counts_[clause];
    if (open >= kSatisfied) continue;
    const std::int64_t weight = weights_left_[clause];
    if (open == 0 && weight == WeightedClauses::kHard) return weight;
    if (open == 0) cost += weight;
    if (open == 1) units_.push_back(clause);
    // Binary clauses count most, as they become the units that the bound is made from.
    const float score = score_weights_[clause] * (open == 1 ? 2.0F : open == 2 ? 4.0F : 1.0F);
    for (const Lit lit : formula_.clauses[clause]) scores_[lit] += score;
  }
  return cost;
}

std::optional<Lit> BoundedAssignment::best_split() const {
  std::optional<Lit> best;
  float best_score = 0;
  for (const Var var : variables_) {
    const float positive = scores_[Lit::positive(var)];
    const float negative = scores_[Lit::negative(var)];
    const float score = 1024 * positive * negative + positive + negative;
    if (values_[Lit::positive(var)] != Value::Unset || score <= best_score) continue;
    best = Lit::of(var, positive > negative);
    best_score = score;
  }
  return best;
}

/// Leaves all units that still have weight tried out, with no conflict, unless the room is gone.
void BoundedAssignment::spend_on_units() {
  take_back(0);
  for (std::size_t next = 0; next < units_.size() && room_ > 0; ++next) {
    const Id unit = units_[next];
    if (weights_left_[unit] == 0) continue;
    const std::optional<Lit> lit = open_literal(unit);
    const Id conflict = lit ? try_out(*lit, unit) : counts_[unit] == 0 ? unit : kNoClause;
    if (conflict == kNoClause) continue;
    blame(conflict);
    spend();
    take_back(0);
    next = SIZE_MAX;
  }
}

void BoundedAssignment::spend_on_failed_literals() {
  ++safe_mark_;
  for (const Var var : variables_) {
    if (room_ <= 0) return;
    if (values_[Lit::positive(var)] != Value::Unset) continue;
    const std::size_t size = tried_.size();
    int failures = 0;
    for (const bool value : {true, false}) {
      const Lit lit =
          Lit::of(var, value == (scores_[Lit::negative(var)] > scores_[Lit::positive(var)]));
      const Id conflict = safe_marks_[lit] == safe_mark_ ? kNoClause : try_out(lit, kNoClause);
      if (conflict == kNoClause) {
        // What a harmless literal implies is harmless too.
        for (const Lit implied : std::span(tried_).subspan(size)) safe_marks_[implied] = safe_mark_;
      } else {
        const std::int64_t least = blame(conflict);
        if (++failures == 1 && least >= room_) forced_.push_back(~lit);
      }
      take_back(size);
      if (conflict == kNoClause) break;
    }
    if (failures == 2) {
      spend();
      spend_on_units();
    }
    blamed_.clear();
  }
}

inline std::optional<Lit> BoundedAssignment::open_literal(Id clause) const {
  for (const Lit lit : formula_.clauses[clause]) {
    if (values_[lit] == Value::Unset) return lit;
  }
  return std::nullopt;
}

/// Propagates over the clauses that have weight left. Returns a false one, or kNoClause.
BoundedAssignment::Id BoundedAssignment::try_out(Lit lit, Id reason) {
  queue_.clear();
  for (std::size_t next = 0;;) {
    values_[lit] = Value::True;
    values_[~lit] = Value::False;
    reasons_[lit.var()] = reason;
    tried_.push_back(lit);
    Id conflict = kNoClause;
    for (const Id clause : occurrences_[~lit]) {
      if (--counts_[clause] > 1 || weights_left_[clause] == 0) continue;
      if (counts_[clause] == 0) conflict = clause;
      queue_.push_back(clause);
    }
    ticks_ += 2 + occurrences_[~lit].size() / 4;
    if (conflict != kNoClause) return conflict;
    std::optional<Lit> implied;
    while (!implied && next < queue_.size()) implied = open_literal(reason = queue_[next++]);
    if (!implied) return kNoClause;
    lit = *implied;
  }
}

void BoundedAssignment::take_back(std::size_t size) {
  for (; tried_.size() > size; tried_.pop_back()) {
    const Lit lit = tried_.back();
    values_[lit] = values_[~lit] = Value::Unset;
    reasons_[lit.var()] = kNoClause;
    for (const Id clause : occurrences_[~lit]) ++counts_[clause];
  }
}

/// Adds the clauses behind a conflict to `blamed_`. Returns their least weight.
std::int64_t BoundedAssignment::blame(Id conflict) {
  std::int64_t least = WeightedClauses::kHard;
  std::size_t next = blamed_.size();
  blame_marks_[conflict] = ++blame_mark_;
  for (blamed_.push_back(conflict); next < blamed_.size(); ++next, ++ticks_) {
    least = std::min(least, weights_left_[blamed_[next]]);
    for (const Lit lit : formula_.clauses[blamed_[next]]) {
      const Id reason = reasons_[lit.var()];
      if (reason != kNoClause && std::exchange(blame_marks_[reason], blame_mark_) != blame_mark_)
        blamed_.push_back(reason);
    }
  }
  return least;
}

void BoundedAssignment::spend() {
  std::int64_t least = room_;
  for (const Id clause : blamed_) least = std::min(least, weights_left_[clause]);
  room_ -= least;
  ++blame_mark_;
  for (const Id clause : blamed_) {
    if (weights_left_[clause] != WeightedClauses::kHard &&
        std::exchange(blame_marks_[clause], blame_mark_) != blame_mark_)
      weights_left_[clause] -= least;
  }
  blamed_.clear();
}

}  // namespace clausal
