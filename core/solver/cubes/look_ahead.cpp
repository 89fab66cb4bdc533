#include "solver/cubes/look_ahead.hpp"

#include <algorithm>

namespace clausal::cubes {
namespace {

constexpr Ticks kLeastTicksPerNode = 1'000'000;
constexpr Ticks kTicksPerLiteral = 10;
/// Where most clauses are binary, none gets shorter, and only the implied literals tell.
constexpr double kGainOfImpliedLiteral = 0.3;

}  // namespace

LookAhead::LookAhead(ClauseCounts& counts)
    : counts_(counts), preselection_(counts), is_weighed_(counts.cnf().clause_count()) {}

void LookAhead::restart() {
  limit_ =
      counts_.ticks() + kLeastTicksPerNode + kTicksPerLiteral * counts_.cnf().literals().size();
  begin_round();
}

void LookAhead::begin_round() {
  preselection_.restart();
  has_candidates_ = has_failed_literal_ = false;
  next_candidate_ = 0;
  best_.reset();
}

LookAhead::Outcome LookAhead::advance() {
  if (!has_candidates_) {
    has_candidates_ = preselection_.advance();
    return Outcome::Working;
  }
  const auto& candidates = preselection_.candidates();
  if (candidates.empty()) return Outcome::Satisfied;
  if (next_candidate_ == candidates.size() || counts_.ticks() >= limit_) return end_round();
  return look_at(candidates[next_candidate_++].var) ? Outcome::Working : Outcome::Refuted;
}

LookAhead::Outcome LookAhead::end_round() {
  if (!has_failed_literal_) {
    // With no work left for even one look, the preselection decides.
    if (!best_) best_ = Lit::positive(preselection_.candidates()[0].var);
    return Outcome::Branch;
  }
  if (counts_.ticks() >= limit_ && best_ && counts_.is_free(*best_)) return Outcome::Branch;
  begin_round();
  return Outcome::Working;
}

bool LookAhead::look_at(Var var) {
  const Lit lit = Lit::positive(var);
  if (!counts_.is_free(lit)) return true;
  const std::optional<double> if_true = gain_of(lit);
  const std::optional<double> if_false = if_true ? gain_of(~lit) : std::nullopt;
  if (!if_true || !if_false) {
    has_failed_literal_ = true;
    return counts_.assume(if_true ? lit : ~lit);
  }
  const double merit = merit_of_both(*if_true, *if_false);
  if (!best_ || !counts_.is_free(*best_) || merit > best_merit_) {
    best_ = *if_true <= *if_false ? lit : ~lit;
    best_merit_ = merit;
  }
  return true;
}

std::optional<double> LookAhead::gain_of(Lit lit) {
  const std::size_t before = counts_.trail().size();
  if (!counts_.assume(lit)) {
    counts_.undo_to(before);
    return std::nullopt;
  }
  double gain = kGainOfImpliedLiteral * static_cast<double>(counts_.trail().size() - before - 1);
  for (const Lit implied : counts_.trail().subspan(before)) {
    for (const std::uint32_t clause : counts_.clauses_with(~implied)) gain += gain_in(clause);
  }
  for (const std::uint32_t clause : weighed_) is_weighed_[clause] = false;
  weighed_.clear();
  counts_.undo_to(before);
  return gain;
}

/// A new binary clause is worth more if its literals, once forced, would shorten many others.
/// The average one is worth 1, and none is worth less than a longer clause.
double LookAhead::gain_in(std::uint32_t clause) {
  const std::uint32_t length = counts_.length(clause);
  if (length == 0 || is_weighed_[clause]) return 0;
  is_weighed_[clause] = true;
  weighed_.push_back(clause);
  if (length > 2) return weight_of_length(length);
  const LitSpan literals = counts_.cnf()[clause];
  counts_.spend(literals.size());
  double gain = 0;
  for (const Lit lit : literals) {
    if (counts_.is_free(lit)) gain += preselection_.pressure(~lit) / 2;
  }
  return std::max(gain, weight_of_length(3));
}

}  // namespace clausal::cubes
