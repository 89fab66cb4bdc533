#include "solver/team/clause_pool.hpp"

#include <algorithm>

namespace clausal::team {

void ClausePool::add(std::size_t author, LitSpan clause, std::uint32_t glue) {
  const auto number = static_cast<std::uint32_t>(author);
  if (clause.size() == 1) {
    const std::size_t code = clause[0].code();
    if (code >= is_unit_.size()) is_unit_.resize(2 * code + 1);
    if (!is_unit_[code]) units_.push_back({number, clause[0]});
    is_unit_[code] = true;
    return;
  }
  if (!fingerprints_.insert(fingerprint(clause)).second) return;
  clauses_.push_back({number, glue, {clause.begin(), clause.end()}});
  if (clauses_.size() <= kMostClauses) return;
  fingerprints_.erase(fingerprint(clauses_.front().literals));
  clauses_.pop_front();
  ++dropped_;
}

Parcel ClausePool::take_for(std::size_t member) {
  Parcel parcel;
  auto& [units, clauses] = readers_[member];
  for (; units < units_.size(); ++units) {
    if (units_[units].author != member) parcel.add({&units_[units].lit, 1}, 0);
  }
  for (clauses = std::max(clauses, dropped_); clauses < dropped_ + clauses_.size(); ++clauses) {
    const Shared& shared = clauses_[static_cast<std::size_t>(clauses - dropped_)];
    if (shared.author != member) parcel.add(shared.literals, shared.glue);
  }
  return parcel;
}

}  // namespace clausal::team
