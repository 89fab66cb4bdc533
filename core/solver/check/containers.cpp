// The structures that know nothing of the formula.

#ifndef NDEBUG

#include "solver/check/check.hpp"
#include "solver/search/move_to_front_queue.hpp"
#include "solver/state/trail.hpp"
#include "solver/state/variable_heap.hpp"
#include "solver/state/variable_map.hpp"

namespace clausal {

void Trail::check() const {
  assert(propagated_ <= size_ && size_ <= literals_.size());
  assert(std::is_sorted(level_ends_.begin(), level_ends_.end()));
  assert(level_ends_.empty() || level_ends_.back() <= propagated_);
  std::uint32_t level = 0;
  for (std::uint32_t position = 0; position < size_; ++position) {
    while (size_at(level) <= position) ++level;
    const Lit lit = literals_[position];
    const Assignment& assignment = of(lit.var());
    assert(is_true(lit) && is_false(~lit));
    assert(assignment.position == position);
    assert(assignment.level == level);
    assert(level == 0 || assignment.reason.is_decision() == (position == size_at(level - 1)));
  }
  std::uint32_t values = 0;
  for (const Lit lit : AllLiterals(values_.variable_count()))
    values += value(lit) != Value::Unset ? 1 : 0;
  assert(values == 2 * size_);
}

void ClauseStore::check() const {
  assert(used_bytes_ <= arena_.size());
  assert(first_learned_ <= refs_.size());
  std::size_t end = 0;
  std::size_t learned = 0;
  for (std::size_t index = 0; index < refs_.size(); ++index) {
    const std::size_t start = kWord * static_cast<std::size_t>(refs_[index]);
    assert(start >= end);
    const Clause& clause = (*this)[refs_[index]];
    end = start + sizeof(Clause) + clause.size * sizeof(Lit);
    assert(end <= used_bytes_);
    assert(clause.size >= 2);
    assert(!clause.learned || index >= first_learned_);
    learned += clause.learned;
  }
  assert(learned == learned_count_);
}

void VariableHeap::check() const {
  assert(scores_.size() == places_.size());
  for (std::size_t place = 0; place < heap_.size(); ++place) {
    assert(places_[heap_[place]] == place);
    assert(place == 0 || scores_[heap_[place]] <= scores_[heap_[(place - 1) / 2]]);
  }
  const auto outside = std::count(places_.begin(), places_.end(), kOutside);
  assert(heap_.size() + static_cast<std::size_t>(outside) == places_.size());
}

void MoveToFrontQueue::check() const {
  std::size_t linked = 0;
  Var ahead = kNone;
  for (Var var = front_; var != kNone; ahead = var, var = links_[var].behind) {
    assert(links_[var].ahead == ahead);
    assert(ahead == kNone ? stamps_[var] == last_stamp_ : stamps_[var] < stamps_[ahead]);
    ++linked;
  }
  assert(linked == links_.size());
  assert(links_.empty() || cursor_ < links_.size());
}

void VariableMap::check() const {
  for (Var var = 0; var < size(); ++var)
    assert(is_invented(var) || internal_[external_[var]] == var);
  assert(in_callers_order().size() + (next_invented_ - first_invented_) == size());
}

}  // namespace clausal

#endif
