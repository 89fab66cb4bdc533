#include "catch.hpp"
#include "formats/named_clauses.hpp"
#include "replayer.hpp"
#include "support.hpp"
#include "textbook/derivation.hpp"
#include "textbook/preprocessing.hpp"

using namespace clausal;
using namespace clausal::testing;
using namespace clausal::textbook;

namespace {

Recording recorded(const std::string& text, Options options) {
  DimacsFile file = read_named_clauses(text);
  Recording recording({std::move(file.cnf), std::move(file.names), std::move(options)});
  while (!recording.record()) {
  }
  return recording;
}

Options options_for(Kind kind) {
  Options options;
  options.kind = kind;
  return options;
}

/// Such as "unit p, split ¬q", without the steps that only simplify.
std::string summary(const Recording& recording) {
  std::string text;
  for (const auto procedure = recording.at(0);
       procedure->outcome().steps < recording.rules().size();) {
    take_step(*procedure);
    const Step& step = procedure->step();
    if (step.rule == Rule::Elim || step.rule == Rule::Red) continue;
    const bool is_bare =
        step.rule == Rule::Conflict || step.rule == Rule::Success || step.rule >= Rule::Backjump;
    text += (text.empty() ? "" : ", ") + std::string(name_of(step.rule)) +
            (is_bare ? "" : " " + Notation(recording.problem().names).literal(step.literal));
  }
  return text;
}

Problem random_problem(Random& random) {
  // SLUR and reduction are compared with their plain versions in classes_test.cpp.
  const auto kind = static_cast<Kind>(random.below(6));
  Options options = options_for(kind == Kind::Slur ? Kind::Preprocess : kind);
  options.heuristic = static_cast<Heuristic>(random.below(3));
  options.pure_literals = random.coin();
  options.all_models =
      (options.kind == Kind::Dpll || options.kind == Kind::TruthTable) && random.coin();
  const Var variables = options.kind == Kind::Resolution ? 4 : options.kind == Kind::Cdcl ? 12 : 7;
  return {random_formula(random, variables), {}, options};
}

}  // namespace

TEST_CASE("every procedure takes only legal steps, and agrees with brute force", "[random]") {
  std::set<Rule> seen;
  for (const std::uint64_t seed : seeds(600)) {
    CAPTURE(seed);
    Random random(seed);
    const auto problem = std::make_shared<const Problem>(random_problem(random));
    const auto procedure = start(problem);
    Replayer replayer(*problem);
    for (auto turn = procedure->advance(); turn != Procedure::Turn::Ended;
         turn = procedure->advance()) {
      if (turn != Procedure::Turn::Stepped) continue;
      replayer.follow(procedure->step());
      seen.insert(procedure->step().rule);
    }
    const std::size_t models = brute_force(problem->cnf).size();
    const Outcome& outcome = procedure->outcome();
    if (problem->options.kind == Kind::Preprocess) {
      REQUIRE(brute_force(remainder_of(*procedure, problem->cnf.variable_count()).cnf).empty() ==
              (models == 0));
      if (outcome.status == Status::Unknown) continue;
    }
    REQUIRE(outcome.status == (models > 0 ? Status::Sat : Status::Unsat));
    if (models > 0) REQUIRE_FALSE(first_falsified_clause(problem->cnf, outcome.model));
    if (problem->options.all_models) REQUIRE(outcome.models.to_string() == std::to_string(models));
  }
  // All but the four rules of SLUR and reduction.
  CHECK(seen.size() == kRuleNames.size() - 4);
}

TEST_CASE("the replayer refuses steps that are not legal") {
  const Problem problem{cnf_of({{1, 2}, {-1, 2}, {-2}}), {}, options_for(Kind::Dpll)};
  Step step;
  step.literal = Lit::positive(0);
  step.clause = 1;
  step.rule = GENERATE(Rule::Unit, Rule::Pure, Rule::Elim, Rule::Red, Rule::Split, Rule::Conflict,
                       Rule::Backtrack, Rule::Success, Rule::Refuted, Rule::Tautology);
  CHECK_THROWS_AS(Replayer(problem).follow(step), std::logic_error);
}

