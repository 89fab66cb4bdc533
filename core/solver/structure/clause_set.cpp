#include "solver/structure/clause_set.hpp"

#include <algorithm>

#include "cnf/random.hpp"

namespace clausal {

std::size_t ClauseSet::slot_of(LitSpan clause) const {
  std::uint64_t hash = 0;
  for (const Lit lit : clause) hash = scramble(hash + lit.code() + 1);
  for (;; ++hash) {
    const std::size_t slot = hash & (slots_.size() - 1);
    if (slots_[slot] == 0) return slot;
    const LitSpan taken = cnf_[slots_[slot] - 1];
    if (std::equal(taken.begin(), taken.end(), clause.begin(), clause.end())) return slot;
  }
}

std::optional<std::uint32_t> ClauseSet::find(LitSpan clause) const {
  const std::uint32_t entry = slots_[slot_of(clause)];
  return entry == 0 ? std::nullopt : std::optional(entry - 1);
}

std::uint32_t ClauseSet::insert(LitSpan clause) {
  if (2 * cnf_.clause_count() == slots_.size()) {
    slots_.assign(4 * slots_.size(), 0);
    for (std::uint32_t index = 0; index < cnf_.clause_count(); ++index)
      slots_[slot_of(cnf_[index])] = index + 1;
  }
  std::uint32_t& entry = slots_[slot_of(clause)];
  if (entry == 0) {
    cnf_.add(clause);
    entry = static_cast<std::uint32_t>(cnf_.clause_count());
  }
  return entry - 1;
}

std::optional<Lit> only_difference(LitSpan first, LitSpan second) {
  if (first.size() != second.size()) return std::nullopt;
  std::optional<Lit> found;
  auto own = first.begin();
  for (const Lit lit : second) {
    while (own != first.end() && *own < lit) ++own;
    if (own != first.end() && *own == lit) continue;
    if (found) return std::nullopt;
    found = lit;
  }
  return found;
}

}  // namespace clausal
