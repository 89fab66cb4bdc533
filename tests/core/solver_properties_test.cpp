#include <algorithm>
#include <set>

#include "catch.hpp"
#include "circuits.hpp"
#include "solver/models/minimal_core.hpp"
#include "solver/models/model_counter.hpp"
#include "structured_formulas.hpp"
#include "support.hpp"

using namespace clausal;
using namespace clausal::testing;

namespace {

Var small_size(Random& random) { return 6 + random.below(9); }

Cnf formula_of_any_kind(Random& random) {
  const Var size = random.coin() ? 8 + random.below(7) : 20 + random.below(50);
  const std::uint32_t kind = random.below(10);
  if (kind == 0) return random_miter(random, 2 + size / 5, size / 3);
  if (kind == 1) return constrained_circuit(random, 2 + size / 5, size / 2);
  constexpr std::array kStructured = {symmetric_formula, symmetric_formula, cardinality_formula,
                                      polynomial_formula};
  return kind < 6 ? kStructured.at(kind - 2)(random, std::min(size, 24U))
                  : random_formula(random, size);
}

Cnf with_units(Cnf cnf, LitSpan literals) {
  for (const Lit lit : literals) cnf.add({lit});
  return cnf;
}

/// An oracle for formulas too large for brute force: a checked model or a checked proof.
bool is_satisfiable(const Cnf& cnf) {
  if (cnf.variable_count() <= 14) return !brute_force(cnf).empty();
  ProofWriter proof;
  const Answer answer = decide(cnf, SolverOptions().without_simplification(), &proof);
  if (answer.status == Status::Unsat) REQUIRE(check_proof(cnf, proof.take()).verified);
  return answer.status == Status::Sat;
}

}  // namespace

TEST_CASE("every engine's answer is right and has evidence", "[random]") {
  std::set<std::pair<Method, Status>> seen;
  for (const std::uint64_t seed : seeds(2000)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = formula_of_any_kind(random);
    const SolverOptions options = random_options(random);
    const bool writes_proof = random.below(3) != 0;
    ProofWriter proof;
    const Answer answer = decide(cnf, options, writes_proof ? &proof : nullptr);
    seen.emplace(answer.method, answer.status);

    if (answer.status == Status::Sat) {
      REQUIRE_FALSE(first_falsified_clause(cnf, answer.model));
    } else if (writes_proof) {
      const ProofVerdict verdict = check_proof(cnf, proof.take());
      REQUIRE(verdict.verified);
      REQUIRE_FALSE(is_satisfiable(subset(cnf, verdict.core)));
    } else {
      REQUIRE_FALSE(is_satisfiable(answer.core.empty() ? cnf : subset(cnf, answer.core)));
    }
  }
  // The other engines seldom beat CDCL on formulas this small, and have random tests of their own.
  for (const Method method : {Method::Cdcl, Method::Parity, Method::Lookahead}) {
    CHECK(seen.contains({method, Status::Sat}));
    CHECK(seen.contains({method, Status::Unsat}));
  }
  CHECK(seen.contains({Method::Counting, Status::Unsat}));
  CHECK(seen.contains({Method::LocalSearch, Status::Sat}));
}

TEST_CASE("any sequence of incremental calls gives right answers", "[random]") {
  for (const std::uint64_t seed : seeds(600)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf whole =
        random_formula(random, random.coin() ? small_size(random) : 20 + random.below(30));
    const Var variables = whole.variable_count();
    ProofWriter proof;
    Solver solver(random_options(random), &proof);
    Cnf added(variables);
    for (int call = 0; call < 10; ++call) {
      for (std::size_t batch = random.below(1 + whole.clause_count() / 2);
           batch > 0 && added.clause_count() < whole.clause_count(); --batch) {
        solver.add(whole[added.clause_count()]);
        added.add(whole[added.clause_count()]);
      }

      if (random.below(8) == 0) solver.prefer(random_clause(random, variables, 1)[0]);
      const std::vector<Lit> assumptions = random_clause(random, variables, random.below(5));
      solver.assume(assumptions);
      // Some calls are abandoned part-way, perhaps in the middle of a simplification.
      Status status = solver.run(1 + random.below(500));
      if (status == Status::Unknown && random.below(3) == 0) continue;
      while (status == Status::Unknown) status = solver.run(1 + random.below(200));

      if (status == Status::Sat) {
        REQUIRE_FALSE(
            first_falsified_clause(with_units(added, assumptions), solver.model(variables)));
        continue;
      }
      const std::vector<Lit> failed = solver.failed_assumptions();
      for (const Lit lit : failed)
        REQUIRE(std::count(assumptions.begin(), assumptions.end(), lit) > 0);
      REQUIRE_FALSE(is_satisfiable(with_units(added, failed)));
      if (!failed.empty()) continue;
      REQUIRE(check_proof(added, proof.take()).verified);
      break;
    }
  }
}

