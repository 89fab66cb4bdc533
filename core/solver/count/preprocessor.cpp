#include "solver/count/preprocessor.hpp"

#include <algorithm>
#include <memory>

#include "solver/count/definitions.hpp"
#include "solver/count/rewriting.hpp"
#include "solver/models/backbone.hpp"

namespace clausal::count {

Preprocessor::Preprocessor(Problem problem) : formula_(std::move(problem)) {
  // Each pass may take a fixed amount of work, and a few times what loading took.
  const auto plan = [&](Ticks millions, std::function<Step()> start) {
    planned_.push_back({std::move(start), 1'000'000 * millions + 10 * formula_.ticks});
  };
  plan(10, [this] { return probing(); });
  plan(10, [this] { return spreading(promote_gate); });
  plan(10, [this] { return spreading(eliminate); });
  plan(40, [this] { return fixing_backbone(); });
  plan(30, [this] { return searching_definitions(); });
  for (int round = 0; round < 2; ++round) {
    plan(10, [this] { return probing(); });
    plan(20, [this] { return vivifying(); });
    plan(10, [this] { return spreading(eliminate); });
  }
}

bool Preprocessor::run(Ticks budget) {
  for (const Ticks limit = formula_.ticks + budget; !formula_.is_refuted(); ++formula_.ticks) {
    if (formula_.ticks >= limit) return false;
    if (current_ && formula_.ticks < pass_end_ && current_()) continue;
    if (planned_.empty()) break;
    current_ = planned_.front().start();
    pass_end_ = formula_.ticks + planned_.front().budget;
    planned_.pop_front();
  }
  current_ = {};
  return true;
}

Preprocessor::Step Preprocessor::probing() {
  return [this, var = Var{0}]() mutable {
    if (var == formula_.variable_count()) return false;
    probe(formula_, var++);
    return true;
  };
}

Preprocessor::Step Preprocessor::vivifying() {
  // The longest go first, so that of two which imply each other the shorter stays.
  std::vector<WorkingFormula::Id> ids;
  for (WorkingFormula::Id id = 0; id < formula_.clause_count(); ++id) {
    if (!formula_[id].empty()) ids.push_back(id);
  }
  std::stable_sort(ids.begin(), ids.end(),
                   [&](auto a, auto b) { return formula_[a].size() < formula_[b].size(); });
  return [this, ids = std::move(ids)]() mutable {
    if (ids.empty()) return false;
    vivify(formula_, ids.back());
    ids.pop_back();
    return true;
  };
}

Preprocessor::Step Preprocessor::fixing_backbone() {
  const auto cnf = std::make_shared<const Cnf>(formula_.cnf());
  const auto backbone =
      std::make_shared<Backbone>(*cnf, cnf->variable_count(), SolverOptions(), formula_.hint());
  return [this, cnf, backbone, known = std::size_t{0}]() mutable {
    const Ticks before = backbone->ticks();
    const bool is_done = backbone->advance();
    formula_.ticks += backbone->ticks() - before;
    if (backbone->status() == Status::Unsat) formula_.add({});
    for (; known < backbone->literals().size(); ++known)
      formula_.add({backbone->literals()[known]});
    return !is_done;
  };
}

Preprocessor::Step Preprocessor::searching_definitions() {
  return [search = std::make_shared<DefinitionSearch>(formula_)] { return search->step(); };
}

Preprocessor::Step Preprocessor::spreading(std::vector<Var> (*visit)(WorkingFormula&, Var)) {
  std::vector<std::pair<std::size_t, Var>> by_size;
  for (Var var = 0; var < formula_.variable_count(); ++var) {
    if (formula_.occurs(var))
      by_size.emplace_back(formula_.clauses_with(Lit::positive(var)).size() *
                               formula_.clauses_with(Lit::negative(var)).size(),
                           var);
  }
  std::sort(by_size.begin(), by_size.end());
  std::deque<Var> waiting;
  for (const auto& [size, var] : by_size) waiting.push_back(var);
  return [this, visit, waiting = std::move(waiting),
          is_waiting = std::vector<bool>(formula_.variable_count(), true)]() mutable {
    if (waiting.empty()) return false;
    const Var var = waiting.front();
    waiting.pop_front();
    is_waiting[var] = false;
    for (const Var other : visit(formula_, var)) {
      if (!is_waiting[other]) waiting.push_back(other);
      is_waiting[other] = true;
    }
    return true;
  };
}

}  // namespace clausal::count
