#include "solver/symmetry/essence.hpp"

#include <algorithm>
#include <stdexcept>

#include "proof/symmetry_checker.hpp"

namespace clausal::symmetry {

Essence::Essence(const Cnf& input, Ticks& ticks)
    : input_(input),
      ticks_(ticks),
      occurrences_(input),
      is_joined_(input.clause_count()),
      joined_(input.variable_count()),
      uses_(input.variable_count()),
      essence_(input.variable_count()) {}

bool Essence::step() {
  const Cnf& clauses = stage_ == Stage::Join ? input_ : joined_.cnf();
  if (next_ == (stage_ == Stage::Shadows ? input_.variable_count() : clauses.clause_count())) {
    if (stage_ == Stage::Join) {
      occurrences_ = Occurrences(joined_.cnf());
      ticks_ += input_.literals().size();
    }
    stage_ = static_cast<Stage>(static_cast<int>(stage_) + 1);
    next_ = 0;
    return stage_ == Stage::Done;
  }
  const std::uint32_t index = next_++;
  if (stage_ == Stage::Join) {
    if (!is_joined_[index]) join(index);
  } else if (stage_ == Stage::Blocked) {
    is_blocked_.push_back(is_blocked(clauses[index]));
    for (const Lit lit : clauses[index]) uses_[lit.var()] += is_blocked_.back() ? 0 : 1;
  } else if (stage_ == Stage::Shadows) {
    is_shadow_.push_back(is_shadow(index));
  } else if (const LitSpan clause = clauses[index]; !is_blocked_[index]) {
    ticks_ += clause.size();
    if (std::none_of(clause.begin(), clause.end(), [&](Lit lit) { return is_shadow_[lit.var()]; }))
      essence_.add(clause);
  }
  return false;
}

/// Resolves on the variables that occur once with each sign, as far as they lead.
void Essence::join(std::uint32_t first) {
  clause_.clear();
  pieces_.assign(1, first);
  is_joined_[first] = true;
  std::size_t links = 0;
  for (std::size_t next = 0; next < pieces_.size(); ++next) {
    ticks_ += 4 + 2 * input_[pieces_[next]].size();
    for (const Lit lit : input_[pieces_[next]]) {
      if (occurrences_[lit].size() != 1 || occurrences_[~lit].size() != 1) {
        clause_.push_back(lit);
        continue;
      }
      if (lit.is_positive()) ++links;
      const std::uint32_t other = occurrences_[~lit][0];
      if (!is_joined_[other]) pieces_.push_back(other);
      is_joined_[other] = true;
    }
  }
  // A ring of links can satisfy all of its pieces.
  if (links >= pieces_.size() || !normalise(clause_)) return;
  if (pieces_.size() > 1) {
    ticks_ += 6 * (clause_.size() + links);
    if (!is_resolvent(input_, pieces_, clause_))
      throw std::logic_error("a joined clause does not follow from its pieces");
  }
  joined_.insert(clause_);
}

/// Whether it has a literal on which it has few resolvents, and all of those are tautologies.
bool Essence::is_blocked(LitSpan clause) {
  constexpr std::size_t kMostPartners = 2;
  ticks_ += clause.size();
  return std::any_of(clause.begin(), clause.end(), [&](Lit pivot) {
    const auto partners = occurrences_[~pivot];
    return partners.size() <= kMostPartners &&
           std::all_of(partners.begin(), partners.end(), [&](std::uint32_t index) {
             const LitSpan partner = joined_.cnf()[index];
             return std::any_of(clause.begin(), clause.end(), [&](Lit lit) {
               ++ticks_;
               return lit != pivot && std::binary_search(partner.begin(), partner.end(), ~lit);
             });
           });
  });
}

bool Essence::is_shadow(Var var) {
  // The original must stand in the shadow's place beside the rarest of its neighbours.
  constexpr std::size_t kMostCandidates = 100;
  const Cnf& clauses = joined_.cnf();
  std::span<const std::uint32_t> candidates;
  LitSpan own;
  Lit shadow;
  for (const Lit lit : {Lit::positive(var), Lit::negative(var)}) {
    for (const std::uint32_t index : occurrences_[lit]) {
      if (is_blocked_[index]) continue;
      ticks_ += 1 + clauses[index].size() / 4;
      for (const Lit neighbour : clauses[index]) {
        const auto beside = occurrences_[neighbour];
        if (neighbour == lit || (!own.empty() && beside.size() >= candidates.size())) continue;
        candidates = beside;
        own = clauses[index];
        shadow = lit;
      }
    }
  }
  if (candidates.size() > kMostCandidates) return false;
  ticks_ += 2 * candidates.size();
  return std::any_of(candidates.begin(), candidates.end(), [&](std::uint32_t index) {
    const std::optional<Lit> original = only_difference(own, clauses[index]);
    return original && uses_[original->var()] > uses_[var] && repeats(shadow, *original) &&
           repeats(~shadow, ~*original);
  });
}

/// Whether each clause with `shadow` is also there with `original` in its place.
bool Essence::repeats(Lit shadow, Lit original) {
  for (const std::uint32_t index : occurrences_[shadow]) {
    if (is_blocked_[index]) continue;
    const LitSpan clause = joined_.cnf()[index];
    ticks_ += 4 + 2 * clause.size();
    clause_.assign(clause.begin(), clause.end());
    std::replace(clause_.begin(), clause_.end(), shadow, original);
    normalise(clause_);
    const std::optional<std::uint32_t> twin = joined_.find(clause_);
    if (!twin || is_blocked_[*twin]) return false;
  }
  return true;
}

}  // namespace clausal::symmetry
