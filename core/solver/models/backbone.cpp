#include "solver/models/backbone.hpp"

#include <algorithm>
#include <stdexcept>

namespace clausal {

Backbone::Backbone(const Cnf& cnf, Var visible, const SolverOptions& options, Model hint)
    : cnf_(cnf), visible_(visible), hint_(std::move(hint)), solver_(options) {
  solver_.reserve(cnf);
}

bool Backbone::load() {
  for (const Ticks limit = solver_.ticks() + kShortTurn; loaded_ < cnf_.clause_count(); ++loaded_) {
    if (solver_.ticks() >= limit) return false;
    solver_.add(cnf_[loaded_]);
  }
  if (!hint_.empty()) {
    for (const Var var : used_variables(cnf_)) solver_.set_phase(Lit::of(var, hint_[var]));
    hint_.clear();
  }
  return true;
}

bool Backbone::advance() {
  if (!load()) return false;
  if (status_ == Status::Unknown) {
    status_ = solver_.run(kShortTurn);
    if (status_ != Status::Sat) return status_ == Status::Unsat;
    const Model model = solver_.model(cnf_.variable_count());
    for (Var var = visible_; var-- > 0;) candidates_.push_back(Lit::of(var, model[var]));
    filter_by(model);
  }
  for (const Ticks limit = ticks() + kShortTurn; !candidates_.empty() && ticks() < limit;) {
    if (!std::exchange(is_assumed_, true)) {
      solver_.assume(std::array{~candidates_.back()});
      // The more candidates the next model falsifies, the better.
      if (std::exchange(has_new_model_, false)) {
        for (const Lit lit : candidates_) solver_.set_phase(~lit);
      }
    }
    const Status status = solver_.run(kShortTurn);
    is_assumed_ = status == Status::Unknown;
    if (status == Status::Sat) filter_by(solver_.model(cnf_.variable_count()));
    if (status != Status::Unsat) continue;
    literals_.push_back(candidates_.back());
    candidates_.pop_back();
    solver_.add_units(literals().last(1));
  }
  return candidates_.empty();
}

/// A literal that is nowhere the only true one of a clause can be made false.
void Backbone::filter_by(const Model& model) {
  std::vector<bool> is_needed(cnf_.variable_count());
  const auto is_true = [&](Lit lit) { return holds(model, lit); };
  for (const LitSpan clause : cnf_) {
    const auto first = std::find_if(clause.begin(), clause.end(), is_true);
    if (first == clause.end()) throw std::logic_error("a model falsifies a clause");
    if (std::none_of(first + 1, clause.end(),
                     [&](Lit lit) { return lit != *first && is_true(lit); }))
      is_needed[first->var()] = true;
  }
  std::erase_if(candidates_, [&](Lit lit) { return !is_true(lit) || !is_needed[lit.var()]; });
  own_ticks_ += (cnf_.literals().size() + cnf_.variable_count()) / 4;
  has_new_model_ = true;
}

}  // namespace clausal