TEST_CASE("a rollback forgets all that came after the checkpoint", "[random]") {
  for (const std::uint64_t seed : seeds(300)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf base = random_formula(random, random.coin() ? small_size(random) : 40);
    Solver solver(random_options(random).without_simplification());
    solver.add(base);
    solver.run(random.below(300));
    solver.checkpoint();
    for (int question = 0; question < 6; ++question) {
      Cnf asked = base;
      for (std::uint32_t extra = random.below(8); extra > 0; --extra) {
        asked.add(random_clause(random, base.variable_count(), 1 + random.below(3)));
        solver.add(asked[asked.clause_count() - 1]);
      }
      if (solver.solve() == Status::Sat) {
        REQUIRE_FALSE(first_falsified_clause(asked, solver.model(base.variable_count())));
      } else {
        REQUIRE_FALSE(is_satisfiable(asked));
      }
      solver.rollback();
    }
  }
}

TEST_CASE("enumeration lists each projected model once and leaves the solver usable", "[random]") {
  for (const std::uint64_t seed : seeds(400)) {
    CAPTURE(seed);
    Random random(seed);
    Cnf cnf = random_formula(random, 6 + random.below(6));
    const Var visible = 1 + random.below(cnf.variable_count());
    for (Var var = 0; var < visible; ++var) cnf.add({Lit::positive(var), Lit::negative(var)});
    Solver solver(random_options(random));
    solver.add(cnf);
    const Status before = solver.solve();  // May eliminate variables that are about to be listed.

    std::set<std::uint32_t> expected;
    for (const std::uint32_t mask : brute_force(cnf)) expected.insert(mask & ((1U << visible) - 1));
    std::set<std::uint32_t> listed;
    Enumerator enumerator(solver, visible);
    for (Status status = Status::Unknown; status != Status::Unsat;) {
      status = enumerator.next(1 + random.below(100));
      if (status == Status::Sat) REQUIRE(listed.insert(mask_of(enumerator.model())).second);
    }
    REQUIRE(listed == expected);
    REQUIRE(solver.solve() == before);
  }
}

TEST_CASE("all models and both counters agree with brute force", "[random]") {
  for (const std::uint64_t seed : seeds(400)) {
    CAPTURE(seed);
    Random random(seed);
    Cnf cnf = random_formula(random, 6 + random.below(5));
    if (random.coin()) cnf.new_variable();
    const std::vector<std::uint32_t> expected = brute_force(cnf);
    const std::string count = std::to_string(expected.size());

    ComponentCounter components(cnf, cnf.variable_count());
    while (!components.count()) components.run(10);
    REQUIRE(components.count()->to_string() == count);
    if (expected.empty()) continue;

    Model first(cnf.variable_count());
    const std::uint32_t first_mask = expected[random.below(expected.size())];
    for (Var var = 0; var < first.size(); ++var) first[var] = (first_mask >> var & 1) != 0;
    ModelCounter counter(cnf, cnf.variable_count(), random_options(random), first);
    while (!counter.advance()) {
    }
    REQUIRE(counter.count().to_string() == count);

    AllModels models(cnf, cnf.variable_count(), random_options(random), first,
                     AllModels::Unused::Varied);
    std::vector<std::uint32_t> listed;
    for (Status status = Status::Unknown; status != Status::Unsat;) {
      status = models.next(100);
      if (status == Status::Sat) listed.push_back(mask_of(models.model()));
    }
    REQUIRE(listed[0] == first_mask);
    std::sort(listed.begin(), listed.end());
    REQUIRE(listed == expected);
  }
}

TEST_CASE("a minimal core is unsatisfiable and needs every literal", "[random]") {
  int cores = 0;
  for (const std::uint64_t seed : seeds(300)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = random_formula(random, small_size(random));
    Solver solver(random_options(random));
    solver.add(cnf);
    if (solver.solve(random_clause(random, cnf.variable_count(), 6)) == Status::Sat) continue;
    MinimalCore minimal(solver, solver.failed_assumptions());
    while (!minimal.run(20)) {
    }
    const std::vector<Lit> core = minimal.core();
    REQUIRE(brute_force(cnf, core).empty());
    for (const Lit dropped : core) {
      std::vector<Lit> rest = core;
      std::erase(rest, dropped);
      REQUIRE_FALSE(brute_force(cnf, rest).empty());
    }
    cores += core.size() > 1 ? 1 : 0;
  }
  CHECK(cores > 20);
}
