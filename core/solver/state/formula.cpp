#include "solver/state/formula.hpp"

#include <algorithm>

#include "solver/check/check.hpp"

namespace clausal {

void Formula::grow(Var variables) {
  trail.grow(variables);
  watches.grow(variables);
  flags.resize(variables);
}

Var Formula::invent_variable() {
  variables_.invent();
  grow(variables_.size());
  return variable_count() - 1;
}

void Formula::refute() {
  if (!refuted_) proof.add(LitSpan());
  refuted_ = true;
}

void Formula::add_unit(Lit lit) {
  assert(trail.level() == 0);
  assert(!flags[lit.var()].eliminated);
  if (trail.is_false(lit)) return refute();
  if (!trail.is_true(lit)) trail.assign(lit, Reason());
}

void Formula::add_at_root(LitSpan clause, bool learned, std::uint32_t glue) {
  assert(trail.level() == 0);
  if (refuted_) return;
  scratch_.clear();
  for (const Lit lit : clause) {
    if (trail.is_true(lit)) return;
    if (!trail.is_false(lit)) scratch_.push_back(lit);
  }
  if (scratch_.empty()) return refute();
  if (scratch_.size() < clause.size()) proof.add(scratch_);
  if (scratch_.size() == 1) return add_unit(scratch_[0]);
  attach(scratch_, learned, std::min(glue, static_cast<std::uint32_t>(scratch_.size() - 1)));
}

void Formula::derive_at_root(std::initializer_list<Lit> clause) {
  if (refuted_) return;
  proof.add(clause);
  add_at_root({clause.begin(), clause.size()});
}

Reason Formula::attach(LitSpan clause, bool learned, std::uint32_t glue) {
  assert(clause.size() >= 2 && clause[0].var() != clause[1].var());
  assert(glue < clause.size());
  assert(refuted_ || !(flags[clause[0].var()].eliminated || flags[clause[1].var()].eliminated));
  if (clause.size() == 2) {
    watches.add_binary(clause[0], clause[1]);
    watches.add_binary(clause[1], clause[0]);
    if (checkpoint_)
      checkpoint_->binaries.insert(checkpoint_->binaries.end(), clause.begin(), clause.end());
    return Reason::binary(clause[1]);
  }
  const ClauseRef ref = clauses.add(clause, learned, glue);
  watches.add(clause[0], {clause[1], ref});
  watches.add(clause[1], {clause[0], ref});
  return Reason::clause(ref);
}

void Formula::discard(Clause& clause) {
  clause.garbage = 1;
  has_garbage_ = true;
  if (clause.learned) return;
  for (const Lit lit : clause) flags[lit.var()].touched = true;
}

bool Formula::propagate_at_root() {
  assert(trail.level() == 0);
  if (!refuted_ && propagate()) refute();
  return !refuted_;
}

std::optional<Var> Formula::forced_by(ClauseRef ref, const Clause& clause) const {
  for (const Lit lit : {clause[0], clause[1]}) {
    if (!trail.is_true(lit)) continue;
    const Trail::Assignment& assignment = trail.of(lit.var());
    if (assignment.level > 0 && assignment.reason == Reason::clause(ref)) return lit.var();
  }
  return std::nullopt;
}

Cnf Formula::long_input_clauses() {
  Cnf cnf(variable_count());
  for (const ClauseRef ref : clauses.all()) {
    const Clause& clause = clauses[ref];
    if (!clause.learned && !clause.garbage) cnf.add(clause.literals());
  }
  ticks += clauses.all().size() + cnf.literals().size();
  return cnf;
}

/// Before a clause leaves the proof, the units it may have forced must stand there on their own.
void Formula::log_root_units() {
  if (!proof.enabled() || refuted_) return;
  for (; logged_units_ < trail.size_at(0); ++logged_units_) proof.add({trail[logged_units_]});
}

/// With room for the watches of the clauses that stay, and for some more.
void Formula::lay_out_watches() {
  LitMap<std::uint32_t> room(variable_count(), 0);
  for (const ClauseRef ref : clauses.all()) {
    if (!clauses[ref].garbage) Watches::count_room(clauses[ref].literals(), room);
  }
  watches.lay_out(room);
  ticks += clauses.all().size() + variable_count();
}

void Formula::collect_garbage() {
  CLAUSAL_CHECK(check_collectable());
  if (proof.enabled() && !refuted_) {
    log_root_units();
    for (const ClauseRef ref : clauses.all()) {
      const Clause& clause = clauses[ref];
      if (clause.garbage && !clause.stays_in_proof) proof.remove(clause.literals());
    }
  }
  for (const Lit lit : AllLiterals(variable_count())) watches.clear_clauses(lit);
  if (watches.is_scattered()) lay_out_watches();
  clauses.compact([&](ClauseRef old_ref, ClauseRef ref) {
    const Clause& clause = clauses[ref];
    if (old_ref != ref) {
      if (const auto var = forced_by(old_ref, clause)) trail.set_reason(*var, Reason::clause(ref));
    }
    watches.add(clause[0], {clause[1], ref});
    watches.add(clause[1], {clause[0], ref});
  });
  has_garbage_ = false;
  ticks += clauses.all().size() + variable_count() / 2;
  CLAUSAL_CHECK(check());
}

void Formula::checkpoint() {
  propagate_at_root();
  // With no learned clause among them, the clauses so far keep their places at the front.
  for (const ClauseRef ref : clauses.all()) {
    if (clauses[ref].learned) discard(clauses[ref]);
  }
  collect_garbage();
  checkpoint_ = {clauses.all().size(), trail.size(), refuted_, {}};
  assert(clauses.learned_count() == 0);
}

void Formula::rollback() {
  Checkpoint& point = checkpoint_.value();
  trail.unfix_from(point.units);
  exchange.forget_units_from(point.units);
  refuted_ = point.refuted;
  for (const Lit lit : point.binaries) watches.drop_newest_binary(lit);
  point.binaries.clear();
  for (const ClauseRef ref : std::span(clauses.all()).subspan(point.clauses)) discard(clauses[ref]);
  if (has_garbage_) collect_garbage();
  assert(clauses.all().size() == point.clauses && trail.size() == point.units);
  CLAUSAL_CHECK(check_if_due());
}

void Formula::clean_at_root() {
  if (!propagate_at_root()) return;
  if (cleaned_units_ < trail.size()) {
    unwatch();
    rewatch();
  } else if (has_garbage_) {
    collect_garbage();
  }
  assert(!has_garbage_);
  CLAUSAL_CHECK(check_clean());
}

void Formula::unwatch() {
  assert(trail.level() == 0 && trail.propagated() == trail.size());
  log_root_units();
  for (const Lit lit : AllLiterals(variable_count())) {
    for (const Lit other : watches.binaries(lit)) {
      if (lit < other) clauses.add(std::array{lit, other}, false, 0);
    }
    watches.clear_binaries(lit);
  }
  if (cleaned_units_ < trail.size()) {
    cleaned_units_ = trail.size();
    for (const ClauseRef ref : clauses.all()) remove_fixed_literals(clauses[ref]);
  }
  ticks += clauses.all().size() + variable_count();
  CLAUSAL_CHECK(check_clean());
}

void Formula::remove_fixed_literals(Clause& clause) {
  const auto is_fixed = [&](Lit lit) { return trail.is_assigned(lit.var()); };
  if (clause.garbage || std::none_of(clause.begin(), clause.end(), is_fixed)) return;
  scratch_.clear();
  for (const Lit lit : clause) {
    if (trail.is_true(lit)) return discard(clause);
    if (!trail.is_false(lit)) scratch_.push_back(lit);
  }
  rewrite(clause, scratch_);
}

void Formula::rewrite(Clause& clause, LitSpan literals) {
  assert(!clause.garbage && literals.size() <= clause.size);
  assert(check::has_distinct_variables(literals));
  if (refuted_) return;
  if (literals.empty()) return refute();
  proof.add(literals);
  if (literals.size() == 1) {
    add_unit(literals[0]);
    return discard(clause);
  }
  proof.remove(clause.literals());
  if (!clause.learned) {
    for (const Lit lit : clause) flags[lit.var()].touched = true;
  }
  std::copy(literals.begin(), literals.end(), clause.begin());
  clause.size = static_cast<std::uint32_t>(literals.size());
  clause.tried_subsuming = 0;
}

void Formula::rewatch() {
  assert(trail.level() == 0);
  for (const Lit lit : AllLiterals(variable_count())) watches.clear_clauses(lit);
  lay_out_watches();
  for (const ClauseRef ref : clauses.all()) {
    Clause& clause = clauses[ref];
    clause.scratch = 2;
    if (clause.garbage || clause.size > 2) continue;
    attach(clause.literals(), false, 0);
    clause.garbage = clause.stays_in_proof = 1;
  }
  collect_garbage();
  propagate_at_root();
}

}  // namespace clausal
