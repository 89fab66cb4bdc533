#include "proof/proof_checker.hpp"

#include <algorithm>
#include <cassert>

#include "cnf/random.hpp"

namespace clausal {
namespace {

std::uint64_t hash_of(LitSpan clause) {
  std::uint64_t hash = 0;
  for (const Lit lit : clause) hash += scramble(lit.code() + 1);
  return hash;
}

}  // namespace

void ProofChecker::add_input(LitSpan clause) {
  assert(steps_.empty());
  ++given_inputs_;
  if (conflict_) return;
  scratch_.assign(clause.begin(), clause.end());
  const bool matters = normalise(scratch_);
  const Id id = clauses_.store(scratch_);
  input_count_ = id + 1;
  if (matters) add_clause(id);
}

void ProofChecker::add_step(const ProofStep& step) {
  scratch_ = step.clause;
  if (conflict_ || !normalise(scratch_)) return;
  const auto trail_size = static_cast<std::uint32_t>(clauses_.trail_size());
  if (step.is_deletion) {
    delete_clause();
  } else {
    const Id id = clauses_.store(scratch_);
    steps_.push_back(
        {id, false, step.clause.empty() ? Lit() : step.clause[0], trail_size, step.line});
    ++verdict_.lemmas;
    add_clause(id);
  }
  step_count_ = steps_.size();
}

void ProofChecker::add_clause(Id id) {
  clauses_.activate(id);
  const LitSpan lits = clauses_.literals(id);
  by_hash_.emplace(hash_of(lits), id);

  // Activation has moved the literals that are not false to the front.
  Id falsified = CheckerClauses::kNone;
  if (lits.empty() || clauses_.value(lits[0]) == Value::False) {
    falsified = id;
  } else if (clauses_.value(lits[0]) == Value::Unset &&
             (lits.size() == 1 || clauses_.value(lits[1]) == Value::False)) {
    clauses_.assign(lits[0], id);
    falsified = clauses_.propagate();
  }
  if (falsified == CheckerClauses::kNone) return;
  conflict_ = true;
  if (lrat_) lrat_->add_refutation(clauses_, falsified);
  clauses_.mark_needed(falsified);
  clauses_.mark_reasons(clauses_.literals(falsified));
}

void ProofChecker::delete_clause() {
  const auto [first, last] = by_hash_.equal_range(hash_of(scratch_));
  auto newest = last;
  for (auto entry = first; entry != last; ++entry) {
    const LitSpan lits = clauses_.literals(entry->second);
    const bool same =
        lits.size() == scratch_.size() && std::all_of(lits.begin(), lits.end(), [&](Lit lit) {
          return std::binary_search(scratch_.begin(), scratch_.end(), lit);
        });
    if (same && (newest == last || entry->second > newest->second)) newest = entry;
  }
  if (newest == last || scratch_.size() == 1 || clauses_.is_reason(newest->second)) return;
  clauses_.deactivate(newest->second);
  steps_.push_back({newest->second, true, Lit(), 0, 0});
  by_hash_.erase(newest);
}

bool ProofChecker::check(std::uint64_t work) {
  if (!conflict_ || verdict_.failed_line || verdict_.verified) return true;
  for (const std::uint64_t limit = clauses_.work() + work; !steps_.empty(); steps_.pop_back()) {
    if (clauses_.work() > limit) return false;
    const Replayed& step = steps_.back();
    if (step.is_deletion) {
      clauses_.activate(step.clause);
      continue;
    }
    if (lrat_) lrat_->add_units(clauses_, step.trail_size);
    clauses_.deactivate(step.clause);
    clauses_.undo_to(step.trail_size);
    if (clauses_.is_needed(step.clause) && !follows(step)) {
      verdict_.failed_line = step.line;
      return true;
    }
  }
  verdict_.verified = true;
  if (lrat_) lrat_->add_units(clauses_, 0);
  for (Id id = 0; id < input_count_; ++id) {
    if (clauses_.is_needed(id)) verdict_.core.push_back(id);
  }
  return true;
}

double ProofChecker::fraction_checked() const {
  if (step_count_ == 0) return 1;
  return 1 - static_cast<double>(steps_.size()) / static_cast<double>(step_count_);
}

bool ProofChecker::follows(const Replayed& lemma) {
  ++verdict_.lemmas_checked;
  const LitSpan lits = clauses_.literals(lemma.clause);
  LratBuilder* const lrat = lrat_ && lrat_->uses(lemma.clause) ? &*lrat_ : nullptr;
  if (lrat != nullptr) lrat->add_lemma(clauses_, lemma.clause, lemma.pivot, lemma.trail_size);
  const std::optional<LratBuilder::Clash> clash = clash_of_negation(lits, std::nullopt);
  if (clash && lrat != nullptr) lrat->add_case(clauses_, std::nullopt, *clash);
  const bool valid = clash || (!lits.empty() && is_blocked_by_propagation(lemma.pivot, lrat));
  clauses_.undo_to(lemma.trail_size);
  return valid;
}

/// Makes the literals false, propagates, and marks what a conflict used. Leaves them assigned.
std::optional<LratBuilder::Clash> ProofChecker::clash_of_negation(LitSpan clause,
                                                                  std::optional<Lit> skipped) {
  for (const Lit& lit : clause) {
    if (lit == skipped || clauses_.value(lit) == Value::False) continue;
    if (clauses_.value(lit) == Value::True) {
      clauses_.mark_reasons({&lit, 1});
      return LratBuilder::Clash{.true_literal = lit};
    }
    clauses_.assign(~lit, CheckerClauses::kNone);
  }
  const Id conflict = clauses_.propagate();
  if (conflict == CheckerClauses::kNone) return std::nullopt;
  clauses_.mark_needed(conflict);
  clauses_.mark_reasons(clauses_.literals(conflict));
  return LratBuilder::Clash{conflict};
}

/// The RAT rule, with the lemma already false: every resolvent on the pivot must conflict.
bool ProofChecker::is_blocked_by_propagation(Lit pivot, LratBuilder* lrat) {
  if (!occurrences_) {
    occurrences_.emplace(clauses_.variable_count());
    for (Id id = 0; id < clauses_.count(); ++id) {
      for (const Lit lit : clauses_.literals(id)) (*occurrences_)[lit].push_back(id);
    }
  }
  const std::size_t trail_size = clauses_.trail_size();
  for (const Id partner : (*occurrences_)[~pivot]) {
    if (!clauses_.is_active(partner)) continue;
    const auto clash = clash_of_negation(clauses_.literals(partner), ~pivot);
    if (clash && lrat != nullptr) {
      clauses_.mark_needed(partner);
      lrat->add_case(clauses_, partner, *clash);
    }
    clauses_.undo_to(trail_size);
    if (!clash) return false;
  }
  return true;
}

}  // namespace clausal
