#include "solver/solver.hpp"

#include <numeric>

#include "catch.hpp"
#include "cnf/natural.hpp"
#include "encode/at_most_one.hpp"
#include "problems/examples/examples.hpp"
#include "solver/models/component_counter.hpp"
#include "support.hpp"

using namespace clausal;
using namespace clausal::testing;

namespace {

/// Renames and negates the variables, and reorders the clauses and their literals.
Cnf shuffled(const Cnf& cnf, std::uint64_t seed) {
  Random random(seed);
  std::vector<int> names(cnf.variable_count());
  std::iota(names.begin(), names.end(), 1);
  random.shuffle(names);
  for (int& name : names) name = random.coin() ? name : -name;
  Clauses clauses = clauses_of(cnf);
  for (auto& clause : clauses) {
    for (int& lit : clause) lit = lit > 0 ? names[lit - 1] : -names[-lit - 1];
    random.shuffle(clause);
  }
  random.shuffle(clauses);
  return cnf_of(clauses);
}

Cnf pigeonhole(Var pigeons, Var holes, AtMostOne encoding, bool one_hole_each) {
  Cnf cnf(pigeons * holes);
  std::vector<std::vector<Lit>> sitters(holes);
  for (Var pigeon = 0; pigeon < pigeons; ++pigeon) {
    std::vector<Lit> places;
    for (Var hole = 0; hole < holes; ++hole) {
      places.push_back(Lit::positive(pigeon * holes + hole));
      sitters[hole].push_back(places.back());
    }
    cnf.add(places);
    if (one_hole_each) add_at_most_one(cnf, places, encoding);
  }
  for (const LitSpan hole : sitters) add_at_most_one(cnf, hole, encoding);
  return cnf;
}

std::string count_of(const Cnf& cnf) {
  ComponentCounter counter(cnf, cnf.variable_count());
  while (!counter.count()) counter.run(kShortTurn);
  return counter.count()->to_string();
}

}  // namespace

TEST_CASE("the search does not depend on how it is sliced") {
  const Cnf cnf = examples::generate("random", {{"variables", 150}, {"clauses", 660}}).cnf;
  const auto counters = [&](Ticks slice) {
    Solver solver;
    solver.add(cnf);
    while (solver.run(slice) == Status::Unknown) {
    }
    const SolverStats stats = solver.stats();
    return std::array{stats.conflicts, stats.decisions, stats.propagations};
  };
  CHECK(counters(37) == counters(1'000'000'000));
  CHECK(counters(37)[0] > 1000);
}

TEST_CASE("an eliminated variable comes back when it is assumed") {
  SolverOptions options;
  options.eager = true;
  options.lucky = false;
  Solver solver(options);
  solver.add(cnf_of({{-1, 2}, {-2, 3}, {-3, 4}, {-4, 5}}));
  REQUIRE(solver.solve() == Status::Sat);
  REQUIRE(solver.stats().open_variables < 5);
  CHECK(solver.solve(literals_of({1, -5})) == Status::Unsat);
  CHECK(solver.failed_assumptions().size() == 2);
  REQUIRE(solver.solve(literals_of({2})) == Status::Sat);
  CHECK(solver.model(5)[4]);
}

TEST_CASE("pigeonholes are refuted by counting, however they are written") {
  const auto encoding = GENERATE(AtMostOne::Pairwise, AtMostOne::Ladder);
  const bool one_hole_each = GENERATE(false, true);
  const Answer answer = decide(shuffled(pigeonhole(21, 20, encoding, one_hole_each), 1));
  REQUIRE(answer.method == Method::Counting);
  const auto& certificate = std::get<CountingCertificate>(*answer.certificate);
  CHECK(certificate.clauses.size() == 21);
  CHECK(certificate.groups.size() == 20);
  CHECK(decide(shuffled(pigeonhole(20, 20, encoding, one_hole_each), 2)).status == Status::Sat);
}

TEST_CASE("parity chains are refuted by Gaussian elimination") {
  const Answer answer = decide(shuffled(examples::generate("parity", {{"bits", 300}}).cnf, 3));
  CHECK(answer.status == Status::Unsat);
  CHECK(answer.method == Method::Parity);
}

TEST_CASE("counts are exact at any size") {
  CHECK(count_of(Cnf(100)) == "1267650600228229401496703205376");
  Clauses pairs;
  Clauses chain;
  for (int i = 1; i <= 50; ++i) pairs.push_back({2 * i - 1, 2 * i});
  for (int i = 1; i < 100; ++i) chain.push_back({i, i + 1});
  CHECK(count_of(cnf_of(pairs)) == "717897987691852588770249");  // 3^50
  CHECK(count_of(cnf_of(chain)) == "927372692193078999176");     // Fibonacci number 102
}

TEST_CASE("large products equal repeated sums") {
  Natural doubled(1);
  for (int exponent = 1; exponent <= 5000; ++exponent) {
    doubled += doubled;
    if (exponent % 499 == 0)
      REQUIRE(Natural::power_of_two(exponent).to_string() == doubled.to_string());
  }
  CHECK((Natural::power_of_two(4300) * Natural::power_of_two(700)).to_string() ==
        doubled.to_string());
  CHECK((doubled * Natural()).to_string() == "0");
}

TEST_CASE("a sum carries when a limb is exactly full") {
  Natural sum(999'999'999'999'999'999);
  sum += Natural(1);
  CHECK(sum.to_string() == "1000000000000000000");
}

TEST_CASE("a checkpoint is refused with simplification or with a proof") {
  const SolverOptions plain = SolverOptions().without_simplification();
  ProofWriter proof;
  CHECK_NOTHROW(Solver(plain).checkpoint());
  CHECK_THROWS_AS(Solver().checkpoint(), std::logic_error);
  CHECK_THROWS_AS(Solver(plain, &proof).checkpoint(), std::logic_error);
}

TEST_CASE("a clause that is shortened on entry stands in the proof, so it can be deleted later") {
  ProofWriter proof;
  Solver solver({}, &proof);
  solver.add(cnf_of({{-1}, {1, 2, 3, 4}}));
  CHECK_THAT(proof.take(), ContainsSubstring("2 3 4 0"));
}
