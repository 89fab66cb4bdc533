// The engines that break symmetries and add up constraints, and their checkers.

#include <map>

#include "catch.hpp"
#include "encode/at_most_one.hpp"
#include "solver/structure/cardinality_sums.hpp"
#include "solver/structure/polynomial_elimination.hpp"
#include "solver/symmetry/symmetry_engine.hpp"
#include "structured_formulas.hpp"
#include "support.hpp"

using namespace clausal;
using namespace clausal::testing;

namespace {

SolverOptions eager_options() {
  SolverOptions options;
  options.eager = true;
  return options;
}

template <typename Kind>
Finding alone(const Cnf& cnf, const SolverOptions& options = {}) {
  Kind engine(cnf, options);
  // Without its technique, a search would need far more than this on the families below.
  for (int turns = 0; turns < 500; ++turns) {
    Finding found = engine.run(kShortTurn);
    if (found.gave_up || found.status != Status::Unknown) return found;
  }
  return {};
}

/// Compares an engine with brute force, and counts its findings by their evidence.
template <typename Kind>
std::map<std::string, int> tally(Cnf (*generate)(Random&, Var), std::uint64_t count) {
  std::map<std::string, int> seen;
  for (const std::uint64_t seed : seeds(count)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = generate(random, 8 + random.below(5));
    const Finding found = alone<Kind>(cnf, eager_options());
    if (found.status == Status::Sat) {
      REQUIRE_FALSE(first_falsified_clause(cnf, found.model));
      ++seen["model"];
    } else if (found.algebraic_certificate) {
      const auto core = check_algebraic_certificate(cnf, *found.algebraic_certificate);
      REQUIRE(core);
      REQUIRE(brute_force(subset(cnf, *core)).empty());
      const auto* counts = std::get_if<CardinalityCertificate>(&*found.algebraic_certificate);
      ++seen[counts != nullptr && counts->modulus != 0 ? "modular" : "sum"];
    } else if (found.status == Status::Unsat) {
      REQUIRE(brute_force(cnf).empty());
      ++seen["search"];
    }
  }
  return seen;
}

/// Numbers the variables of a formula by tuples.
struct TupleFormula {
  Lit operator()(char name, Var a, Var b = 0) {
    const auto [entry, is_new] = variables.try_emplace({name, a, b}, cnf.variable_count());
    if (is_new) cnf.new_variable();
    return Lit::positive(entry->second);
  }
  Lit edge(Var a, Var b) { return (*this)('e', std::min(a, b), std::max(a, b)); }
  /// With `a` first, and each second number below `count`.
  std::vector<Lit> row(char name, Var a, Var count) {
    std::vector<Lit> literals(count);
    for (Var b = 0; b < count; ++b) literals[b] = (*this)(name, a, b);
    return literals;
  }

  Cnf cnf;
  std::map<std::tuple<char, Var, Var>, Var> variables;
};

Cnf relativised_pigeons(Var pigeons, Var places, Var holes, bool has_shadows) {
  TupleFormula x;
  for (Var pigeon = 0; pigeon < pigeons; ++pigeon) x.cnf.add(x.row('p', pigeon, places));
  for (Var place = 0; place < places; ++place) {
    for (Var pigeon = 0; pigeon < pigeons; ++pigeon) {
      x.cnf.add({~x('p', pigeon, place), x('r', place)});
      if (has_shadows) x.cnf.add({~x('p', pigeon, place), x('s', place)});
      for (Var other = 0; other < pigeon; ++other)
        x.cnf.add({~x('p', pigeon, place), ~x('p', other, place)});
    }
    std::vector<Lit> onward = x.row('q', place, holes);
    onward.push_back(~x('r', place));
    x.cnf.add(onward);
    for (Var other = 0; other < place; ++other) {
      for (Var hole = 0; hole < holes; ++hole) {
        for (const char used : std::string(has_shadows ? "rs" : "r"))
          x.cnf.add({~x(used, place), ~x('r', other), ~x('q', place, hole), ~x('q', other, hole)});
      }
    }
  }
  return x.cnf;
}

Cnf cut_to_three(const Cnf& cnf) {
  Cnf cut(cnf.variable_count());
  for (const LitSpan clause : cnf) {
    std::vector<Lit> rest(clause.begin(), clause.end());
    while (rest.size() > 3) {
      const Lit link = Lit::positive(cut.new_variable());
      cut.add({rest[0], rest[1], link});
      rest.erase(rest.begin());
      rest[0] = ~link;
    }
    cut.add(rest);
  }
  return cut;
}

/// No red triangle, and no blue clique of four.
Cnf ramsey_three_four(Var vertices) {
  TupleFormula x;
  for (Var a = 0; a < vertices; ++a) {
    for (Var b = 0; b < a; ++b) {
      for (Var c = 0; c < b; ++c) {
        x.cnf.add({~x.edge(a, b), ~x.edge(a, c), ~x.edge(b, c)});
        for (Var d = 0; d < c; ++d) {
          x.cnf.add(
              {x.edge(a, b), x.edge(a, c), x.edge(a, d), x.edge(b, c), x.edge(b, d), x.edge(c, d)});
        }
      }
    }
  }
  return x.cnf;
}

Cnf paired_off(Var people, AtMostOne encoding) {
  TupleFormula x;
  for (Var a = 0; a < people; ++a) {
    std::vector<Lit> partners;
    for (Var b = 0; b < people; ++b) {
      if (a != b) partners.push_back(x.edge(a, b));
    }
    x.cnf.add(partners);
    add_at_most_one(x.cnf, partners, encoding);
  }
  return x.cnf;
}

std::optional<std::uint32_t> modulus_of(const std::optional<AlgebraicCertificate>& certificate) {
  if (!certificate) return std::nullopt;
  return std::get<CardinalityCertificate>(*certificate).modulus;
}

Renaming renaming_of(const Clauses& pairs) {
  Renaming renaming;
  for (const auto& pair : pairs)
    renaming.push_back({Lit::from_dimacs(pair[0]), Lit::from_dimacs(pair[1])});
  return renaming;
}

}  // namespace

