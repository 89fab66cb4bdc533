#include "optimise/maxsat.hpp"

#include "catch.hpp"
#include "formats/wcnf.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

struct RandomMaxSat {
  RandomMaxSat(Random& random, Var variables) : hard(variables) {
    for (int left = static_cast<int>(random.below(2 * variables)); left > 0; --left)
      hard.add(random_clause(random, variables, 2 + random.below(2)));
    const std::uint32_t kind = random.below(5);
    const std::size_t longest = 1 + random.below(3);
    for (int left = static_cast<int>(random.below(7 * variables)); left > 0; --left) {
      soft.clauses.add(
          random_clause(random, variables, random.below(40) == 0 ? 0 : 1 + random.below(longest)));
      soft.weights.push_back(kind == 0  ? random.next()
                             : kind < 3 ? 1
                                        : random.below(kind == 3 ? 5 : 1000));
    }
  }

  std::optional<Integer> least_cost() const {
    std::optional<Integer> least;
    Model model(hard.variable_count());
    for (const std::uint32_t mask : brute_force(hard)) {
      for (Var var = 0; var < model.size(); ++var) model[var] = (mask >> var & 1) != 0;
      const Integer cost = soft.cost_of(model);
      if (!least || cost < *least) least = cost;
    }
    return least;
  }

  Cnf hard;
  SoftClauses soft;
};

std::string wcnf_lines(const Cnf& cnf, const std::function<std::string(std::size_t)>& weight_of) {
  std::string text;
  for (std::size_t index = 0; index < cnf.clause_count(); ++index) {
    text += weight_of(index);
    for (const Lit lit : cnf[index]) text += " " + std::to_string(lit.dimacs());
    text += " 0\n";
  }
  return text;
}

}  // namespace

TEST_CASE("each search of the optimiser finds the least cost", "[random]") {
  using Search = Optimiser::Search;
  std::size_t missed = 0;
  for (const std::uint64_t seed : seeds(25)) {
    CAPTURE(seed);
    Random random(seed);
    const RandomMaxSat problem(random, 2 + random.below(7));
    const std::optional<Integer> least = problem.least_cost();
    if (!least) continue;
    for (const Search search : {Search::Cores, Search::Descent, Search::Walk, Search::Branching}) {
      CAPTURE(search);
      MaxSat maxsat(problem.hard, problem.soft, decide(problem.hard).model, random_options(random));
      Optimiser& optimiser = maxsat.optimiser();
      optimiser.use_only(search);
      for (int turns = 0; maxsat.advance() != Optimiser::Event::Proved; ++turns) {
        REQUIRE(optimiser.lower_bound() <= *least);
        // The walk proves nothing, and may miss the best.
        if (search == Search::Walk && (optimiser.cost() == *least || turns == 20)) break;
      }
      missed += optimiser.cost() == *least ? 0 : 1;
      if (search != Search::Walk) REQUIRE(optimiser.cost().to_string() == least->to_string());
      REQUIRE(problem.soft.cost_of(optimiser.best()) == optimiser.cost());
      REQUIRE_FALSE(first_falsified_clause(problem.hard, optimiser.best()));
    }
  }
  CHECK(missed <= seeds(2).size());
}

TEST_CASE("branching and cores agree beyond brute force", "[random]") {
  for (const std::uint64_t seed : seeds(15)) {
    CAPTURE(seed);
    Random random(seed);
    RandomMaxSat problem(random, 22);
    for (std::uint64_t& weight : problem.soft.weights) weight %= 7;
    const Answer first = decide(problem.hard);
    if (first.status != Status::Sat) continue;
    const auto least_by = [&](Optimiser::Search search) {
      MaxSat maxsat(problem.hard, problem.soft, first.model, {});
      maxsat.optimiser().use_only(search);
      while (maxsat.advance() != Optimiser::Event::Proved) continue;
      return maxsat.optimiser().cost().to_string();
    };
    REQUIRE(least_by(Optimiser::Search::Branching) == least_by(Optimiser::Search::Cores));
  }
}

TEST_CASE("random MaxSAT reads back from both forms of WCNF", "[random]") {
  for (const std::uint64_t seed : seeds(40)) {
    Random random(seed);
    const RandomMaxSat problem(random, 6);
    const std::string soft = wcnf_lines(problem.soft.clauses, [&](std::size_t index) {
      return std::to_string(problem.soft.weights[index]);
    });
    std::string top = std::to_string(UINT64_MAX);
    const std::size_t count = problem.hard.clause_count() + problem.soft.weights.size();
    if (count == 0) continue;
    for (const std::string& text :
         {soft + wcnf_lines(problem.hard, [](std::size_t) { return "h"; }),
          concatenated({"c old\np wcnf 6 ", std::to_string(count), " ", top, "\n",
                        wcnf_lines(problem.hard, [&](std::size_t) { return top; }), soft})}) {
      CAPTURE(text);
      const WcnfFile file = read_wcnf(text);
      CHECK(looks_like_wcnf(text) == (text[0] == 'c' || problem.hard.clause_count() > 0));
      CHECK(clauses_of(file.hard.cnf) == clauses_of(problem.hard));
      CHECK(clauses_of(file.soft.clauses) == clauses_of(problem.soft.clauses));
      CHECK((file.soft.weights == problem.soft.weights && file.hard.warnings.empty()));
    }
  }
}

TEST_CASE("WCNF has its own turns, and its faults have a line") {
  CHECK(read_wcnf("p wcnf 2 2\n9 1 0\n5 -1\n2 0\n").soft.weights ==
        std::vector<std::uint64_t>{9, 5});
  CHECK(read_wcnf("p cnf 2 2\n2 1 0\n-1 0\n").soft.weights == std::vector<std::uint64_t>{1, 1});
  CHECK(read_wcnf("p wcnf 1 2 5\n5 1 0c why\n6 -1 0\n").hard.cnf.clause_count() == 2);
  CHECK(read_wcnf("h 1 0\n3 -1").hard.warnings.size() == 1);
  CHECK(read_wcnf("c nothing\n").hard.warnings.size() == 1);
  CHECK(read_wcnf("c p show 1 0\nh 1 2 0\n").counting.value().shown.value().size() == 1);
  CHECK(read_annotated_dimacs("10 1 2 0\n5 -1 0\n3 -2 0\n7 1 0\n").may_be_wcnf);
  CHECK_FALSE(looks_like_wcnf("h -> p\nh\n"));
  for (const char* line : {"-3 1 0", "1.5 1 0", "x 1 0", "18446744073709551616 1 0", "3 1\n4 2 0",
                           "3 1\nh 2 0", "3 a 0", "p wcnf 2 2"}) {
    CAPTURE(line);
    try {
      read_wcnf("h 1 2 0\n" + std::string(line));
      FAIL("it was read");
    } catch (const InputError& error) {
      CHECK(error.position().line == 2);
    }
  }
}

}  // namespace clausal::testing
