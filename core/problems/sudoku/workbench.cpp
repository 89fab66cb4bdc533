#include "problems/sudoku/workbench.hpp"

#include <algorithm>

namespace clausal::sudoku {

Workbench::Loaded& Workbench::loaded(Style style) {
  std::optional<Loaded>& slot = style == Style::Minimal ? minimal_ : extended_;
  if (slot) return *slot;
  Encoding encoding = encode_houses(rules_, style, AtMostOne::Auto);
  const std::size_t first_own_clause = encoding.cnf.clause_count();
  add_own_clauses(encoding, rules_);
  std::vector<Lit> units;
  for (std::size_t index = first_own_clause; index < encoding.cnf.clause_count(); ++index) {
    const LitSpan clause = encoding.cnf[index];
    if (clause.size() == 1) units.push_back(clause[0]);
    // To a propagator, an empty clause is any contradiction.
    if (clause.empty()) units.insert(units.end(), {~Lit::positive(0), Lit::positive(0)});
  }
  return slot.emplace(Loaded{std::move(encoding), first_own_clause, std::move(units), {}});
}

const Cnf& Workbench::cnf(Style style) { return loaded(style).encoding.cnf; }

Solver& Workbench::fresh_solver(AtMostOne exclusion) {
  const SolverOptions plain = SolverOptions().without_simplification();
  const auto [entry, is_new] =
      solvers_.try_emplace(exclusion, rules_.has_own_clauses() ? plain.steady() : plain);
  Solver& solver = entry->second;
  if (is_new) {
    solver.add(encode_rules(rules_, Style::Extended, exclusion).cnf);
    solver.checkpoint();
  }
  solver.rollback();
  return solver;
}

UnitPropagator& Workbench::fresh_propagator(Style style) {
  std::optional<UnitPropagator>& propagator = loaded(style).propagator;
  if (!propagator) propagator.emplace(cnf(style));
  propagator->undo_to(0);
  return *propagator;
}

std::vector<Lit> Workbench::facts(Style style, const Grid& grid) {
  std::vector<Lit> facts = literals_of(rules_, grid);
  const std::vector<Lit>& units = loaded(style).units;
  facts.insert(facts.end(), units.begin(), units.end());
  return facts;
}

std::string_view Workbench::rule_behind(Style style, std::size_t clause) {
  if (clause < loaded(style).first_own_clause) return {};
  const std::vector<DimacsComment>& groups = loaded(style).encoding.groups;
  const auto has_begun = [&](const DimacsComment& group) { return group.clause <= clause; };
  const std::string_view sentence = std::find_if(groups.rbegin(), groups.rend(), has_begun)->text;
  return sentence.substr(0, sentence.size() - 1);
}

CoverSearch* Workbench::cover_search() {
  if (!is_small_and_plain()) return nullptr;
  if (!cover_search_) cover_search_.emplace(cnf(Style::Extended));
  return &*cover_search_;
}

Pieces& Workbench::pieces() { return pieces_ ? *pieces_ : pieces_.emplace(rules_); }

std::shared_ptr<Workbench> borrow_workbench(int size, const std::vector<RuleSpec>& extra,
                                            RuleKinds kinds) {
  // Enough for the questions that one view asks at a time.
  constexpr std::size_t kPoolSize = 4;
  thread_local std::vector<std::shared_ptr<Workbench>> pool;
  const std::vector<Rule> list = list_rules(extra, kinds);
  for (const std::shared_ptr<Workbench>& bench : pool) {
    const bool is_idle = bench.use_count() == 1;
    if (is_idle && bench->rules().size() == size && bench->rules().list() == list) return bench;
  }
  auto bench = std::make_shared<Workbench>(Rules(size, extra, kinds));
  if (pool.size() == kPoolSize) pool.erase(pool.begin());
  pool.push_back(bench);
  return bench;
}

std::shared_ptr<Workbench> borrow_workbench(int size, bool diagonal) {
  return borrow_workbench(size, diagonal_if(diagonal));
}

}  // namespace clausal::sudoku