TEST_CASE("going back restores the exact state", "[random]") {
  for (const std::uint64_t seed : seeds(30)) {
    CAPTURE(seed);
    Random random(seed);
    // The first run is long enough for the recording to thin out its copies.
    Problem problem = random_problem(random);
    if (seed == 0)
      problem = {cnf_of({{1, 2, 3, 4, 5, 6}, {7, 8, 9, 10, 11, 12}}),
                 {},
                 {Kind::TruthTable, {}, false, true, {}}};
    Recording recording(problem);
    while (!recording.record()) {
    }
    const auto forward = start(std::make_shared<const Problem>(problem));
    std::vector<Picture> pictures = {forward->picture()};
    while (pictures.size() <= recording.rules().size()) {
      take_step(*forward);
      pictures.push_back(forward->picture());
    }
    for (std::size_t step = pictures.size(); step-- > 0;)
      REQUIRE((recording.at(step)->picture() == pictures[step]));
  }
}

TEST_CASE("the worked examples give their listed results") {
  const auto [text, models] = GENERATE(table<std::string, std::string>({
      {"¬p∨r∨¬t, ¬q∨¬r, p∨¬s, ¬p∨q∨¬r∨¬s", "12"},
      {"p∨q, p∨¬q, r∨q, r∨¬q", "2"},
      {"p∨¬q, ¬p∨q, q∨¬r, ¬q∨¬r", "2"},
      {"p∨q∨r, p∨¬q∨¬r, p∨¬w, ¬q∨¬r∨¬w, ¬p∨¬q∨r, u∨¬x, u∨x, q∨¬u, ¬r∨¬u", "2"},
      {"¬p∨¬q∨¬r, q∨¬q∨r, p∨¬q∨r, ¬p∨q, p, r", "0"},
      {"p∨¬q, ¬p∨q, r∨q, ¬r∨¬q", "2"},
  }));
  CAPTURE(text);
  for (const Kind kind : {Kind::TruthTable, Kind::Dpll}) {
    CHECK(recorded(text, {kind, {}, false, true, {}}).outcome().models.to_string() == models);
  }
}

TEST_CASE("the worked examples take their listed steps") {
  CHECK(summary(recorded("p∨q, p∨¬q, r∨q, r∨¬q", {Kind::Dpll, {}, true, false, {}})) ==
        "pure p, pure r, success");
  CHECK(summary(recorded("¬p∨¬q∨¬r, q∨¬q∨r, p∨¬q∨r, ¬p∨q, p, r", options_for(Kind::DavisPutnam))) ==
        "tautology q, unit-rule p, unit-rule q, unit-rule r, refuted");
  CHECK(summary(recorded("p∨¬q, ¬p∨q, r∨q, ¬r∨¬q", options_for(Kind::DavisPutnam)))
            .starts_with("resolution-rule p"));
}

TEST_CASE("each heuristic picks its own literal") {
  const std::string text = "a|b|c|d, a|b|c|e, !a|b|d|e, !f|c, !f|d";
  const auto first = [&](Heuristic heuristic) {
    return summary(recorded(text, {Kind::Dpll, heuristic, false, false, {}}));
  };
  CHECK(first(Heuristic::InOrder).starts_with("split a"));
  CHECK(first(Heuristic::MostFrequent).starts_with("split b"));
  CHECK(first(Heuristic::JeroslowWang).starts_with("split ¬f"));
}

