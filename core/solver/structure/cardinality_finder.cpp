#include "solver/structure/cardinality_finder.hpp"

#include <algorithm>
#include <numeric>

namespace clausal {
namespace {

constexpr Ticks kMostStepTicks = 400'000;
/// Checking a constraint in the binomial encoding takes the square of its number of clauses.
constexpr std::size_t kMostNewSubsets = 500;

bool has_literal(LitSpan sorted, Lit lit) {
  return std::binary_search(sorted.begin(), sorted.end(), lit);
}

}  // namespace

CardinalityFinder::CardinalityFinder(const Cnf& cnf, Ticks& ticks)
    : input_(cnf),
      ticks_(ticks),
      clauses_(cnf.variable_count()),
      is_primary_(cnf.variable_count()),
      is_absorbed_(cnf.clause_count()),
      groups_with_(cnf.variable_count()),
      grouped_with_(cnf.variable_count(), 0),
      scopes_(cnf.variable_count()) {}

std::size_t CardinalityFinder::stage_size() const {
  if (stage_ == Stage::Load) return input_.clause_count();
  if (stage_ == Stage::Groups) return 2 * std::size_t{input_.variable_count()};
  return (stage_ == Stage::Links ? groups_ : clauses_.cnf()).clause_count();
}

bool CardinalityFinder::step() {
  if (next_ == stage_size()) {
    if (stage_ == Stage::Load) {
      occurrences_.emplace(clauses_.cnf());
      exclusions_.emplace(clauses_.cnf(), ticks_);
      ticks_ += 3 * input_.literals().size();
    }
    stage_ = static_cast<Stage>(static_cast<int>(stage_) + 1);
    next_ = 0;
    return stage_ == Stage::Done;
  }
  const std::uint32_t index = next_++;
  end_of_step_ = ticks_ + kMostStepTicks;
  if (stage_ == Stage::Load) load(input_[index]);
  if (stage_ == Stage::Clauses) widen(index);
  if (stage_ == Stage::Groups) cover_exclusions(Lit::from_code(index));
  if (stage_ == Stage::Links) link_group(index);
  if (stage_ == Stage::Rest && !is_absorbed_[index]) {
    const LitSpan clause = clauses_.cnf()[index];
    add_at_least({clause.begin(), clause.end()}, 1);
  }
  return false;
}

void CardinalityFinder::load(LitSpan given) {
  ticks_ += 6 + 2 * given.size();
  clause_.assign(given.begin(), given.end());
  if (!normalise(clause_)) return;
  clauses_.insert(clause_);
  if (clause_.size() < 3) return;
  for (const Lit lit : clause_) is_primary_[lit.var()] = true;
}

/// Sees whether the clause asks for exactly one literal, or is one of all the subsets of its length
/// of some larger set.
void CardinalityFinder::widen(std::uint32_t index) {
  const LitSpan clause = clauses_.cnf()[index];
  if (clause.size() < 2 || is_absorbed_[index]) return;
  if (!is_primary_[clause[0].var()] || !is_primary_[clause[1].var()]) return;
  std::vector<Lit> members(clause.begin(), clause.end());
  bool is_group = true;
  for (std::size_t i = 1; is_group && i < clause.size(); ++i) {
    for (const Lit other : clause.first(i)) is_group = is_group && excludes(clause[i], other);
  }
  if (is_group) add_group(members);

  if (clause.size() > 2 && !is_group) {
    const auto rarest = std::min_element(clause.begin(), clause.end(), [&](Lit a, Lit b) {
      return (*occurrences_)[a].size() < (*occurrences_)[b].size();
    });
    for (const std::uint32_t other : (*occurrences_)[*rarest]) {
      ticks_ += 2;
      const std::optional<Lit> newcomer = only_difference(clause, clauses_.cnf()[other]);
      if (newcomer && std::find(members.begin(), members.end(), *newcomer) == members.end() &&
          has_all_subsets(members, *newcomer, clause.size()))
        members.push_back(*newcomer);
    }
  }
  // A binary clause is the exclusion of two literals, and so ends up in a group.
  is_absorbed_[index] = is_group || clause.size() == 2 || members.size() > clause.size();
  if (is_group || members.size() > clause.size())
    add_at_least(members, members.size() - clause.size() + 1);
}

/// Whether every clause of that length with the newcomer and some members is there. If so, they
/// are all absorbed.
bool CardinalityFinder::has_all_subsets(LitSpan members, Lit newcomer, std::size_t length) {
  std::vector<std::uint32_t> found;
  std::vector<std::size_t> chosen(length - 1);
  std::iota(chosen.begin(), chosen.end(), 0);
  for (;;) {
    ticks_ += 8 + 2 * length;
    clause_.assign(1, newcomer);
    for (const std::size_t place : chosen) clause_.push_back(members[place]);
    normalise(clause_);
    const std::optional<std::uint32_t> index = clauses_.find(clause_);
    if (!index || found.size() == kMostNewSubsets || is_overdue()) return false;
    found.push_back(*index);
    // The next subset: the first place that can move up does, and those before it start again.
    std::size_t i = 0;
    for (; i + 1 < chosen.size() && chosen[i] + 1 == chosen[i + 1]; ++i) chosen[i] = i;
    if (++chosen[i] == members.size()) break;
  }
  for (const std::uint32_t index : found) is_absorbed_[index] = true;
  return true;
}

bool CardinalityFinder::excludes(Lit a, Lit b) {
  ticks_ += 3;
  return !is_overdue() && exclusions_->has_any(a) && has_literal(exclusions_->of(a), b);
}

/// Grows groups until the literal shares one with each primary literal that it excludes.
void CardinalityFinder::cover_exclusions(Lit lit) {
  if (!is_primary_[lit.var()] || !exclusions_->has_any(lit)) return;
  std::size_t noted = 0;
  for (const Lit other : exclusions_->of(lit)) {
    if (is_overdue()) return;
    ticks_ += 4;
    for (; noted < groups_with_[lit].size(); ++noted) {
      for (const Lit member : groups_[groups_with_[lit][noted]])
        grouped_with_[member] = lit.code() + 1;
    }
    if (is_primary_[other.var()] && grouped_with_[other] != lit.code() + 1) grow_group(lit, other);
  }
}

/// Takes the applicants that exclude most others first. The edges at a vertex thus win over the
/// three edges of a triangle.
void CardinalityFinder::grow_group(Lit first, Lit second) {
  std::vector<Lit> applicants;
  for (const Lit lit : exclusions_->of(first)) {
    if (is_primary_[lit.var()] && excludes(second, lit)) applicants.push_back(lit);
  }
  std::vector<std::uint64_t> ranking;
  for (const Lit lit : applicants) {
    if (is_overdue()) return;
    std::uint64_t tolerated = 0;
    for (const Lit other : applicants) tolerated += excludes(lit, other) ? 0 : 1;
    ranking.push_back(tolerated << 32 | lit.code());
  }
  std::sort(ranking.begin(), ranking.end());
  std::vector<Lit> group = {first, second};
  for (const std::uint64_t entry : ranking) {
    const Lit lit = Lit::from_code(static_cast<std::uint32_t>(entry));
    if (std::all_of(group.begin(), group.end(), [&](Lit member) { return excludes(lit, member); }))
      group.push_back(lit);
  }
  add_group(std::move(group));
}

void CardinalityFinder::add_group(std::vector<Lit> group) {
  normalise(group);
  for (const Lit lit : group)
    groups_with_[lit].push_back(static_cast<std::uint32_t>(groups_.clause_count()));
  groups_.add(group);
  for (Lit& lit : group) lit = ~lit;
  add_at_least(group, group.size() - 1);
}

void CardinalityFinder::link_group(std::uint32_t group) {
  const Lit source = groups_[group][0];
  for (const std::uint32_t index : (*occurrences_)[~source]) {
    const LitSpan clause = clauses_.cnf()[index];
    ++ticks_;
    if (clause.size() < 3 || is_overdue()) continue;
    for (const std::uint32_t other : groups_with_[clause[clause[0] == ~source ? 1 : 0]]) {
      if (!is_overdue() && leads_into(index, source, groups_[other]))
        link(groups_[group], groups_[other]);
    }
  }
}

/// Whether a clause with the negation of `source` has all its other literals in the group.
bool CardinalityFinder::leads_into(std::uint32_t clause, Lit source, LitSpan group) {
  const LitSpan literals = clauses_.cnf()[clause];
  return std::all_of(literals.begin(), literals.end(), [&](Lit lit) {
    ticks_ += 2;
    return lit == ~source || has_literal(group, lit);
  });
}

/// If each source implies some target, then as many targets are true as sources, or more.
void CardinalityFinder::link(LitSpan sources, LitSpan targets) {
  std::vector<Lit> literals(targets.begin(), targets.end());
  std::vector<std::uint32_t> found;
  for (const Lit source : sources) {
    const auto indices = (*occurrences_)[~source];
    const auto index = std::find_if(indices.begin(), indices.end(), [&](std::uint32_t clause) {
      return leads_into(clause, source, targets);
    });
    if (index == indices.end()) return;
    found.push_back(*index);
    literals.push_back(~source);
  }
  if (!normalise(literals) || literals.size() < sources.size() + targets.size()) return;
  for (const std::uint32_t index : found) is_absorbed_[index] = true;
  add_at_least(std::move(literals), sources.size());
}

void CardinalityFinder::add_at_least(std::vector<Lit> literals, std::size_t count) {
  ticks_ += 20 + 3 * literals.size();
  normalise(literals);
  const auto size = static_cast<std::uint32_t>(literals.size());
  const auto bound = static_cast<std::uint32_t>(count);
  const bool is_negated = !literals[0].is_positive();
  for (Lit& lit : literals) lit = is_negated ? ~lit : lit;
  const std::uint32_t index = scopes_.insert(literals);
  if (index == constraints_.size()) constraints_.push_back({std::move(literals), 0, size});
  CardinalityConstraint& constraint = constraints_[index];
  if (is_negated) constraint.most = std::min(constraint.most, size - bound);
  if (!is_negated) constraint.least = std::max(constraint.least, bound);
}

}  // namespace clausal
