#include "proof/lrat_checker.hpp"

#include <algorithm>

namespace clausal {
namespace {

std::string missing_clause(std::int64_t number) {
  return "a hint names clause " + std::to_string(number) + ", which does not exist or was deleted";
}

}  // namespace

LratChecker::LratChecker(const Cnf& cnf)
    : cnf_(cnf),
      is_deleted_(cnf.clause_count()),
      is_used_(cnf.clause_count()),
      is_false_(cnf.variable_count()) {}

std::optional<LitSpan> LratChecker::find(std::uint64_t number) const {
  if (number >= 1 && number <= cnf_.clause_count()) {
    if (is_deleted_[number - 1]) return std::nullopt;
    return cnf_[number - 1];
  }
  const auto lemma = lemmas_.find(number);
  if (lemma == lemmas_.end()) return std::nullopt;
  return lemma->second;
}

std::optional<std::string> LratChecker::check(const LratStep& step) {
  if (step.is_deletion) {
    for (const std::int64_t hint : step.hints) {
      const auto number = static_cast<std::uint64_t>(hint);
      if (number >= 1 && number <= cnf_.clause_count()) is_deleted_[number - 1] = true;
      lemmas_.erase(number);
    }
    return std::nullopt;
  }
  if (step.number <= cnf_.clause_count() || find(step.number))
    return "the number " + std::to_string(step.number) + " is taken; the formula has " +
           std::to_string(cnf_.clause_count()) + " clauses";
  for (const Lit lit : step.clause) {
    if (lit.var() >= is_false_.variable_count()) is_false_.resize(lit.var() + 1);
  }
  if (occurrences_) occurrences_->resize(is_false_.variable_count());

  Hints hints = step.hints;
  Outcome outcome = falsify(step.clause, {}) ? follow(hints) : Outcome{true};
  if (!outcome.has_conflict && !outcome.fault)
    outcome.fault = step.clause.empty() ? "its hints end before a clause is false"
                                        : check_cases(step.clause[0], hints);
  undo_to(0);
  if (outcome.fault) return outcome.fault;

  is_refuted_ = is_refuted_ || step.clause.empty();
  lemmas_.emplace(step.number, step.clause);
  for (const Lit lit : occurrences_ ? LitSpan(step.clause) : LitSpan())
    (*occurrences_)[lit].push_back(step.number);
  return std::nullopt;
}

bool LratChecker::falsify(LitSpan literals, std::optional<Lit> skipped) {
  for (const Lit lit : literals) {
    if (lit == skipped) continue;
    if (is_false_[~lit] != 0) return false;
    if (is_false_[lit] == 0) is_false_[falsified_.emplace_back(lit)] = 1;
  }
  return true;
}

void LratChecker::undo_to(std::size_t size) {
  for (; falsified_.size() > size; falsified_.pop_back()) is_false_[falsified_.back()] = 0;
}

LratChecker::Outcome LratChecker::follow(Hints& hints) {
  Outcome outcome;
  for (; !hints.empty() && hints[0] > 0; hints = hints.subspan(1)) {
    if (outcome.has_conflict) continue;
    const auto number = static_cast<std::uint64_t>(hints[0]);
    const std::optional<LitSpan> clause = find(number);
    if (!clause) return {false, missing_clause(hints[0])};
    if (number <= is_used_.size()) is_used_[number - 1] = true;
    std::optional<Lit> open;
    for (const Lit lit : *clause) {
      if (is_false_[lit] != 0 || lit == open) continue;
      if (open) return {false, "its hint " + std::to_string(number) + " is neither unit nor false"};
      open = lit;
    }
    outcome.has_conflict = !open;
    if (open) falsify(std::array{~*open}, {});
  }
  return outcome;
}

/// The RAT rule: each clause with the pivot's negation is satisfied, or has a case of its own.
std::optional<std::string> LratChecker::check_cases(Lit pivot, Hints hints) {
  const bool has_cases = !hints.empty();
  const std::size_t base = falsified_.size();
  std::vector<std::uint64_t> shown;
  while (!hints.empty()) {
    const std::int64_t number = -hints[0];
    hints = hints.subspan(1);
    const std::optional<LitSpan> partner = find(shown.emplace_back(number));
    if (!partner) return missing_clause(number);
    Outcome outcome = falsify(*partner, ~pivot) ? follow(hints) : Outcome{true};
    while (!hints.empty() && hints[0] > 0) hints = hints.subspan(1);
    undo_to(base);
    if (outcome.fault) return outcome.fault;
    if (!outcome.has_conflict)
      return "its case for clause " + std::to_string(number) + " ends before a clause is false";
  }
  std::sort(shown.begin(), shown.end());
  for (const std::uint64_t number : ever_with(~pivot)) {
    const std::optional<LitSpan> partner = find(number);
    if (!partner || std::binary_search(shown.begin(), shown.end(), number)) continue;
    const bool is_open = falsify(*partner, ~pivot);
    undo_to(base);
    if (is_open)
      return has_cases ? "it has no case for clause " + std::to_string(number)
                       : "its hints end before a clause is false";
  }
  return std::nullopt;
}

const std::vector<std::uint64_t>& LratChecker::ever_with(Lit lit) {
  if (!occurrences_) {
    auto& lists = occurrences_.emplace(is_false_.variable_count());
    for (std::size_t index = 0; index < cnf_.clause_count(); ++index) {
      for (const Lit own : cnf_[index]) lists[own].push_back(index + 1);
    }
    for (const auto& [number, clause] : lemmas_) {
      for (const Lit own : clause) lists[own].push_back(number);
    }
  }
  // A number can come back with another clause.
  std::erase_if((*occurrences_)[lit], [&](std::uint64_t number) {
    const std::optional<LitSpan> clause = find(number);
    return !clause || std::find(clause->begin(), clause->end(), lit) == clause->end();
  });
  return (*occurrences_)[lit];
}

std::vector<std::uint32_t> LratChecker::used_inputs() const {
  std::vector<std::uint32_t> indices;
  for (std::uint32_t index = 0; index < is_used_.size(); ++index) {
    if (is_used_[index]) indices.push_back(index);
  }
  return indices;
}

}  // namespace clausal