TEST_CASE("a search with symmetries broken gives right answers", "[random][structure]") {
  auto seen = tally<SymmetryEngine>(symmetric_formula, 200);
  CHECK(seen["model"] > 10);
  CHECK(seen["search"] > 10);
}

TEST_CASE("breaking keeps the greatest model, and drops others", "[random][structure]") {
  int dropped = 0;
  for (const std::uint64_t seed : seeds(300)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = normalised(symmetric_formula(random, 8 + random.below(3)));
    const std::vector<std::uint32_t> models = brute_force(cnf);
    if (models.empty() || cnf.literals().empty()) continue;
    Ticks ticks = 0;
    symmetry::Base base(cnf, ticks);
    while (!base.step()) continue;
    Cnf breakers(cnf.variable_count());
    symmetry::Breaking breaking(cnf, base.order(), breakers, ticks);
    symmetry::GeneratorSearch search(base, breaking, ticks);
    while (!search.step()) continue;

    std::map<std::vector<bool>, std::vector<Lit>> by_word;
    for (const std::uint32_t model : models) {
      std::vector<bool> word;
      std::vector<Lit> values;
      for (const Lit lit : base.order()) {
        values.push_back(Lit::of(lit.var(), (model >> lit.var() & 1) != 0));
        word.push_back(values.back() == lit);
      }
      by_word[word] = values;
    }
    Solver solver;
    solver.add(breakers);
    REQUIRE(solver.solve(by_word.rbegin()->second) == Status::Sat);
    if (solver.solve(by_word.begin()->second) == Status::Unsat) ++dropped;
  }
  CHECK(dropped > 5);
}

TEST_CASE("sums of cardinality constraints give right answers", "[random][structure]") {
  auto seen = tally<CardinalitySums>(cardinality_formula, 400);
  for (const char* evidence : {"model", "sum", "modular", "search"}) CHECK(seen[evidence] > 0);
}

TEST_CASE("parities with products give right answers", "[random][structure]") {
  auto seen = tally<PolynomialElimination>(polynomial_formula, 150);
  CHECK(seen["model"] > 5);
  CHECK(seen["sum"] > 5);
}

TEST_CASE("relativised pigeonholes fall to symmetry, however they are written", "[structure]") {
  Random random(1);
  const Cnf plain = relativised_pigeons(6, 10, 5, false);
  for (const Cnf& cnf : {cut_to_three(plain), relativised_pigeons(6, 10, 5, true)}) {
    const Cnf hidden = disguised(cnf, random);
    SymmetryEngine engine(hidden, {});
    Finding found;
    while (found.status == Status::Unknown && !found.gave_up) found = engine.run(kShortTurn);
    SolverStats stats;
    engine.add_stats(stats);
    CHECK(found.status == Status::Unsat);
    CHECK(stats.conflicts < 200);
    CHECK(engine.earned_share() == kFullShare);
  }
  const Cnf roomy = disguised(cut_to_three(relativised_pigeons(5, 8, 5, true)), random);
  const Finding found = alone<SymmetryEngine>(roomy);
  REQUIRE(found.status == Status::Sat);
  CHECK_FALSE(first_falsified_clause(roomy, found.model));
}

