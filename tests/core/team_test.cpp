#include "solver/team/team.hpp"

#include <algorithm>

#include "catch.hpp"
#include "solver/team/helper_threads.hpp"
#include "solver/team/policy.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

Clauses clauses_in(const team::Parcel& parcel) {
  Cnf cnf;
  parcel.for_each([&](LitSpan clause, std::uint32_t /*tag*/) { cnf.add(clause); });
  return clauses_of(cnf);
}

/// Every other one is too large for brute force, and takes long enough for clauses to be shared.
Cnf formula_for_team(Random& random) {
  if (random.coin()) return random_formula(random, 4 + random.below(9));
  const Var variables = 60 + random.below(30);
  Cnf cnf(variables);
  while (cnf.clause_count() < variables * 9 / 2) cnf.add(random_clause(random, variables, 3));
  return cnf;
}

void require_right_answer(const Cnf& cnf, const Answer& answer, ProofWriter* proof) {
  constexpr Var kMostTried = 14;
  const bool has_model = cnf.variable_count() <= kMostTried ? !brute_force(cnf).empty()
                                                            : decide(cnf).status == Status::Sat;
  REQUIRE(answer.status == (has_model ? Status::Sat : Status::Unsat));
  if (has_model) REQUIRE(!first_falsified_clause(cnf, answer.model));
  if (!has_model && proof != nullptr) REQUIRE(check_proof(cnf, proof->take()).verified);
}

}  // namespace

TEST_CASE("a team is right however its members' turns and messages fall", "[random]") {
  constexpr std::size_t kMembers = 4;
  std::size_t clauses_passed = 0;
  for (const std::uint64_t seed : seeds(20)) {
    INFO("seed " << seed);
    Random random(seed);
    const Cnf cnf = formula_for_team(random);
    SolverOptions options = random_options(random);
    options.eager = true;
    ProofWriter writer;
    ProofWriter* const proof = random.below(4) != 0 ? &writer : nullptr;
    team::Team team(cnf, options, kMembers, proof);
    std::deque<team::Member> helpers;
    for (std::size_t helper = 1; helper < kMembers; ++helper)
      helpers.emplace_back(cnf, options, team.role_of(helper));
    while (!team.advance()) {
      const std::size_t helper = 1 + random.below(kMembers - 1);
      team::Member& member = helpers[helper - 1];
      for (auto turns = random.below(30); turns > 0; --turns) member.advance();
      team::Report report = member.take_report();
      if (random.below(100) == 0) {
        team.lose(helper, "its report went astray");
        continue;
      }
      team.receive(helper, std::move(report));
      const team::Parcel clauses = team.clauses_for(helper);
      clauses_passed += clauses_in(clauses).size();
      member.adopt(clauses);
    }
    require_right_answer(cnf, team.answer(), proof);
  }
  CHECK(clauses_passed > 50);
}

TEST_CASE("a team on threads is right, and can be ended at any time", "[random]") {
  for (const std::uint64_t seed : seeds(10)) {
    INFO("seed " << seed);
    Random random(seed);
    const Cnf cnf = formula_for_team(random);
    const SolverOptions options = random_options(random);
    ProofWriter writer;
    ProofWriter* const proof = random.coin() ? &writer : nullptr;
    const std::size_t members = 2 + random.below(4);
    team::Team team(cnf, options, members, proof);
    team::HelperThreads helpers(team, options);
    REQUIRE(team.attendance().working == members);
    if (random.below(8) == 0) continue;
    // Member 0 is held back, or it would win before a thread has started.
    while (!team.advance()) {
      for (int round = 0; round < 20; ++round) helpers.exchange();
      std::this_thread::yield();
    }
    REQUIRE(team.attendance().lost == 0);
    require_right_answer(cnf, team.answer(), proof);
  }
}

TEST_CASE("a helper's wrong model is no answer") {
  const Cnf cnf = cnf_of({{1, 2}, {1, -2}, {-1, 2}, {-1, -2}});
  team::Team team(cnf, {}, 3, nullptr);
  team.receive(1, {{}, {}, {}, {Status::Sat, {}, {true, true}, {}, {}}});
  team.receive(2, {{}, {}, {}, {Status::Sat, {}, {}, {}, {}}});
  while (!team.advance()) continue;
  CHECK(team.answer().status == Status::Unsat);
  CHECK(team.attendance().lost == 2);
}

TEST_CASE("the pool gives each clause once, to the others, and drops only old long ones") {
  team::ClausePool pool(3);
  for (const std::size_t author : {0, 1}) pool.add(author, literals_of({-4}), 0);
  pool.add(0, literals_of({1, 2}), 1);
  pool.add(1, literals_of({2, 1}), 1);
  CHECK(clauses_in(pool.take_for(0)).empty());
  CHECK(clauses_in(pool.take_for(1)) == Clauses{{-4}, {1, 2}});
  CHECK(clauses_in(pool.take_for(1)).empty());
  for (Var var = 1; var <= team::ClausePool::kMostClauses; ++var)
    pool.add(0, std::array{Lit::negative(0), Lit::positive(var)}, 1);
  const Clauses late = clauses_in(pool.take_for(2));
  CHECK(late.size() == 1 + team::ClausePool::kMostClauses);
  CHECK(Clauses(late.begin(), late.begin() + 2) == Clauses{{-4}, {-1, 2}});
}

TEST_CASE("a member deletes from the shared proof only what nobody else can need") {
  team::ProofShare share;
  ProofWriter& solver = *share.writer();
  for (const auto& lemma : Clauses{{1, 2}, {3, -40}}) solver.add(literals_of(lemma));
  share.keep_for_others(literals_of({1, 2}));
  share.keep_for_others(literals_of({5}));
  for (const auto& clause : Clauses{{2, 1}, {-40, 3}, {3, -40}, {6, 7}})
    solver.remove(literals_of(clause));
  for (const auto& lemma : Clauses{{}, {8}}) solver.add(literals_of(lemma));
  share.collect();
  ProofWriter merged;
  share.take_steps().for_each([&](LitSpan clause, std::uint32_t is_deletion) {
    is_deletion != 0 ? merged.remove(clause) : merged.add(clause);
  });
  CHECK(merged.take() == "1 2 0\n3 -40 0\n5 0\nd -40 3 0\n0\n");
}

TEST_CASE("no member gets a technique that was switched off") {
  SolverOptions bare;
  for (const Technique& technique : kTechniques) bare.*technique.enabled = false;
  for (std::size_t member = 0; member < 64; ++member) {
    const SolverOptions options = team::member_options(bare, member, member % 3 == 0);
    CHECK(std::none_of(kTechniques.begin(), kTechniques.end(),
                       [&](const Technique& technique) { return options.*technique.enabled; }));
  }
}

}  // namespace clausal::testing
