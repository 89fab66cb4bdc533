#include "solver/circuit/closure.hpp"

#include <algorithm>
#include <cassert>

#include "cnf/random.hpp"

namespace clausal {

Closure::Closure(const Cnf& cnf, Ticks& ticks)
    : cnf_(cnf), ticks_(ticks), occurrences_(cnf), values_(cnf.variable_count(), Value::Unset) {
  for (const LitSpan clause : cnf) {
    assert(clause.size() >= 2);
    OpenClause& open = all_open_.emplace_back();
    open.unknown_count = static_cast<std::uint32_t>(clause.size());
    for (const Lit lit : clause) open.unknown_codes ^= lit.code();
  }
  ticks_ += cnf.literals().size();
  reset();
}

void Closure::reset() {
  const Var variables = cnf_.variable_count();
  steps_.clear();
  candidates_.clear();
  places_.assign(variables, kUnknown);
  open_ = all_open_;
  open_clauses_ = open_.size();
  rule_counts_ = LitMap<std::uint32_t>(variables, 0);
  forced_.assign(variables, 0);
  is_candidate_.assign(variables, false);
  ticks_ += 1 + (variables + open_.size()) / 16;
}

void Closure::add_input(Var var) {
  const auto binaries_with = [&](Lit lit) {
    return std::count_if(occurrences_[lit].begin(), occurrences_[lit].end(),
                         [&](std::uint32_t clause) { return cnf_[clause].size() == 2; });
  };
  const Lit positive = Lit::positive(var);
  make_known({Lit::of(var, binaries_with(positive) >= binaries_with(~positive)), true});
  // First in, first out: a gate is then found from its inputs before anything later can claim it.
  for (std::size_t next = 0; next < candidates_.size(); ++next) {
    const Var candidate = candidates_[next];
    is_candidate_[candidate] = false;
    try_to_compute(candidate);
  }
  candidates_.clear();
}

void Closure::make_known(Step step) {
  const Var var = step.lit.var();
  assert(!is_known(var));
  places_[var] = static_cast<std::uint32_t>(steps_.size());
  steps_.push_back(step);
  ticks_ += 1 + occurrence_count(var) / 4;
  for (const Lit lit : {step.lit, ~step.lit}) {
    for (const std::uint32_t clause : occurrences_[lit]) {
      OpenClause& open = open_[clause];
      open.unknown_codes ^= lit.code();
      if (--open.unknown_count == 1) note_rule(clause);
      if (open.unknown_count == 0) --open_clauses_;
    }
  }
}

Closure::Sample Closure::forcing_sample(LitSpan clause, Var forced) const {
  Sample sample = ~Sample{0};
  for (const Lit lit : clause) {
    const Sample values = scramble(lit.var() + 1);
    if (lit.var() != forced) sample &= lit.is_positive() ? ~values : values;
  }
  ticks_ += 1 + clause.size() / 8;
  return sample;
}

void Closure::note_rule(std::uint32_t clause) {
  const Lit lit = Lit::from_code(open_[clause].unknown_codes);
  ++rule_counts_[lit];
  forced_[lit.var()] |= forcing_sample(cnf_[clause], lit.var());
  if (!is_candidate_[lit.var()]) candidates_.push_back(lit.var());
  is_candidate_[lit.var()] = true;
}

std::vector<LitSpan> Closure::rules_of(Lit lit) const {
  const auto is_early = [&](Lit other) { return places_[other.var()] <= places_[lit.var()]; };
  std::vector<LitSpan> rules;
  for (const std::uint32_t index : occurrences_[lit]) {
    if (std::all_of(cnf_[index].begin(), cnf_[index].end(), is_early)) rules.push_back(cnf_[index]);
  }
  return rules;
}

void Closure::try_to_compute(Var var) {
  const Lit positive = Lit::positive(var);
  for (const Lit lit : {positive, ~positive}) {
    if (rule_counts_[lit] == occurrences_[lit].size()) return make_known({lit, false});
  }
  if (~forced_[var] != 0) return;
  rules_.clear();
  for (const Lit lit : {positive, ~positive}) {
    for (const std::uint32_t clause : occurrences_[lit]) {
      if (open_[clause].unknown_count == 1) rules_.push_back(cnf_[clause]);
    }
  }
  ticks_ += occurrence_count(var) / 4;
  if (always_force(var))
    make_known({rule_counts_[positive] <= rule_counts_[~positive] ? positive : ~positive, false});
}

bool Closure::can_be_forced(Var var) {
  rules_.clear();
  Sample forced = 0;
  for (const Lit lit : {Lit::positive(var), Lit::negative(var)}) {
    for (const std::uint32_t clause : occurrences_[lit]) {
      rules_.push_back(cnf_[clause]);
      forced |= forcing_sample(cnf_[clause], var);
    }
  }
  return ~forced == 0 && always_force(var);
}

bool Closure::always_force(Var var) {
  // A wide AND needs one branch for each input, and anything else must be small to be quick.
  constexpr std::size_t kMostVisits = 5000;
  auto patience = static_cast<std::uint32_t>(kMostVisits / rules_.size());
  return refutes(var, patience);
}

/// Plain DPLL that splits on a shortest rule, which is enough for the few clauses of a gate.
bool Closure::refutes(Var var, std::uint32_t& patience) {
  if (patience == 0) return false;
  --patience;
  ticks_ += 1 + rules_.size() / 2;
  std::size_t fewest = ~std::size_t{0};
  Lit split;
  for (const LitSpan rule : rules_) {
    std::size_t open = 0;
    bool is_satisfied = false;
    Lit last;
    for (const Lit lit : rule) {
      is_satisfied = is_satisfied || values_[lit] == Value::True;
      if (lit.var() == var || values_[lit] != Value::Unset) continue;
      ++open;
      last = lit;
    }
    if (is_satisfied || open >= fewest) continue;
    if (open == 0) return true;
    fewest = open;
    split = last;
  }
  if (fewest == ~std::size_t{0}) return false;

  const auto refutes_with = [&](Lit lit) {
    values_[lit] = Value::True;
    values_[~lit] = Value::False;
    const bool is_refuted = refutes(var, patience);
    values_[lit] = values_[~lit] = Value::Unset;
    return is_refuted;
  };
  return refutes_with(split) && (fewest == 1 || refutes_with(~split));
}

}  // namespace clausal
