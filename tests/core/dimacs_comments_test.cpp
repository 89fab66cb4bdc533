#include "catch.hpp"
#include "formats/dimacs.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

std::string comment_that_names(std::uint64_t form, const std::string& number,
                               const std::string& name) {
  const std::vector<std::string> forms = {number + " " + name,
                                          number + "$ " + name,
                                          number + ": " + name,
                                          number + " = " + name,
                                          number + " \"" + name + "\"",
                                          "var " + number + " " + name,
                                          "var " + number + " : " + name,
                                          "varname " + number + " " + name,
                                          "Variable " + number + " " + name,
                                          name + " -> " + number,
                                          name + " " + number};
  return "c " + forms[form % forms.size()] + "\n";
}

}  // namespace

TEST_CASE("names in every form and glued comments are read back", "[random]") {
  for (const std::uint64_t seed : seeds(220)) {
    Random random(seed);
    const auto variables = static_cast<Var>(3 + random.below(9));
    VariableNames names;
    std::string text = "c 2 clauses\n";
    for (Var var = 0; var < variables; ++var) {
      names[var] = "F" + std::to_string(random.below(99)) + "_" + std::to_string(var);
      text += comment_that_names(seed, std::to_string(var + 1), names[var]);
    }
    text += "p cnf " + std::to_string(variables) + " 2\n";
    Cnf cnf(variables);
    for (int clause = 0; clause < 2; ++clause) {
      const std::vector<Lit> literals = random_clause(random, variables, 2);
      cnf.add(literals);
      for (const Lit lit : literals) text += std::to_string(lit.dimacs()) + " ";
      text += random.below(2) == 0 ? "0c why 1 2 0\n" : "0c\n";
    }
    CAPTURE(text);
    const DimacsFile file = read_dimacs(text, {.strict = true});
    REQUIRE(file.names == names);
    REQUIRE(clauses_of(file.cnf) == clauses_of(cnf));
  }
}

TEST_CASE("ordinary comments name no variable") {
  const std::string comments = GENERATE(
      "c 3 pigeons\nc 2 holes\n", "c 1 clause\nc 2 variables\n", "c 1 2 0\nc 2 -3 0\nc 3 1 0\n",
      "c seed 1\nc k = 2\n", "c 1 Each pigeon has a hole\nc 2 No two share one\n",
      "c 1 first\n1 0\nc 2 second\n2 0\nc 3 third\n", "c 1 same\nc 2 same\n", "c 1 January\n");
  CAPTURE(comments);
  CHECK(read_dimacs("p cnf 3 1\n" + comments + "1 2 3 0\n").names.empty());
}

TEST_CASE("names may have several words if all variables have one") {
  CHECK(read_dimacs("c 1 Base unit\nc 2 GPS\np cnf 2 0\n").names ==
        VariableNames{{0, "Base unit"}, {1, "GPS"}});
}

TEST_CASE("a header may be repeated before the clauses, but not changed") {
  CHECK(clauses_of(read_dimacs("p cnf 1 1\nc x\np cnf 1 1\n1 0\n").cnf) == Clauses{{1}});
  CHECK_THROWS_AS(read_dimacs("p cnf 1 1\np cnf 2 1\n1 0\n"), InputError);
}

TEST_CASE("comments that change the count are noticed") {
  const auto [comments, what] = GENERATE(table<std::string, std::string>({
      {"c ind 1 2 0", "a projected count"},
      {"c p show 0", "a projected count"},
      {"c t pmc", "a plain count"},
      {"c p weight -1 0.7 0", "a weighted count"},
      {"c t wmc", "a weighted count"},
      {"c t pwmc\nc p show 1 0", "a projected and weighted count"},
      {"c t mc", ""},
      {"c show that it holds", ""},
      {"c ind 1 2 0\nc ind 3 0", ""},
  }));
  CAPTURE(comments);
  const auto terms = read_annotated_dimacs("p cnf 3 1\n" + comments + "\n1 2 0\n").counting;
  CHECK((terms ? terms->what() : "") == what);
  if (terms) CHECK(terms->position.line == 2);
}

TEST_CASE("soft clauses without a header are not silently taken for clauses") {
  CHECK_THROWS_AS(read_dimacs("c a MaxSAT instance\n5 1 0\n2 -1 0\n"), InputError);
  CHECK(read_dimacs("1 1 2 0\n1 -1 0\n").warnings.back().code == Code::AmbiguousText);
  CHECK(read_dimacs("1 -2 0\n2 3 0\n").warnings.size() == 1);
  CHECK(read_dimacs("c from MaxSAT\np cnf 2 1\n1 1 2 0\n").warnings.empty());
}

}  // namespace clausal::testing