TEST_CASE("the Ramsey number R(3, 4) is 9, with the symmetry of the vertices", "[structure]") {
  Random random(2);
  CHECK(alone<SymmetryEngine>(disguised(ramsey_three_four(8), random)).status == Status::Sat);
  CHECK(alone<SymmetryEngine>(disguised(ramsey_three_four(9), random)).status == Status::Unsat);
}

TEST_CASE("a single swap earns no second search", "[structure]") {
  const Cnf cnf = cnf_of({{1, 2, 3},
                          {-1, -2, -3},
                          {1, 2, -3},
                          {-1, 3, 4},
                          {-2, 3, 4},
                          {-4, 1, 2},
                          {-4, -1, -2},
                          {4, -1, -2},
                          {-3, -4}});
  CHECK(alone<SymmetryEngine>(cnf).gave_up);
  CHECK(alone<SymmetryEngine>(cnf, eager_options()).status == Status::Sat);
}

TEST_CASE("an odd set cannot be paired off, in any encoding", "[structure]") {
  Random random(3);
  for (std::size_t kind = 1; kind < kAtMostOneNames.size(); ++kind) {
    CAPTURE(kind);
    const Cnf cnf = disguised(paired_off(11, static_cast<AtMostOne>(kind)), random);
    CHECK(modulus_of(alone<CardinalitySums>(cnf).algebraic_certificate) == 2U);
  }
}

TEST_CASE("two partitions that disagree on the count are added up", "[structure]") {
  Random random(4);
  Cnf cnf;
  for (const auto& group : random_groups(random, 101, 4)) add_binomial_at_most(cnf, group, 2);
  for (const auto& group : random_groups(random, 101, 4))
    add_binomial_at_least(cnf, group, group.size() - 2);
  cnf = disguised(cnf, random);
  const Answer answer = decide(cnf, eager_options());
  CHECK(answer.method == Method::Cardinality);
  CHECK(modulus_of(answer.algebraic_certificate) == 0U);
  CHECK_FALSE(answer.certificate);
  CHECK(answer.core.size() > 150);
}

TEST_CASE("groups that imply each other have equal counts", "[structure]") {
  // Of 1 to 3 exactly one is true, and then one of 4 to 6, and so one of 7 to 9. But those three
  // groups are also the two groups of 1 4 7 2 5 and 8 3 6 9, which is why 3 = 2.
  Cnf cnf =
      cnf_of({{1, 2, 3}, {-1, 4, 5}, {-2, 5, 6}, {-3, 4, 6}, {-4, 7, 8}, {-5, 8, 9}, {-6, 7, 9}});
  for (const auto& group : Clauses{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, {1, 4, 7, 2, 5}, {8, 3, 6, 9}})
    add_binomial_at_most(cnf, literals_of(group), 1);
  CHECK(alone<CardinalitySums>(cnf).algebraic_certificate);
}

TEST_CASE("constraints with no room to spare lead to a search", "[structure]") {
  int searches = 0;
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    Random random(seed);
    Cnf cnf;
    for (const auto& group : random_groups(random, 50, 5)) add_binomial_at_most(cnf, group, 1);
    for (int round = 0; round < 2; ++round) {
      for (const auto& group : random_groups(random, 50, 5)) cnf.add(group);
    }
    const Finding found = alone<CardinalitySums>(cnf);
    Solver plain;
    plain.add(cnf);
    REQUIRE(found.status == plain.solve());
    if (!found.algebraic_certificate) ++searches;
  }
  CHECK(searches > 0);
}

TEST_CASE("engines without DRAT stay off beside a proof, and share no clauses", "[structure]") {
  const Cnf cnf = paired_off(13, AtMostOne::Pairwise);
  SolverOptions options = eager_options();
  options.takes_certificates = true;
  ProofWriter proof;
  Portfolio unproved(cnf, options);
  Portfolio proved(cnf, options, &proof);
  while (!unproved.advance()) proved.advance();
  for (int turns = 0; turns < 100; ++turns) proved.advance();
  CHECK(unproved.answer().status == Status::Unsat);
  CHECK(proved.answer().status == Status::Unknown);

  const Cnf roomy = ramsey_three_four(8);
  SymmetryEngine engine(roomy, options);
  int shared = 0;
  engine.on_learn(100, [&](auto&&... /*clause*/) { ++shared; });
  while (engine.run(kShortTurn).status == Status::Unknown) continue;
  CHECK(shared == 0);
}

