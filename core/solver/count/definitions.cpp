#include "solver/count/definitions.hpp"

#include <algorithm>

namespace clausal::count {
namespace {

/// Plain DPLL on a few clauses.
class LocalRefuter {
 public:
  LocalRefuter(std::vector<std::vector<Lit>> clauses, Ticks& ticks)
      : clauses_(std::move(clauses)), ticks_(ticks) {
    std::vector<Var> variables;
    for (const std::vector<Lit>& clause : clauses_) {
      for (const Lit lit : clause) variables.push_back(lit.var());
    }
    limit_ = ticks_ + kTicksPerLiteral * variables.size();
    std::sort(variables.begin(), variables.end());
    for (std::vector<Lit>& clause : clauses_) {
      for (Lit& lit : clause) {
        const auto place = std::lower_bound(variables.begin(), variables.end(), lit.var());
        lit = Lit::of(static_cast<Var>(place - variables.begin()), lit.is_positive());
      }
    }
    is_true_.resize(2 * variables.size());
  }

  bool refutes(std::size_t depth = 0) {
    const std::size_t start = trail_.size();
    std::optional<Lit> split;
    bool is_refuted = !propagate(split);
    if (!is_refuted && split && depth < kDeepest && ticks_ < limit_)
      is_refuted = refutes_with(*split, depth) && refutes_with(~*split, depth);
    undo_to(start);
    return is_refuted;
  }

 private:
  static constexpr Ticks kTicksPerLiteral = 40;
  static constexpr std::size_t kDeepest = 12;

  bool refutes_with(Lit lit, std::size_t depth) {
    assign(lit);
    const bool is_refuted = refutes(depth + 1);
    undo_to(trail_.size() - 1);
    return is_refuted;
  }

  /// Leaves a literal of a shortest open clause in `split`.
  bool propagate(std::optional<Lit>& split) {
    for (std::size_t before = SIZE_MAX; before != trail_.size() && ticks_ < limit_;) {
      before = trail_.size();
      split.reset();
      std::ptrdiff_t shortest = PTRDIFF_MAX;
      for (const std::vector<Lit>& clause : clauses_) {
        ticks_ += 1 + clause.size() / 4;
        const auto is_open = [&](Lit lit) { return !is_true_[(~lit).code()]; };
        if (std::any_of(clause.begin(), clause.end(), [&](Lit l) { return is_true_[l.code()]; }))
          continue;
        const std::ptrdiff_t open = std::count_if(clause.begin(), clause.end(), is_open);
        if (open == 0) return false;
        const Lit first = *std::find_if(clause.begin(), clause.end(), is_open);
        if (open == 1) assign(first);
        if (open < shortest) split = first;
        shortest = std::min(shortest, open);
      }
    }
    return true;
  }

  void assign(Lit lit) { is_true_[trail_.emplace_back(lit).code()] = true; }
  void undo_to(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) is_true_[trail_.back().code()] = false;
  }

  std::vector<std::vector<Lit>> clauses_;
  Ticks& ticks_;
  Ticks limit_ = 0;
  std::vector<bool> is_true_;
  std::vector<Lit> trail_;
};

}  // namespace

bool is_defined_locally(WorkingFormula& formula, Var var) {
  // If it could take both values, the rest of each of its clauses would hold without it.
  std::vector<std::vector<Lit>> rests;
  const auto is_hidden = [&](Lit lit) { return formula.role(lit.var()) == Role::Hidden; };
  for (const Lit own : {Lit::positive(var), Lit::negative(var)}) {
    for (const WorkingFormula::Id id : formula.clauses_with(own)) {
      std::vector<Lit> rest = formula[id];
      formula.ticks += 4 + rest.size();
      std::erase(rest, own);
      if (std::none_of(rest.begin(), rest.end(), is_hidden)) rests.push_back(std::move(rest));
    }
  }
  return rests.size() > 1 && LocalRefuter(std::move(rests), formula.ticks).refutes();
}

DefinitionSearch::DefinitionSearch(WorkingFormula& formula) : formula_(formula) {
  for (Var var = formula.variable_count(); var-- > 0;) {
    if (formula.role(var) == Role::Hidden && formula.occurs(var)) candidates_.push_back(var);
  }
  if (candidates_.empty()) return;
  const Cnf cnf = formula.cnf();
  solver_.add(cnf);
  for (const LitSpan clause : cnf) {
    std::vector<Lit> copy(clause.begin(), clause.end());
    for (Lit& lit : copy) {
      if (formula.role(lit.var()) == Role::Hidden) lit = copy_of(lit);
    }
    if (!std::equal(copy.begin(), copy.end(), clause.begin())) solver_.add(copy);
  }
}

Lit DefinitionSearch::copy_of(Lit lit) const {
  return Lit::of(lit.var() + formula_.variable_count(), lit.is_positive());
}

bool DefinitionSearch::step() {
  constexpr std::size_t kMostTurns = 25;
  if (candidates_.empty()) return false;
  const Lit own = Lit::positive(candidates_.back());
  const Ticks before = solver_.ticks();
  Status status = Status::Unknown;
  if (turns_++ == 0) {
    if (is_defined_locally(formula_, own.var())) status = Status::Unsat;
    if (status == Status::Unknown) solver_.assume(std::array{own, ~copy_of(own)});
  }
  if (status == Status::Unknown) status = solver_.run(kShortTurn);
  formula_.ticks += solver_.ticks() - before;
  if (status == Status::Unknown && turns_ < kMostTurns) return true;
  turns_ = 0;
  candidates_.pop_back();
  if (status == Status::Unsat) {
    formula_.promote(own.var());
    solver_.add(std::array{own, ~copy_of(own)});
    solver_.add(std::array{~own, copy_of(own)});
  } else if (status == Status::Sat) {
    const Model model = solver_.model(2 * formula_.variable_count());
    formula_.ticks += model.size() / 4;
    std::erase_if(candidates_,
                  [&](Var var) { return model[var] != model[var + formula_.variable_count()]; });
  }
  return true;
}

}  // namespace clausal::count
