#include "solver/models/model_rotation.hpp"

#include <algorithm>

namespace clausal {

ModelRotation::ModelRotation(const Cnf& cnf, std::vector<Standing>& standings)
    : cnf_(cnf),
      standings_(standings),
      occurrences_(cnf),
      values_(cnf.variable_count()),
      visits_(cnf.clause_count()),
      witnessed_(values_),
      is_touched_(values_.size()) {
  for (const LitSpan clause : cnf)
    true_counts_.push_back(static_cast<std::uint32_t>(
        std::count_if(clause.begin(), clause.end(), [](Lit lit) { return !lit.is_positive(); })));
}

std::optional<std::uint32_t> ModelRotation::flip(Var var) {
  values_[var].flip();
  if (!is_touched_[var]) touched_.push_back(var);
  is_touched_[var] = true;
  const Lit made_true = Lit::of(var, values_[var]);
  for (const std::uint32_t clause : occurrences_[made_true]) ++true_counts_[clause];
  std::optional<std::uint32_t> falsified;
  std::size_t count = 0;
  for (const std::uint32_t clause : occurrences_[~made_true]) {
    if (--true_counts_[clause] > 0 || standings_[clause] == Standing::Dropped) continue;
    falsified = clause;
    ++count;
  }
  ticks_ += 2 + (occurrences_[made_true].size() + occurrences_[~made_true].size()) / 2;
  return count == 1 ? falsified : std::nullopt;
}

void ModelRotation::witness(std::uint32_t clause) {
  standings_[clause] = Standing::Needed;
  for (const Var var : std::exchange(touched_, {})) {
    is_touched_[var] = false;
    if (witnessed_[var] != values_[var]) witnesses_.flips.push_back(var);
    witnessed_[var] = values_[var];
  }
  witnesses_.list.push_back({clause, witnesses_.flips.size()});
}

std::vector<std::uint32_t> ModelRotation::rotate(const Model& model, std::uint32_t clause,
                                                 Ticks patience) {
  for (Var var = 0; var < values_.size(); ++var) {
    if (values_[var] != model[var]) flip(var);
  }
  witness(clause);
  std::vector<std::uint32_t> needed = {clause};
  visits_[clause] = ++visit_;
  Ticks tires_at = ticks_ + patience;
  // Each entry is a false clause, and how many of its variables have been flipped in turn.
  std::vector<std::pair<std::uint32_t, std::size_t>> path = {{clause, 0}};
  while (!path.empty()) {
    const auto [current, tried] = path.back();
    if (tried > 0) flip(cnf_[current][tried - 1].var());
    if (tried == cnf_[current].size()) {
      path.pop_back();
      continue;
    }
    ++path.back().second;
    const std::optional<std::uint32_t> next = flip(cnf_[current][tried].var());
    if (!next || standings_[*next] == Standing::Given || visits_[*next] == visit_) continue;
    if (standings_[*next] == Standing::Untested) {
      witness(needed.emplace_back(*next));
      tires_at = ticks_ + patience;
    } else if (ticks_ >= tires_at) {
      continue;
    }
    visits_[*next] = visit_;
    path.emplace_back(*next, 0);
  }
  return needed;
}

}  // namespace clausal
