#include "circuits.hpp"

#include "catch.hpp"
#include "encode/at_most_one.hpp"
#include "solver/circuit/simulation.hpp"
#include "solver/solver.hpp"
#include "structured_formulas.hpp"
#include "support.hpp"

using namespace clausal;
using namespace clausal::testing;

namespace {

/// Of the passes, only this one and the substitution that it feeds.
SolverOptions eager_with(bool SolverOptions::*pass) {
  SolverOptions options = SolverOptions().without_simplification();
  options.lucky = options.congruence = options.sweep = options.factor = false;
  options.eager = options.substitute = options.*pass = true;
  return options;
}

struct CheckedRun {
  Status status = Status::Unknown;
  std::uint64_t conflicts = 0;
  std::string proof;
};

/// Gives up after `most_conflicts`. Any answer has its model or its proof checked.
CheckedRun run_checked(const Cnf& cnf, const SolverOptions& options,
                       std::uint64_t most_conflicts = 1'000'000) {
  ProofWriter proof;
  Solver solver(options, &proof);
  solver.close_variables_at(cnf.variable_count());
  solver.add(cnf);
  CheckedRun run;
  while (run.status == Status::Unknown && solver.stats().conflicts < most_conflicts)
    run.status = solver.run(500);
  run.conflicts = solver.stats().conflicts;
  run.proof = proof.take();
  if (run.status == Status::Unsat) REQUIRE(check_proof(cnf, run.proof).verified);
  if (run.status == Status::Sat)
    REQUIRE_FALSE(first_falsified_clause(cnf, solver.model(cnf.variable_count())));
  return run;
}

/// Gives up after `most_turns`. A model is checked.
Finding simulate(const Cnf& cnf, int most_turns, bool may_refute = true) {
  Simulation simulation(cnf, may_refute, 0);
  Finding finding;
  while (finding.status == Status::Unknown && !finding.gave_up && most_turns-- > 0)
    finding = simulation.run(kShortTurn);
  if (finding.status == Status::Sat) REQUIRE_FALSE(first_falsified_clause(cnf, finding.model));
  return finding;
}

/// Other solvers take in the clauses that a simulation hands out, so each must follow.
void require_sound_parts(const Cnf& cnf, std::uint64_t seed) {
  Solver oracle(SolverOptions().without_simplification());
  oracle.add(cnf);
  Simulation simulation(cnf, true, seed);
  simulation.on_learn(100, [&](LitSpan clause, std::uint32_t /*glue*/) {
    std::vector<Lit> falsifying;
    for (const Lit lit : clause) falsifying.push_back(~lit);
    REQUIRE(oracle.solve(falsifying) == Status::Unsat);
  });
  simulation.run(10 * kShortTurn);
}

Cnf pairwise_pigeons(Var pigeons, Var holes) {
  Cnf cnf(pigeons * holes);
  const auto line = [](Var first, Var count, Var stride) {
    std::vector<Lit> literals;
    for (Var i = 0; i < count; ++i) literals.push_back(Lit::positive(first + i * stride));
    return literals;
  };
  for (Var pigeon = 0; pigeon < pigeons; ++pigeon) cnf.add(line(pigeon * holes, holes, 1));
  for (Var hole = 0; hole < holes; ++hole)
    add_at_most_one(cnf, line(hole, pigeons, holes), AtMostOne::Pairwise);
  return cnf;
}

}  // namespace

TEST_CASE("congruence closure merges two copies of a multiplier without search") {
  Random random(1);
  for (const GateStyle style : {GateStyle::Direct, GateStyle::AndsOnly}) {
    const Cnf miter = disguised(multiplier_miter(6, style, style), random);
    CHECK(run_checked(miter, eager_with(&SolverOptions::congruence), 1).status == Status::Unsat);
    CHECK(run_checked(miter, eager_with(&SolverOptions::substitute), 20).status == Status::Unknown);
  }
}

TEST_CASE("sweeping merges multipliers whose adders are built differently") {
  Random random(1);
  const Cnf miter = disguised(multiplier_miter(5, GateStyle::Direct, GateStyle::AndsOnly), random);
  CHECK(run_checked(miter, eager_with(&SolverOptions::sweep), 400).status == Status::Unsat);
  CHECK(run_checked(miter, eager_with(&SolverOptions::congruence), 400).status == Status::Unknown);
}