TEST_CASE("forged symmetries are refused", "[checkers][structure]") {
  const Cnf cnf = normalised(cnf_of({{1, 2, 3}, {-1, -2}, {3, -4}, {-3, 4}, {5, 6}, {-5, -6}}));
  SymmetryChecker checker(cnf);
  const auto accepts = [&](const Clauses& pairs) {
    return checker.is_symmetry(renaming_of(pairs));
  };
  CHECK(accepts({{1, 2}, {2, 1}}));
  CHECK(accepts({{5, -6}, {-6, 5}}));
  CHECK_FALSE(accepts({{1, 3}, {3, 1}}));
  CHECK_FALSE(accepts({{3, 4}, {4, 3}}));
  CHECK_FALSE(accepts({{5, -5}}));
  CHECK_FALSE(accepts({{1, 2}, {2, 1}, {1, 2}}));
  CHECK_FALSE(accepts({{7, 7}}));
  CHECK(accepts({{5, -5}, {6, -6}}));
  // It maps each clause to a clause, but is not one to one.
  const Cnf units = cnf_of({{1}, {2}});
  CHECK_FALSE(SymmetryChecker(units).is_symmetry(renaming_of({{1, 2}})));
}

TEST_CASE("forged resolvents are refused", "[checkers][structure]") {
  const Cnf cnf = cnf_of({{1, 2, 5}, {-5, 3, 6}, {-6, 4}, {-1, -2}});
  const auto accepts = [&](const std::vector<std::uint32_t>& indices,
                           const std::vector<int>& clause) {
    return is_resolvent(cnf, indices, literals_of(clause));
  };
  CHECK(accepts({0, 1, 2}, {1, 2, 3, 4}));
  CHECK_FALSE(accepts({0, 1, 2}, {1, 2, 3}));
  CHECK_FALSE(accepts({0, 2}, {1, 2, 4}));
  CHECK_FALSE(accepts({0, 3}, {5}));
  CHECK_FALSE(accepts({}, {}));
  CHECK_FALSE(accepts({4}, {1}));
}

TEST_CASE("forged sums are refused", "[checkers][structure]") {
  const auto accepts = [](const Cnf& cnf, const Clauses& terms, std::uint32_t modulus) {
    CardinalityCertificate certificate{{}, modulus};
    for (const auto& term : terms) {  // Its count, its factor, and then its literals.
      certificate.constraints.push_back({literals_of({term.begin() + 2, term.end()}),
                                         static_cast<std::uint32_t>(term[0]),
                                         static_cast<std::uint32_t>(term[1])});
    }
    return check_algebraic_certificate(cnf, certificate).has_value();
  };
  const Cnf both = cnf_of({{1, 2}, {1, 3}, {2, 3}, {-1, -2}, {-1, -3}, {-2, -3}});
  const Clauses sum = {{2, 1, 1, 2, 3}, {2, 1, -1, -2, -3}};
  CHECK(accepts(both, sum, 0));
  CHECK_FALSE(accepts(subset(both, {0, 1, 2, 3, 4}), sum, 0));
  CHECK_FALSE(accepts(both, {{2, 1, 1, 2, 3}, {1, 1, -1, -2, -3}}, 0));
  CHECK_FALSE(accepts(both, {{2, 3, 1, 2, 3}, {2, 1, -1, -2, -3}}, 0));
  CHECK_FALSE(accepts(both, {{2, 1, 4}}, 0));
  CHECK_FALSE(accepts(both, {{1, 1, 4}, {1, 1, -4}}, 0));
  CHECK_FALSE(accepts(both, {}, 0));

  const Clauses ring = {{1, 1, 1, 2}, {1, 1, 1, 3}, {1, 1, 2, 3}};
  CHECK(accepts(both, ring, 2));
  CHECK_FALSE(accepts(both, ring, 3));
  CHECK_FALSE(accepts(both, ring, 1));
  CHECK_FALSE(accepts(both, {ring[0], ring[1]}, 2));
  CHECK_FALSE(accepts(subset(both, {0, 1, 2}), ring, 2));
}

TEST_CASE("forged polynomials are refused", "[checkers][structure]") {
  // x3 = x1 x2, and x3 = 1 + x1 x2.
  const Cnf cnf = cnf_of({{-3, 1}, {-3, 2}, {3, -1, -2}, {3, 1}, {3, 2}, {-3, -1, -2}});
  const auto accepts = [&](std::vector<std::vector<std::uint32_t>> equations) {
    return check_algebraic_certificate(cnf, PolynomialCertificate{std::move(equations)});
  };
  CHECK(accepts({{0, 1, 2}, {3, 4, 5}}) == std::vector<std::uint32_t>{0, 1, 2, 3, 4, 5});
  CHECK_FALSE(accepts({{0, 1}, {3, 4, 5}}));
  CHECK_FALSE(accepts({{0, 1, 2}, {0, 1, 2}}));
  CHECK_FALSE(accepts({{0, 1, 2}}));
  CHECK_FALSE(accepts({{0, 1, 2}, {3, 4, 6}}));
  CHECK_FALSE(accepts({}));
}
