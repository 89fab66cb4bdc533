// Minimal cores, backbones, and LRAT.

#include "catch.hpp"
#include "formats/drat_reader.hpp"
#include "formats/lrat_reader.hpp"
#include "formats/solver_output.hpp"
#include "proof/lrat_checker.hpp"
#include "solver/models/backbone.hpp"
#include "solver/models/minimal_subset.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

/// "verified", "unfinished", or the line and the fault.
std::string lrat_verdict(const Cnf& cnf, const std::string& proof, bool is_binary = false) {
  LratChecker checker(cnf);
  LratReader reader(proof, is_binary);
  for (LratStep step; reader.next(step);) {
    if (const auto fault = checker.check(step)) return std::to_string(step.line) + ": " + *fault;
  }
  return checker.reached_empty_clause() ? "verified" : "unfinished";
}

std::optional<std::string> lrat_from(const Cnf& cnf, const std::string& drat) {
  ProofChecker checker;
  checker.keep_hints();
  for (const LitSpan clause : cnf) checker.add_input(clause);
  DratReader reader(drat);
  for (ProofStep step; reader.next(step);) checker.add_step(step);
  while (!checker.check(100)) continue;
  if (!checker.verdict().verified) return std::nullopt;
  std::string text;
  while (!checker.write_lrat(text)) continue;
  return text;
}

const Clauses kSquare = {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}};

}  // namespace

TEST_CASE("a core has no model, and has one without any of its clauses", "[random]") {
  for (const std::uint64_t seed : seeds(200)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = random_formula(random, 3 + random.below(8));
    const std::size_t first = random.coin() ? 0 : random.below(cnf.clause_count() + 1);
    const std::size_t last =
        cnf.clause_count() - (random.coin() ? 0 : random.below(cnf.clause_count() - first + 1));
    MinimalSubset search(cnf, first, last, random_options(random));
    const auto has_model = [&](std::vector<std::uint32_t> clauses) {
      for (std::uint32_t index = 0; index < cnf.clause_count(); ++index) {
        if (index < first || index >= last) clauses.push_back(index);
      }
      return !brute_force(subset(cnf, clauses)).empty();
    };
    while (!search.advance()) continue;
    REQUIRE((search.status() == Status::Sat) == !brute_force(cnf).empty());
    if (search.status() == Status::Sat) continue;
    const std::vector<std::uint32_t> core = search.subset();
    REQUIRE_FALSE(has_model(core));
    for (const std::uint32_t spared : core) {
      std::vector<std::uint32_t> others = core;
      std::erase(others, spared);
      REQUIRE((spared >= first && spared < last && has_model(others)));
    }
  }
}

TEST_CASE("a witness must falsify its own clause and no other") {
  const Cnf cnf = cnf_of({{1}, {-1}, {2}});
  const std::vector<std::uint32_t> pair = {0, 1};
  const Witnesses witnesses{{0}, {{0, 0}, {1, 1}}};
  CHECK(are_all_witnessed(cnf, pair, {}, witnesses));
  CHECK_FALSE(are_all_witnessed(cnf, pair, std::array{2U}, witnesses));
  CHECK_FALSE(are_all_witnessed(cnf, pair, {}, {{0}, {{0, 0}}}));
  CHECK_FALSE(are_all_witnessed(cnf, pair, {}, {{0}, {{1, 0}, {0, 1}}}));
}

TEST_CASE("the backbone is what all models share", "[random]") {
  for (const std::uint64_t seed : seeds(300)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = random_formula(random, 3 + random.below(9));
    const Var visible = cnf.variable_count() - random.below(2);
    const std::vector<std::uint32_t> models = brute_force(cnf);
    Backbone backbone(cnf, visible, random_options(random), {});
    while (!backbone.advance()) continue;
    REQUIRE(backbone.status() == (models.empty() ? Status::Unsat : Status::Sat));
    std::vector<Lit> expected;
    for (const Lit lit : AllLiterals(models.empty() ? 0 : visible)) {
      if (brute_force(cnf, std::array{~lit}).empty()) expected.push_back(lit);
    }
    std::vector<Lit> found(backbone.literals().begin(), backbone.literals().end());
    std::sort(found.begin(), found.end());
    REQUIRE(found == expected);
  }
}

TEST_CASE("the solver's proofs become LRAT that holds", "[random]") {
  for (const std::uint64_t seed : seeds(150)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = random_formula(random, 5 + random.below(20));
    ProofWriter writer;
    if (decide(cnf, random_options(random), &writer).status != Status::Unsat) continue;
    const std::string drat = writer.take();
    const std::string lrat = lrat_from(cnf, drat).value();
    REQUIRE(lrat_verdict(cnf, lrat) == "verified");
    REQUIRE((is_text_lrat(lrat, cnf.clause_count()) && !is_text_lrat(drat, cnf.clause_count())));
  }
}

