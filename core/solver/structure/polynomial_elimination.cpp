#include "solver/structure/polynomial_elimination.hpp"

#include <algorithm>

namespace clausal {

PolynomialElimination::PolynomialElimination(const Cnf& cnf, const SolverOptions& options)
    : Scout(cnf, options),
      scopes_(cnf.variable_count()),
      products_(cnf.variable_count()),
      is_linear_(cnf.variable_count()) {}

Finding PolynomialElimination::step() {
  if (earlier_clause_.size() < input.clause_count()) {
    file_clause();
  } else if (next_scope_ < last_clause_.size()) {
    std::vector<std::uint32_t> clauses;
    for (auto at = last_clause_[next_scope_]; at != 0; at = earlier_clause_[at - 1])
      clauses.push_back(at - 1);
    ticks += 4 + clauses.size();
    add_equation(scopes_.cnf()[next_scope_++], clauses);
    // Clauses that forbid every assignment say 0 = 1 by themselves.
    if (!equations_.empty() && equations_.back().variables.empty())
      return Finding::unsat_by_algebra(PolynomialCertificate{{clauses}});
  } else if (!elimination_) {
    const std::size_t products = products_.cnf().clause_count();
    if (products == 0 || (2 * clauses_read_ < input.clause_count() && !settings.eager))
      return Finding::give_up();
    if (10 * clauses_read_ >= 9 * input.clause_count()) ask_for(kFullShare / 4);
    elimination_.emplace(input, std::move(equations_),
                         input.variable_count() + static_cast<Var>(products));
    ticks += input.literals().size();
  } else {
    return eliminate();
  }
  return {};
}

void PolynomialElimination::file_clause() {
  const LitSpan given = input[earlier_clause_.size()];
  ticks += 8 + 2 * given.size();
  earlier_clause_.push_back(0);
  clause_.assign(given.begin(), given.end());
  if (!normalise(clause_) || clause_.size() > PolynomialCertificate::kMostVariables) return;
  for (Lit& lit : clause_) lit = Lit::positive(lit.var());
  const std::uint32_t scope = scopes_.insert(clause_);
  last_clause_.resize(scopes_.cnf().clause_count());
  earlier_clause_.back() = last_clause_[scope];
  last_clause_[scope] = static_cast<std::uint32_t>(earlier_clause_.size());
}

void PolynomialElimination::add_equation(LitSpan variables,
                                         const std::vector<std::uint32_t>& clauses) {
  // A sum of terms is wrong about half of the time. Fewer clauses are something else.
  const std::size_t assignments = std::size_t{1} << variables.size();
  const auto is_too_few = [&](std::size_t count) { return 8 * count < 3 * assignments; };
  if (is_too_few(clauses.size())) return;
  ticks += 20 + 2 * assignments * variables.size();
  std::vector<std::uint8_t> table(assignments);
  for (const std::uint32_t index : clauses) {
    std::size_t forbidden = 0;
    for (const Lit lit : input[index]) {
      const auto place = std::find(variables.begin(), variables.end(), ~lit);
      if (place != variables.end()) forbidden |= std::size_t{1} << (place - variables.begin());
    }
    table[forbidden] = 1;
  }
  if (is_too_few(static_cast<std::size_t>(std::count(table.begin(), table.end(), 1)))) return;
  // The Möbius transform turns the truth table into the coefficients of the products.
  for (std::size_t bit = 1; bit < assignments; bit *= 2) {
    for (std::size_t ones = bit; ones < assignments; ones = (ones + 1) | bit)
      table[ones] ^= table[ones ^ bit];
  }

  ParityConstraint& equation =
      equations_.emplace_back(ParityConstraint{{}, table[0] != 0, clauses});
  for (std::size_t ones = 1; ones < assignments; ++ones) {
    if (table[ones] == 0) continue;
    clause_.clear();
    for (std::size_t i = 0; i < variables.size(); ++i) {
      if ((ones >> i & 1) != 0) clause_.push_back(variables[i]);
    }
    const bool is_product = clause_.size() > 1;
    if (!is_product) is_linear_[clause_[0].var()] = true;
    equation.variables.push_back(is_product ? input.variable_count() + products_.insert(clause_)
                                            : clause_[0].var());
  }
  std::sort(equation.variables.begin(), equation.variables.end());
  clauses_read_ += clauses.size();
}

Finding PolynomialElimination::eliminate() {
  const Ticks slice = settings.interval(kShortTurn / 4);
  ticks += slice;
  Finding solved = elimination_->solve_system(slice);
  if (solved.certificate) {
    return Finding::unsat_by_algebra(PolynomialCertificate{
        std::move(std::get<ParityCertificate>(*solved.certificate).constraints)});
  }
  if (solved.status == Status::Unknown) return solved;

  searched = Cnf(input.variable_count());
  for (const Lit lit : products_.cnf().literals()) is_linear_[lit.var()] = false;
  for (Var var = 0; var < input.variable_count(); ++var) {
    if (is_linear_[var]) searched.add({Lit::of(var, solved.model[var])});
  }
  for (const LitSpan clause : input) searched.add(clause);
  end_of_search_ = ticks + 1'000'000 + 100 * Ticks{input.literals().size()};
  start_search();
  return {};
}

/// The search has only one solution of the system to go by, so its failure says nothing.
Finding PolynomialElimination::judge(Finding found) {
  if (found.status == Status::Sat) return found;
  return found.status == Status::Unsat || ticks > end_of_search_ ? Finding::give_up() : found;
}

}  // namespace clausal
