#include "optimise/head_start.hpp"

#include <algorithm>
#include <utility>

#include "cnf/unit_propagator.hpp"

namespace clausal {
namespace {

/// Tries the literals in the fewest clauses first, since dropping those blocks the fewest others.
Model trimmed_model(const Cnf& cnf, const Occurrences& occurrences, std::vector<Lit> costly,
                    Model model) {
  std::vector<std::uint32_t> true_counts(cnf.clause_count());
  for (std::size_t index = 0; index < cnf.clause_count(); ++index) {
    for (const Lit lit : cnf[index]) true_counts[index] += holds(model, lit) ? 1 : 0;
  }
  std::stable_sort(costly.begin(), costly.end(),
                   [&](Lit a, Lit b) { return occurrences[a].size() < occurrences[b].size(); });
  for (const Lit lit : costly) {
    const auto clauses = occurrences[lit];
    const auto depends_on_it = [&](std::uint32_t index) { return true_counts[index] == 1; };
    if (!holds(model, lit) || std::any_of(clauses.begin(), clauses.end(), depends_on_it)) continue;
    model[lit.var()] = !model[lit.var()];
    for (const std::uint32_t index : clauses) --true_counts[index];
    for (const std::uint32_t index : occurrences[~lit]) ++true_counts[index];
  }
  return model;
}

/// Finds the costly literals that propagation forces, clauses that only costly literals can
/// satisfy, and what each literal of such a core requires alike.
class EvidentCores {
 public:
  EvidentCores(const Cnf& cnf, const UnitPropagator& propagator)
      : cnf_(cnf),
        propagator_(propagator),
        is_free_(2 * std::size_t{cnf.variable_count()}),
        votes_(cnf.variable_count()) {}

  std::vector<std::vector<Lit>> find(std::vector<Lit> costly) && {
    for (const Lit lit : costly) {
      if (propagator_.value(lit) == Value::True) cores_.push_back({lit});
      is_free_[lit.code()] = propagator_.value(lit) == Value::Unset;
    }
    const Occurrences& occurrences = propagator_.occurrences();
    // The literals that have the fewest chances come first.
    std::stable_sort(costly.begin(), costly.end(),
                     [&](Lit a, Lit b) { return occurrences[a].size() < occurrences[b].size(); });
    std::vector<bool> is_tried(cnf_.clause_count());
    for (const Lit start : costly) {
      for (const std::uint32_t index : occurrences[start]) {
        if (is_tried[index]) continue;
        is_tried[index] = true;
        if (auto core = free_rest(index, {})) keep(std::move(*core));
      }
    }
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
    for (std::size_t at = 0; at < cores_.size(); ++at) follow(std::vector(cores_[at]));
    return std::move(cores_);
  }

 private:
  /// The clause's open literals other than `but`, if all are costly and in no core yet.
  std::optional<std::vector<Lit>> free_rest(std::uint32_t index, std::optional<Lit> but) {
    std::vector<Lit> rest;
    for (const Lit lit : cnf_[index]) {
      --work_left_;
      if (lit == but || propagator_.value(lit) == Value::False) continue;
      if (!is_free_[lit.code()]) return std::nullopt;
      rest.push_back(lit);
    }
    if (rest.empty()) return std::nullopt;
    return rest;
  }

  void keep(std::vector<Lit> core) {
    for (const Lit lit : core) is_free_[lit.code()] = false;
    cores_.push_back(std::move(core));
  }

  /// If a and b are a core, a requires one of X, and b one of Y, then X and Y together are a core.
  /// That is kept where all the sets overlap, as when each version of a package needs another.
  void follow(const std::vector<Lit>& core) {
    for (const std::uint32_t index : propagator_.occurrences()[~core[0]]) {
      if (work_left_ < 0) return;
      std::optional<std::vector<Lit>> next = free_rest(index, ~core[0]);
      if (!next) continue;
      ++vote_;
      for (const Lit lit : *next) votes_[lit] = vote_;
      const auto agrees = [&](Lit member) { return extend_by_needs_of(member, *next); };
      if (std::all_of(core.begin() + 1, core.end(), agrees)) keep(std::move(*next));
    }
  }

  bool extend_by_needs_of(Lit member, std::vector<Lit>& core) {
    const auto is_in_core = [&](Lit lit) { return votes_[lit] == vote_; };
    for (const std::uint32_t index : propagator_.occurrences()[~member]) {
      const std::optional<std::vector<Lit>> rest = free_rest(index, ~member);
      if (!rest || std::none_of(rest->begin(), rest->end(), is_in_core)) continue;
      for (const Lit lit : *rest) {
        if (std::exchange(votes_[lit], vote_) != vote_) core.push_back(lit);
      }
      return true;
    }
    return false;
  }

  const Cnf& cnf_;
  const UnitPropagator& propagator_;
  std::vector<bool> is_free_;
  /// Equal to `vote_` for the literals of the core that is being put together.
  LitMap<std::uint32_t> votes_;
  std::uint32_t vote_ = 0;
  std::int64_t work_left_ = 20 * std::ssize(cnf_.literals());
  std::vector<std::vector<Lit>> cores_;
};

}  // namespace

HeadStart head_start(const Cnf& cnf, const std::vector<Term>& terms, Model model) {
  const Cnf clauses = normalised(cnf);
  UnitPropagator propagator(clauses);
  for (const LitSpan clause : clauses) {
    if (clause.size() == 1) propagator.assume(clause);
  }
  std::vector<Lit> costly;
  costly.reserve(terms.size());
  for (const Term& term : terms) costly.push_back(term.lit);
  return {trimmed_model(clauses, propagator.occurrences(), costly, std::move(model)),
          EvidentCores(clauses, propagator).find(costly)};
}

}  // namespace clausal
