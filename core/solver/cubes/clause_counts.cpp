#include "solver/cubes/clause_counts.hpp"

#include <algorithm>
#include <cassert>

namespace clausal::cubes {

ClauseCounts::ClauseCounts(const Cnf& given)
    : cnf_(normalised(given)), occurrences_(cnf_), values_(cnf_.variable_count(), Value::Unset) {
  counts_.reserve(cnf_.clause_count());
  for (const LitSpan clause : cnf_)
    counts_.push_back({0, static_cast<std::uint32_t>(clause.size())});
}

bool ClauseCounts::assume_units() {
  for (const LitSpan clause : cnf_) {
    if (clause.empty() || (clause.size() == 1 && !assume(clause[0]))) return false;
  }
  return true;
}

void ClauseCounts::assign(Lit lit) {
  values_[lit] = Value::True;
  values_[~lit] = Value::False;
  trail_.push_back(lit);
}

bool ClauseCounts::assume(Lit lit) {
  assert(counted_ == trail_.size());
  if (!is_free(lit)) return values_[lit] == Value::True;
  assign(lit);
  while (counted_ < trail_.size()) {
    if (!count(trail_[counted_++])) return false;
  }
  return true;
}

/// Goes on past a conflict, so that a literal is either counted everywhere or nowhere.
bool ClauseCounts::count(Lit lit) {
  ticks_ += 1 + occurrences_[lit].size() + occurrences_[~lit].size();
  for (const std::uint32_t index : occurrences_[lit]) ++counts_[index].true_literals;
  bool is_consistent = true;
  for (const std::uint32_t index : occurrences_[~lit]) {
    Counts& counts = counts_[index];
    if (--counts.not_false > 1 || counts.true_literals > 0) continue;
    is_consistent = is_consistent && counts.not_false == 1;
    // If none is free, the last one is on the trail and will be counted later.
    const LitSpan clause = cnf_[index];
    const auto unit = std::find_if(clause.begin(), clause.end(), [&](Lit l) { return is_free(l); });
    if (unit != clause.end()) assign(*unit);
    ticks_ += clause.size();
  }
  return is_consistent;
}

void ClauseCounts::undo_to(std::size_t trail_size) {
  for (; counted_ > trail_size; --counted_) {
    const Lit lit = trail_[counted_ - 1];
    for (const std::uint32_t index : occurrences_[lit]) --counts_[index].true_literals;
    for (const std::uint32_t index : occurrences_[~lit]) ++counts_[index].not_false;
  }
  for (; trail_.size() > trail_size; trail_.pop_back())
    values_[trail_.back()] = values_[~trail_.back()] = Value::Unset;
}

}  // namespace clausal::cubes
