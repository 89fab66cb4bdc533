#include "catch.hpp"
#include "cnf/input_error.hpp"
#include "support.hpp"

using namespace clausal;
using namespace clausal::testing;
using namespace std::string_literals;

namespace {

Cnf all_four() { return cnf_of({{1, 2}, {1, -2}, {3, 4}, {-1, 2}, {-1, -2}}); }

}  // namespace

TEST_CASE("a proof's core leaves out the clauses that it does not use") {
  const ProofVerdict verdict = check_proof(all_four(), "3 4 5 0\n1 0\n0\n");
  CHECK(verdict.verified);
  CHECK(verdict.core == std::vector<std::uint32_t>{0, 1, 3, 4});
  CHECK(verdict.lemmas_checked == 1);
}

TEST_CASE("proofs are read in binary and with comments") {
  CHECK(check_proof(all_four(), "a\x02\0a\0"s).verified);
  CHECK(check_proof(all_four(), "c by hand\r\nd 4 3 0\r\n1 0\r\n").verified);
  CHECK_THROWS_AS(check_proof(all_four(), "1 x 0\n"), InputError);
  CHECK_THROWS_AS(check_proof(all_four(), "a\x02\0a\x82"s), InputError);
}

TEST_CASE("false proofs are refused") {
  CHECK_FALSE(check_proof(all_four(), "").verified);
  CHECK(check_proof(all_four(), "0\n").failed_line == 1);
  CHECK(check_proof(all_four(), "d 1 2 0\n1 0\n0\n").failed_line == 2);
  CHECK_FALSE(check_proof(cnf_of({{1, 2}}), "3 0\n-3 0\n0\n").verified);
  CHECK_FALSE(check_proof(cnf_of({{1}}), "d 1 0\n-1 0\n0\n").verified);
}

TEST_CASE("a lemma may hold by the RAT rule alone, on its first literal") {
  const Cnf cnf = cnf_of({{1, 2, 3},
                          {1, 2, -3},
                          {1, -2, 3},
                          {1, -2, -3},
                          {-1, 2, 3},
                          {-1, 2, -3},
                          {-1, -2, 3},
                          {-1, -2, -3}});
  const std::string rest = "-9 -1 0\n-9 2 0\n-9 0\n2 0\n0\n";
  CHECK(check_proof(cnf, "9 1 0\n" + rest).verified);
  CHECK(check_proof(cnf, "1 9 0\n" + rest).verified);
  CHECK_FALSE(check_proof(subset(cnf, {0, 1, 2, 3, 4, 5, 6}), "9 1 0\n" + rest).verified);
}

TEST_CASE("no proof of a satisfiable formula is accepted", "[random]") {
  int tried = 0;
  for (const std::uint64_t seed : seeds(500)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = random_formula(random, 6 + random.below(6));
    if (brute_force(cnf).empty()) continue;
    // The most plausible false proof: a true one, for a formula with a few more clauses.
    Cnf stronger = cnf;
    ProofWriter proof;
    while (!brute_force(stronger).empty()) {
      const std::vector<Lit> extra =
          random_clause(random, cnf.variable_count() + 1, 1 + random.below(3));
      if (random.below(4) != 0) proof.add(extra);
      if (random.coin() && cnf.clause_count() > 0)
        proof.remove(stronger[stronger.clause_count() - 1]);
      if (stronger.variable_count() == cnf.variable_count()) stronger.new_variable();
      stronger.add(extra);
    }
    decide(stronger, random_options(random), &proof);
    REQUIRE_FALSE(check_proof(cnf, proof.take()).verified);
    ++tried;
  }
  CHECK(tried > 100);
}

TEST_CASE("parity certificates are checked") {
  // 1 xor 2, 2 xor 3 and 1 xor 3 are all true.
  const Cnf cnf =
      cnf_of({{1, 2}, {-1, -2}, {2, 3}, {-2, -3}, {1, 3}, {-1, -3}, {1, -3}, {-1, 3}, {2, 1}});
  const auto holds = [&](std::vector<std::vector<std::uint32_t>> constraints) {
    return check_certificate(cnf, ParityCertificate{std::move(constraints)}).has_value();
  };
  CHECK(holds({{0, 1}, {2, 3}, {4, 5}}));
  CHECK_FALSE(holds({{0, 1}, {2, 3}, {6, 7}}));  // Adds up to 0 = 0.
  CHECK_FALSE(holds({{0, 1}}));                  // Nothing cancels.
  CHECK_FALSE(holds({{0, 8}, {2, 3}, {4, 5}}));  // One clause twice.
  CHECK_FALSE(holds({{0, 1}, {2, 3}, {4, 6}}));  // Mixed parities.
  CHECK_FALSE(holds({{0, 1}, {2, 3}, {4, 99}}));
}

TEST_CASE("counting certificates are checked") {
  const Cnf cnf = cnf_of({{1, 2},
                          {3, 4},
                          {5, 6},
                          {-1, -3},
                          {-1, -5},
                          {-3, -5},
                          {-2, -4},
                          {-2, -6},
                          {-4, 7},
                          {-7, -6},
                          {1, 4}});
  const auto core = [&](std::vector<std::uint32_t> clauses, const Clauses& groups) {
    CountingCertificate certificate{std::move(clauses), {}};
    for (const auto& group : groups) certificate.groups.push_back(literals_of(group));
    return check_certificate(cnf, certificate);
  };
  CHECK(core({0, 1, 2}, {{1, 3, 5}, {2, 4, 6}}) ==
        std::vector<std::uint32_t>{0, 1, 2, 3, 4, 5, 6, 7, 8, 9});
  CHECK_FALSE(core({0, 1}, {{1, 3}, {2, 4}}));            // As many groups as clauses.
  CHECK_FALSE(core({0, 1, 10}, {{1, 3, 5}, {2, 4, 6}}));  // Shared literals.
  CHECK_FALSE(core({0, 1, 2}, {{1, 3, 5}, {2, 4}}));      // A literal in no group.
  const CountingCertificate not_exclusive = {{0, 1, 2},
                                             {literals_of({1, 3, 5}), literals_of({2, 4, 6})}};
  CHECK_FALSE(check_certificate(subset(cnf, {0, 1, 2, 4, 5, 6, 7, 8, 9}), not_exclusive));
}