TEST_CASE("added variables stand in the proof, and reach nobody else") {
  const Cnf cnf = pairwise_pigeons(6, 5);
  const std::string first_added = "\n" + std::to_string(cnf.variable_count() + 1) + " ";
  const CheckedRun run = run_checked(cnf, eager_with(&SolverOptions::factor));
  CHECK(run.status == Status::Unsat);
  CHECK(run.proof.find(first_added) != std::string::npos);

  Solver solver(eager_with(&SolverOptions::factor));
  solver.close_variables_at(cnf.variable_count());
  solver.add(cnf);
  Cnf handed_out;
  solver.on_learn(100, [&](LitSpan clause, std::uint32_t /*glue*/) { handed_out.add(clause); });
  solver.solve();
  CHECK(handed_out.clause_count() > 0);
  CHECK(handed_out.variable_count() <= cnf.variable_count());
}

TEST_CASE("a solver whose variables are not closed adds none") {
  const Cnf cnf = pairwise_pigeons(6, 5);
  ProofWriter proof;
  Solver solver(eager_with(&SolverOptions::factor), &proof);
  solver.add(cnf);
  CHECK(solver.solve() == Status::Unsat);
  CHECK(proof.take().find(std::to_string(cnf.variable_count() + 1)) == std::string::npos);
}

TEST_CASE("lucky phases find factors whose bits are all set") {
  const Cnf cnf = factoring(10, 1023 * 1023, GateStyle::AndsOnly);
  SolverOptions options = eager_with(&SolverOptions::lucky);
  options.initial_phase = false;
  const CheckedRun run = run_checked(cnf, options);
  CHECK(run.status == Status::Sat);
  CHECK(run.conflicts == 0);
  options.lucky = false;
  CHECK(run_checked(cnf, options, 1).status == Status::Unknown);
}

TEST_CASE("simulation factors a product by trying the values of one factor") {
  Random random(1);
  constexpr int kTurns = 3000;
  for (const GateStyle style : {GateStyle::Direct, GateStyle::AndsOnly}) {
    const Cnf composite = factoring(14, std::uint64_t{16'381} * 12'289, style);
    CHECK(simulate(disguised(composite, random), kTurns).status == Status::Sat);
    const Cnf prime = factoring(14, 100'000'007, style);
    CHECK(simulate(prime, kTurns).status == Status::Unsat);
  }
}

TEST_CASE("simulation leaves a refutation to others when a proof is wanted") {
  const Cnf miter = multiplier_miter(3, GateStyle::Direct, GateStyle::AndsOnly);
  CHECK(simulate(miter, 100).status == Status::Unsat);
  CHECK(simulate(miter, 100, false).gave_up);
}

TEST_CASE("two simulations that share clauses share the work") {
  const Cnf miter = multiplier_miter(9, GateStyle::Direct, GateStyle::AndsOnly);
  const auto own_parts_to_refute = [&](std::size_t longest_shared) {
    Simulation first(miter, true, 1);
    Simulation second(miter, true, 2);
    int parts_done = 0;
    first.on_learn(100, [&](LitSpan clause, std::uint32_t glue) {
      ++parts_done;
      second.adopt(clause, glue);
    });
    second.on_learn(longest_shared,
                    [&](LitSpan clause, std::uint32_t glue) { first.adopt(clause, glue); });
    while (first.run(200).status != Status::Unsat) second.run(200);
    return parts_done;
  };
  CHECK(own_parts_to_refute(0) == 63);
  CHECK(own_parts_to_refute(100) < 40);
}

TEST_CASE("the passes and the simulation agree on random circuits", "[random]") {
  std::array<int, 3> simulated{};
  for (const std::uint64_t seed : seeds(400)) {
    CAPTURE(seed);
    Random random(seed);
    const Var inputs = 2 + random.below(14);
    const Var gates = 2 + random.below(20);
    const Cnf cnf = random.coin() ? random_miter(random, inputs, gates)
                                  : constrained_circuit(random, inputs, gates);
    const Status status = run_checked(cnf, random_options(random)).status;
    REQUIRE(status != Status::Unknown);
    const Status by_simulation = simulate(cnf, 50).status;
    REQUIRE((by_simulation == status || by_simulation == Status::Unknown));
    require_sound_parts(cnf, seed);
    ++simulated.at(static_cast<std::size_t>(by_simulation));
  }
  CHECK(simulated[static_cast<std::size_t>(Status::Sat)] > 100);
  CHECK(simulated[static_cast<std::size_t>(Status::Unsat)] > 100);
}
