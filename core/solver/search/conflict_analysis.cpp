#include "solver/search/conflict_analysis.hpp"

#include <algorithm>

#include "solver/check/check.hpp"
#include "solver/search/clause_tiers.hpp"

namespace clausal {

void ConflictAnalysis::grow() {
  seen_.resize(formula_.variable_count(), Seen::No);
  minimiser_.grow();
}

void ConflictAnalysis::analyse(Conflict conflict) {
  assert(formula_.trail.level() > 0);
  if (level_stamps_.size() <= formula_.trail.level()) {
    level_stamps_.resize(formula_.trail.level() + 1);
  }
  resolve_to_first_uip(conflict);
  minimiser_.minimise(clause_);
  glue_ = count_glue(clause_);
  involve_reasons_of_clause();
  for (const Var var : involved_) seen_[var] = Seen::No;
  CLAUSAL_CHECK(check(conflict));
}

[[gnu::always_inline]] inline bool ConflictAnalysis::involve(Var var) {
  if (seen_[var] == Seen::Yes || formula_.trail.of(var).level == 0) return false;
  seen_[var] = Seen::Yes;
  involved_.push_back(var);
  return true;
}

void ConflictAnalysis::resolve_to_first_uip(Conflict conflict) {
  const Trail& trail = formula_.trail;
  const std::uint32_t level = trail.level();
  involved_.clear();
  clause_.assign(1, Lit());
  std::uint32_t unresolved = 0;
  const auto take = [&](Lit lit) {
    assert(trail.is_false(lit));
    if (!involve(lit.var())) return;
    if (trail.of(lit.var()).level == level) {
      ++unresolved;
    } else {
      clause_.push_back(lit);
    }
  };

  take(conflict.falsified);
  Lit pivot = conflict.falsified;
  Reason reason = conflict.reason;
  for (std::uint32_t position = trail.size();;) {
    note_use(reason);
    formula_.for_each_antecedent(pivot, reason, take);
    do {
      pivot = trail[--position];
    } while (seen_[pivot.var()] == Seen::No);
    assert(unresolved > 0 && trail.of(pivot.var()).level == level);
    if (--unresolved == 0) break;
    reason = trail.of(pivot.var()).reason;
  }
  clause_[0] = ~pivot;
  formula_.ticks += involved_.size();
}

void ConflictAnalysis::note_use(Reason reason) {
  if (reason.is_binary()) return;
  Clause& clause = formula_.clauses[reason.ref()];
  if (!clause.learned) return;
  if (clause.glue > ClauseTiers::kCoreGlue) {
    clause.glue =
        std::min<std::uint32_t>(clause.glue, count_glue(clause.literals())) & Clause::kMaxGlue;
  }
  ClauseTiers::mark_used(clause);
}

std::uint32_t ConflictAnalysis::count_glue(LitSpan literals) {
  const std::uint64_t stamp = ++stamp_;
  level_stamps_[0] = stamp;
  std::uint32_t levels = 0;
  for (const Lit lit : literals) {
    const std::uint32_t level = formula_.trail.of(lit.var()).level;
    std::uint64_t& last = level_stamps_[level > discounted_ ? level : 0];
    levels += last != stamp ? 1 : 0;
    last = stamp;
  }
  assert(levels > 0 || discounted_ > 0);
  return std::max(levels, 1U) - 1;
}

/// What forced the clause's literals is likely to matter next, and so is what forced that, unless
/// there is a flood of it. The second step pays most on arithmetic circuits.
void ConflictAnalysis::involve_reasons_of_clause() {
  const Trail& trail = formula_.trail;
  const std::size_t first = involved_.size();
  const std::size_t limit = 4 * first;
  const auto involve_reason = [&](Lit forced) {
    const Reason reason = trail.of(forced.var()).reason;
    if (reason.is_decision()) return;
    formula_.for_each_antecedent(forced, reason, [&](Lit other) { involve(other.var()); });
  };
  for (const Lit lit : clause_) {
    involve(lit.var());
    involve_reason(~lit);
    if (involved_.size() > limit) return;
  }
  const std::size_t last = involved_.size();
  for (std::size_t next = first; next < last && involved_.size() <= limit; ++next)
    involve_reason(trail[trail.of(involved_[next]).position]);
}

std::vector<Lit> ConflictAnalysis::decisions_behind(Lit implied) {
  const Trail& trail = formula_.trail;
  assert(trail.is_true(implied));
  std::vector<Lit> decisions;
  involved_.clear();
  involve(implied.var());
  for (std::size_t next = 0; next < involved_.size(); ++next) {
    const Trail::Assignment& assignment = trail.of(involved_[next]);
    const Lit lit = trail[assignment.position];
    if (assignment.reason.is_decision()) {
      decisions.push_back(lit);
    } else {
      formula_.for_each_antecedent(lit, assignment.reason,
                                   [&](Lit other) { involve(other.var()); });
    }
  }
  for (const Var var : involved_) seen_[var] = Seen::No;
  return decisions;
}

}  // namespace clausal
