#include <algorithm>

#include "catch.hpp"
#include "solver/cubes/coverage.hpp"
#include "solver/cubes/splitter.hpp"
#include "solver/solver.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

struct Splitting {
  Clauses cubes;
  std::size_t refuted;
};

Splitting splitting_of(const Cnf& cnf, std::size_t depth) {
  cubes::Splitter splitter(cnf, depth);
  while (!splitter.advance()) continue;
  CHECK(splitter.finished_share() == 1);
  return {clauses_of(splitter.cubes()), splitter.refuted_count()};
}

/// Cubes that clash in pairs cover everything if their shares add up to one.
bool is_partition(const Clauses& all) {
  double share = 0;
  for (auto cube = all.begin(); cube != all.end(); ++cube) {
    share += 1.0 / static_cast<double>(1U << cube->size());
    const auto clashes = [&](const std::vector<int>& other) {
      return std::any_of(other.begin(), other.end(),
                         [&](int lit) { return std::count(cube->begin(), cube->end(), -lit) > 0; });
    };
    if (clashes(*cube) || !std::all_of(all.begin(), cube, clashes)) return false;
  }
  return share == 1;
}

Cnf three_sat_to_split(Var variables, std::size_t clauses) {
  Random random(1);
  Cnf cnf(variables);
  while (cnf.clause_count() < clauses) cnf.add(random_clause(random, variables, 3));
  return cnf;
}

}  // namespace

TEST_CASE("a formula with nothing to split has the empty cube") {
  for (const auto& [clauses, depth, refuted] : std::vector<std::tuple<Clauses, int, std::size_t>>{
           {{}, 5, 0},
           {{{1, -1}}, 5, 0},
           {{{1}, {-1, 2}}, 5, 0},
           {{{1, 2, 3}}, 0, 0},
           {{{1, 2}, {}}, 5, 1},
           {{{1}, {-1}}, 5, 1},
           {{{1, 2}, {1, -2}, {-1, 2}, {-1, -2}}, 5, 1}}) {
    const Splitting splitting = splitting_of(cnf_of(clauses), depth);
    CHECK(splitting.cubes == Clauses(1));
    CHECK(splitting.refuted == refuted);
  }
}

TEST_CASE("look-ahead branches where both sides shorten clauses, the freer side first") {
  // 1 is the most frequent, but has one sign. -2 fails, which satisfies the clauses of 5.
  Clauses clauses = {{1, 10, 11}, {1, 12, 13}, {1, 14, 15}, {1, 16, 17}, {1, 18, 19}};
  clauses.insert(clauses.end(), {{3, 20, 21}, {3, 22, 23}, {-3, 24, 25}, {2, 4}, {2, -4}});
  clauses.insert(clauses.end(), {{2, 5, 26}, {2, 5, 27}, {2, -5, 28}, {2, -5, 29}});
  CHECK(splitting_of(cnf_of(clauses), 1).cubes == Clauses{{3}, {-3}});
}

TEST_CASE("cubes part the assignments, and only settled branches end early", "[random]") {
  for (const std::uint64_t seed : seeds(100)) {
    INFO("seed " << seed);
    Random random(seed);
    const Cnf cnf = random.coin() ? random_formula(random, 4 + random.below(8))
                                  : three_sat_to_split(50 + random.below(10), 230);
    const std::size_t depth = 1 + random.below(4);
    const Splitting splitting = splitting_of(cnf, depth);
    REQUIRE(is_partition(splitting.cubes));
    REQUIRE(cubes::cover_everything(cnf_of(splitting.cubes)));
    Solver solver;
    solver.add(cnf);
    std::size_t short_without_model = 0;
    for (const std::vector<int>& cube : splitting.cubes) {
      REQUIRE(cube.size() <= depth);
      if (cube.size() < depth && solver.solve(literals_of(cube)) == Status::Unsat)
        ++short_without_model;
    }
    REQUIRE(splitting.refuted == short_without_model);
  }
}

TEST_CASE("the cubes cover everything after every slice") {
  const Cnf cnf = three_sat_to_split(200, 850);
  cubes::Splitter splitter(cnf, 3);
  std::size_t slices = 0;
  for (; !splitter.advance(); ++slices) REQUIRE(is_partition(clauses_of(splitter.cubes())));
  CHECK(slices >= 3);
  CHECK(splitter.finished_count() == 8);
}

TEST_CASE("a node's work is near linear where every look runs through the whole formula") {
  constexpr Var kVariables = 20'000;
  Cnf ring;
  for (Var var = 0; var < kVariables; ++var)
    ring.add({Lit::negative(var), Lit::positive((var + 1) % kVariables)});
  cubes::Splitter splitter(ring, 1);
  std::size_t slices = 0;
  while (!splitter.advance()) ++slices;
  CHECK(slices < 50);
  CHECK(splitter.finished_count() == 2);
}

TEST_CASE("the check of coverage refuses cubes that leave a gap") {
  CHECK(cubes::cover_everything(cnf_of({{1, 2}, {1, -2}, {-1}})));
  for (const Clauses& gappy : std::vector<Clauses>{{},
                                                   {{1}},
                                                   {{1}, {1}},
                                                   {{1}, {-2}},
                                                   {{1, 2}, {-1}},
                                                   {{1, 2}, {1, -2}},
                                                   {{1, 2}, {3, -2}, {-3}}})
    CHECK_FALSE(cubes::cover_everything(cnf_of(gappy)));
}

}  // namespace clausal::testing
