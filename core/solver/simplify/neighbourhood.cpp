#include "solver/simplify/neighbourhood.hpp"

#include <algorithm>

#include "solver/solver.hpp"

namespace clausal {
namespace {

constexpr std::size_t kMostExpandedOccurrences = 40;

SolverOptions neighbourhood_options() {
  SolverOptions options = SolverOptions().without_simplification();
  options.stable = options.shrink = options.reuse_trail = false;
  return options;
}

}  // namespace

Neighbourhood::Neighbourhood(Formula& formula, const Equivalences& equivalences)
    : formula_(formula),
      equivalences_(equivalences),
      clauses_(formula.long_input_clauses()),
      occurrences_(clauses_),
      numbers_(formula.variable_count(), kOutside),
      is_expanded_(formula.variable_count()) {}

Neighbourhood::~Neighbourhood() = default;

void Neighbourhood::leave() {
  for (std::size_t index = 0; index < written_lemmas_; ++index) {
    if (lemmas_[index].size() > 1) formula_.proof.remove(lemmas_[index]);
  }
  for (const Var var : variables_) {
    numbers_[var] = kOutside;
    is_expanded_[var] = false;
  }
  variables_.clear();
  taken_ = lemmas_ = Cnf();
  written_lemmas_ = 0;
}

void Neighbourhood::move_to(Var centre, Reach reach) {
  leave();
  add_variable(centre);
  std::size_t end_of_depth = 1;
  for (std::size_t next = 0; next < variables_.size(); ++next) {
    if (next == end_of_depth) {
      if (--reach.depth == 0) break;
      end_of_depth = variables_.size();
    }
    const Var var = variables_[next];
    // An input or a control wire reaches everywhere, and would crowd out what is really near.
    if (next > 0 && occurrence_count(var) > kMostExpandedOccurrences) continue;
    equivalences_.for_each_member(var, [&](Var member) {
      add_clauses_of(Lit::positive(member), reach);
      add_clauses_of(Lit::negative(member), reach);
    });
    is_expanded_[var] = true;
  }

  solver_ = std::make_unique<Solver>(neighbourhood_options());
  solver_->add(taken_);
  formula_.ticks += 200 + 8 * variables_.size() + taken_.literals().size();
  if (!formula_.proof.enabled()) return;
  solver_->on_learn(variables_.size(), [this](LitSpan clause, std::uint32_t /*glue*/) {
    scratch_.clear();
    for (const Lit lit : clause)
      scratch_.push_back(Lit::of(variables_[lit.var()], lit.is_positive()));
    lemmas_.add(scratch_);
  });
}

std::size_t Neighbourhood::occurrence_count(Var var) const {
  std::size_t count = 0;
  for (const Lit lit : {Lit::positive(var), Lit::negative(var)})
    count += formula_.watches.binaries(lit).size() + occurrences_[lit].size();
  return count;
}

void Neighbourhood::add_variable(Var var) {
  numbers_[var] = static_cast<Var>(variables_.size());
  variables_.push_back(var);
}

void Neighbourhood::add_clauses_of(Lit lit, Reach reach) {
  const auto has_room = [&] {
    return variables_.size() < reach.variables && taken_.clause_count() < reach.clauses;
  };
  ++formula_.ticks;
  for (const Lit other : formula_.watches.binaries(lit)) {
    if (!has_room()) return;
    add_clause(std::array{lit, other});
  }
  for (const std::uint32_t index : occurrences_[lit]) {
    if (!has_room()) return;
    add_clause(clauses_[index]);
  }
}

void Neighbourhood::add_clause(LitSpan clause) {
  formula_.ticks += 1 + clause.size() / 4;
  scratch_.clear();
  for (const Lit member : clause) {
    const Lit lit = equivalences_.representative(member);
    if (formula_.trail.is_true(lit)) return;
    if (formula_.trail.is_false(lit)) continue;
    if (is_expanded_[lit.var()]) return;  // It came with that variable.
    scratch_.push_back(lit);
  }
  const std::size_t open = scratch_.size();
  if (!normalise(scratch_)) return;
  // With two equal literals made one, it propagates where the formula's clause does not.
  if (scratch_.size() < open && formula_.proof.enabled()) lemmas_.add(scratch_);
  for (Lit& lit : scratch_) {
    if (numbers_[lit.var()] == kOutside) add_variable(lit.var());
    lit = local(lit);
  }
  taken_.add(scratch_);
}

Status Neighbourhood::solve(std::initializer_list<Lit> assumptions) {
  constexpr Ticks kPatience = 2 * kShortTurn;
  scratch_.clear();
  for (const Lit lit : assumptions) scratch_.push_back(local(lit));
  solver_->assume(scratch_);
  const auto count = static_cast<Var>(variables_.size());
  for (Var var = 0; var < count; ++var) solver_->set_phase(Lit::of(var, random_.coin()));

  const Ticks before = solver_->ticks();
  const Status status = solver_->run(kPatience);
  formula_.ticks += 10 + count / 2 + (solver_->ticks() - before) / 2;
  if (status == Status::Sat) model_ = solver_->model(count);
  if (status == Status::Unsat) {
    for (; written_lemmas_ < lemmas_.clause_count(); ++written_lemmas_)
      formula_.proof.add(lemmas_[written_lemmas_]);
  }
  return status;
}

}  // namespace clausal