TEST_CASE("the user's choices are followed, or refused with the reason") {
  const auto with = [](Kind kind, Rule rule, int literal) {
    return recorded("p, q|r|s, !q|!r|s, !s|q|r",
                    {kind, {}, false, false, {{{rule, Lit::from_dimacs(literal)}}}});
  };
  CHECK(summary(with(Kind::Dpll, Rule::Split, -4)) == "unit p, split ¬s");
  CHECK(with(Kind::Cdcl, Rule::Split, -4).is_waiting());
  CHECK_THROWS_WITH(with(Kind::Dpll, Rule::Split, -1), ContainsSubstring("p is already true"));
  CHECK_THROWS_WITH(with(Kind::DavisPutnam, Rule::UnitRule, 2),
                    ContainsSubstring("q does not stand alone"));
  CHECK_THROWS_WITH(with(Kind::DavisPutnam, Rule::PureRule, 2),
                    ContainsSubstring("negation is in clause 3"));
  CHECK_THROWS_WITH(with(Kind::DavisPutnam, Rule::ResolutionRule, 1),
                    ContainsSubstring("one sign only"));
  CHECK_THROWS_WITH(with(Kind::DavisPutnam, Rule::Tautology, 2),
                    ContainsSubstring("together in no clause"));
}

TEST_CASE("a split on a variable whose clauses are all satisfied is refused") {
  const Options options = {Kind::Dpll, {}, false, false, {{{Rule::Split, Lit::from_dimacs(2)}}}};
  CHECK_THROWS_WITH(recorded("p, p|q, r|s, !r|!s", options),
                    ContainsSubstring("q is in no clause that is still open"));
}

TEST_CASE("a procedure stops at its limit with no verdict") {
  Random random(1);
  Cnf cnf(60);
  for (int clause = 0; clause < 260; ++clause) cnf.add(random_clause(random, 60, 3));
  Recording recording(
      {cnf, {}, options_for(GENERATE(Kind::TruthTable, Kind::Resolution, Kind::DavisPutnam))});
  while (!recording.record()) {
  }
  CHECK(recording.outcome().status == Status::Unknown);
  CHECK_THAT(recording.outcome().limit, ContainsSubstring("limit"));
}

TEST_CASE("a derivation is written as text and as LaTeX, where names stay names") {
  Recording recording(
      {cnf_of({{1}, {-1, 2}}), {{0, "x12"}, {1, "a_\\b$"}}, options_for(Kind::Dpll)});
  while (!recording.record()) {
  }
  CHECK_THAT(write_derivation(recording, Notation::Style::Text, true),
             ContainsSubstring("1. (propagation) Propagation forces x12 and a_\\b$, and drops 2 "
                               "satisfied clauses and 1 false literal."));
  CHECK_THAT(write_derivation(recording, Notation::Style::Latex, false),
             ContainsSubstring(
                 "\\item $\\lnot x_{12} \\lor \\texttt{a\\symbol{95}\\symbol{92}b\\symbol{36}}$"));
}

TEST_CASE("clauses with names are read as students write them") {
  const std::string text =
      GENERATE("p ∨ ¬q\nq2 ∨ q10", "p | !q # first\n\nq2 || q10\n", "{p, ~q}, {q2, q10}",
               "{{p,-q},\n{q2,\nq10}}", "(p v not q) and (q2 or q10)", "{p∨¬q, q2∨q10}",
               "(p + ~~~q)(q2 + q10)", "p \\lor \\neg q; q2 \\/ q10");
  CAPTURE(text);
  const DimacsFile file = read_named_clauses(text);
  CHECK(clauses_of(file.cnf) == Clauses{{1, -2}, {3, 4}});
  CHECK(file.names == VariableNames{{0, "p"}, {1, "q"}, {2, "q2"}, {3, "q10"}});
  CHECK(clauses_of(read_named_clauses("{}, □, v & α").cnf) == Clauses{{}, {}, {1}, {2}});
}

TEST_CASE("what is not a set of clauses is refused, never misread") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"p & q | r", "binds tighter"},
      {"(p & q) | r", "not a clause"},
      {"p | (q & r)", "not a bracket"},
      {"!(p | q)", "not a bracket"},
      {"p -> q", "found \"->\""},
      {"p q", "expected | or the end"},
      {"p |\nq", "the end of the line"},
      {"{p, q", "closing bracket"},
      {"p | true", "constant"},
      {"p)", "expected a clause"},
      {std::string(99, '(') + "p|q", "nested"},
      {"# nothing", "no clauses"},
  }));
  CHECK_THROWS_WITH(read_named_clauses(text), ContainsSubstring(message));
}