TEST_CASE("lemmas that need the RAT rule become LRAT that holds", "[random]") {
  int with_cases = 0;
  for (const std::uint64_t seed : seeds(400)) {
    CAPTURE(seed);
    Random random(seed);
    Cnf cnf(4);
    while (!brute_force(cnf).empty()) cnf.add(random_clause(random, 4, 2 + random.below(2)));
    std::string drat;
    for (int left = 6; left > 0; --left) {
      for (const Lit lit : random_clause(random, 6, 1 + random.below(2)))
        drat += std::to_string(lit.dimacs()) + " ";
      drat += "0\n";
    }
    const std::optional<std::string> lrat = lrat_from(cnf, drat);
    if (!lrat) continue;
    CAPTURE(drat, *lrat);
    REQUIRE(lrat_verdict(cnf, *lrat) == "verified");
    with_cases += lrat->find(" 0 -") != std::string::npos ? 1 : 0;
  }
  CHECK(with_cases > 5);
}

TEST_CASE("no LRAT proof refutes a formula that has a model", "[random]") {
  for (const std::uint64_t seed : seeds(300)) {
    CAPTURE(seed);
    Random random(seed);
    Cnf cnf(3);
    for (int left = 4; left > 0; --left) cnf.add(random_clause(random, 3, 1 + random.below(2)));
    if (brute_force(cnf).empty()) continue;
    LratChecker checker(cnf);
    LratStep step;
    step.number = 5;
    for (int left = 150; left > 0; --left) {
      step.clause = random_clause(random, 4, random.below(3));
      step.hints.resize(random.below(4));
      for (std::int64_t& hint : step.hints)
        hint = (random.below(4) == 0 ? -1 : 1) * std::int64_t{1 + random.below(step.number - 1)};
      if (!checker.check(step)) ++step.number;
    }
    REQUIRE_FALSE(checker.reached_empty_clause());
  }
}

TEST_CASE("a wrong step of an LRAT proof is named") {
  using namespace std::string_literals;
  const Cnf square = cnf_of(kSquare);
  CHECK(lrat_verdict(square, "5 1 0 1 2 0\n5 d 1 2 0\n6 0 5 3 4 0\n") == "verified");
  CHECK(lrat_verdict(square, "5 1 0 1 2 0\n") == "unfinished");
  CHECK(lrat_verdict(square, "5 1 0 1 0\n") == "1: its hints end before a clause is false");
  CHECK(lrat_verdict(square, "5 0 1 2 0\n") == "1: its hint 1 is neither unit nor false");
  CHECK(lrat_verdict(square, "5 1 0 -3 1 0\n") == "1: it has no case for clause 4");
  CHECK_THAT(lrat_verdict(square, "4 d 1 0\nc x\n5 1 0 1 2 0\n"),
             ContainsSubstring("3: a hint names clause 1"));
  CHECK_THAT(lrat_verdict(square, "4 1 0 1 2 0\n"), ContainsSubstring("is taken"));
  const std::string binary = "a\x0a\x02\0\x02\x04\0a\x0c\0\x0a\x06\x08\0"s;
  CHECK((is_binary_lrat(binary) && !is_binary_lrat("a\x02\0a\0"s)));
  CHECK(lrat_verdict(square, binary, true) == "verified");
  CHECK_FALSE(is_text_lrat("1 0 0\n", 4));
}

TEST_CASE("a solver's model is read in each competition's form") {
  const auto read = [](const char* text) {
    REQUIRE(is_solver_output(text));
    Cnf models;
    for (const ClaimedModel& model :
         read_solver_output(text, 3, {{"x1", 0}, {"x2", 1}, {"x3", 2}}).models)
      models.add(model.literals);
    return clauses_of(models);
  };
  for (const char* text : {"c hi\ns SATISFIABLE\nv 1 -2\nv 3 0\n", "SAT\n1 -2 3 0\n",
                           "o 4\nv 101\n", "s OPTIMUM FOUND\nv x1 -x2 x3\n"})
    CHECK(read(text) == Clauses{{1, -2, 3}});
  CHECK(read("v 1 0\nv -1 0\n") == Clauses{{1}, {-1}});
  for (const char* text : {"v 1 -1 0", "v 4 0", "v 01", "s SATISFIABLE", "v y"})
    CHECK_THROWS_AS(read_solver_output(text, 3, {}), InputError);
  CHECK_FALSE(is_solver_output("s UNSATISFIABLE\n1 2 0\n0\n"));
}

}  // namespace clausal::testing
