// Large problems that are easy must take few slices.

#include "catch.hpp"
#include "logic/tseitin.hpp"
#include "optimise/head_start.hpp"
#include "problems/cover/cover.hpp"
#include "problems/packages/installation.hpp"
#include "problems/timetable/sharing.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

bool ends_within(ProblemSearch& search, int slices) {
  while (slices-- > 0) {
    if (search.advance()) return true;
  }
  return false;
}

packages::Repository chain_of(std::size_t length) {
  packages::Repository chain;
  chain.rules.push_back({{}, false, {0}, "", 0});
  for (std::size_t package = 0; package < length; ++package) {
    chain.packages.push_back("p" + std::to_string(package));
    chain.releases.push_back({package, "1"});
    if (package > 0) chain.rules.push_back({package - 1, false, {package}, "", 0});
  }
  return chain;
}

}  // namespace

TEST_CASE("a head start has a model, and disjoint cores that every model meets", "[random]") {
  for (const std::uint64_t seed : seeds(200)) {
    CAPTURE(seed);
    Random random(seed);
    Cnf cnf(8);
    for (int clause = 0; clause < 7; ++clause)
      cnf.add(random_clause(random, 8, 1 + random.below(3)));
    const Answer answer = decide(cnf);
    if (answer.status != Status::Sat) continue;
    std::vector<Term> terms;
    terms.reserve(7);
    for (Var var = 0; var < 7; ++var) terms.push_back({1, Lit::of(var, random.coin())});
    const HeadStart start = head_start(cnf, terms, answer.model);
    CHECK_NOTHROW(require_model(cnf, start.model));
    CHECK(Sum{terms}.value(start.model) <= Sum{terms}.value(answer.model));
    std::vector<int> uses(8);
    for (std::vector<Lit> core : start.cores) {
      for (Lit& lit : core) {
        CHECK((++uses[lit.var()] == 1 && terms.at(lit.var()).lit == lit));
        lit = ~lit;
      }
      CHECK(brute_force(cnf, core).empty());
    }
  }
}

TEST_CASE("a long path is covered in few slices", "[limits]") {
  Graph path;
  path.names.resize(3001);
  for (Vertex vertex = 0; vertex < 3000; ++vertex) path.edges.emplace_back(vertex, vertex + 1);
  cover::Cover search(cover::of_graph(path), {});
  REQUIRE(ends_within(search, 200));
  CHECK(search.chosen().size() == 1500);
}

TEST_CASE("a long chain of packages is installed, or blamed, in few slices", "[limits]") {
  packages::Repository chain = chain_of(2000);
  packages::Installation possible(chain, {});
  REQUIRE(ends_within(possible, 100));
  CHECK(possible.installed().size() == 2000);

  chain.rules.push_back({{}, true, {1500}, "", 0});
  packages::Installation impossible(chain, {});
  REQUIRE(ends_within(impossible, 500));
  Parts blamed = all_parts(1501);
  blamed.push_back(2000);
  CHECK(impossible.findings().blamed == blamed);
}

TEST_CASE("a long chain of packages with two versions each takes few slices", "[limits]") {
  packages::Repository chain;
  chain.rules.push_back({{}, false, {0, 1}, "", 0});
  for (std::size_t package = 0; package < 2000; ++package) {
    chain.packages.push_back("p" + std::to_string(package));
    for (const char* version : {"2", "1"}) {
      if (package < 1999)
        chain.rules.push_back(
            {chain.releases.size(), false, {2 * package + 2, 2 * package + 3}, "", 0});
      chain.releases.push_back({package, version});
    }
  }
  packages::Installation search(chain, {});
  REQUIRE(ends_within(search, 200));
  CHECK(search.findings().value == 2000);
}

TEST_CASE("a graph too large to encode still gets a colouring and a bound", "[limits]") {
  Random random(1);
  Graph graph;
  graph.names.resize(1500);
  for (Vertex a = 0; a < 1500; ++a) {
    for (Vertex b = a + 1; b < 1500; ++b) {
      if (random.below(4) > 0) graph.edges.emplace_back(a, b);
    }
  }
  colouring::Colouring search(graph, {});
  REQUIRE(ends_within(search, 10));
  CHECK(colouring::is_proper(graph, search.colours()));
  CHECK(search.findings().bound < search.findings().value);
  CHECK_THAT(search.findings().limit, ContainsSubstring("10 million"));
}

TEST_CASE("a long translation comes in slices", "[limits]") {
  const logic::Theory theory = logic::read_formulas("forall i in 1..50000: x[i] -> x[i + 1]");
  logic::Translator translator(theory, theory.premises, {});
  int slices = 1;
  while (!translator.advance()) ++slices;
  CHECK(slices > 10);
  const logic::Translation translation = std::move(translator).finish();
  CHECK(translation.cnf.clause_count() == 50000);
}

TEST_CASE("a crowded timetable gets as few laptops as its graph needs", "[limits]") {
  const bool has_second_bookings = GENERATE(false, true);
  Random random(1);
  timetable::Timetable table;
  table.people.resize(150);
  for (std::size_t person = 0; person < 150; ++person) {
    const int start = 60 * static_cast<int>(random.below(4));
    table.bookings.push_back({person, 0, start, start + 120});
    if (has_second_bookings) table.bookings.push_back({person, 1 + person, 0, 60});
  }
  colouring::Colouring graph(clashes_of(table), {});
  REQUIRE(ends_within(graph, 2));
  const std::size_t fewest = *graph.findings().value;

  timetable::Sharing sharing(table, {});
  REQUIRE(ends_within(sharing, 2));
  CHECK(sharing.findings().value == fewest);
  CHECK(sharing.findings().blamed.size() == fewest);
  CHECK(can_share(table, sharing.laptops()));
  CHECK_FALSE(can_share(table, colouring::Colours(150)));

  timetable::Sharing too_few(table, {.limit = fewest - 1});
  REQUIRE(ends_within(too_few, 2));
  CHECK(too_few.findings().status == Status::Unsat);
  CHECK(too_few.findings().blamed.size() == fewest);
}

}  // namespace clausal::testing
