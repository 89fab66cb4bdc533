// The other tests show that the solver's invariants hold. These show that they are looked at.

#ifndef NDEBUG

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "catch.hpp"
#include "solver/search/search.hpp"
#include "support.hpp"

namespace clausal {
namespace {

/// What a child process writes to stderr while it runs `work`, such as a failed assertion.
std::string complaint_of(const std::function<void()>& work) {
  std::array<int, 2> ends{};
  REQUIRE(pipe(ends.data()) == 0);
  const pid_t child = fork();
  REQUIRE(child >= 0);
  if (child == 0) {
    std::signal(SIGABRT, [](int) { _exit(1); });
    dup2(ends[1], STDERR_FILENO);
    work();
    _exit(0);
  }
  close(ends[1]);
  std::string text;
  for (char letter = 0; read(ends[0], &letter, 1) == 1;) text += letter;
  close(ends[0]);
  waitpid(child, nullptr, 0);
  return text;
}

/// Damages a small formula, and then searches it.
std::string complaint_after(const std::function<void(Formula&)>& damage) {
  return complaint_of([&] {
    VariableMap variables;
    const SolverOptions options;
    Formula formula(variables, nullptr);
    Search search(formula, options);
    formula.grow(5);
    search.grow();
    for (const LitSpan clause : testing::cnf_of({{1, 2, 3}, {-1, 4}})) formula.add_at_root(clause);
    damage(formula);
    search.run(1000, 1000);
  });
}

}  // namespace

TEST_CASE("a search notices a damaged formula", "[invariants]") {
  const Lit first = Lit::positive(0);
  CHECK(complaint_after([](Formula&) {}).empty());
  CHECK_THAT(complaint_after([&](Formula& formula) { formula.watches.clear_clauses(first); }),
             ContainsSubstring("a clause is watched by its first two literals"));
  CHECK_THAT(complaint_after([&](Formula& formula) { formula.watches.clear_binaries(~first); }),
             ContainsSubstring("a binary clause stands in the lists of both"));
  CHECK_THAT(complaint_after([](Formula& formula) { formula.clauses[ClauseRef{0}].learned = 1; }),
             ContainsSubstring("first_learned_"));
  CHECK_THAT(complaint_after([](Formula& formula) {
               formula.trail.decide(Lit::positive(4));
               formula.trail.assign(Lit::positive(1), Reason::clause(ClauseRef{0}));
             }),
             ContainsSubstring("trail.is_false(other)"));
}

TEST_CASE("the decision order survives scaling its scores down", "[invariants]") {
  VariableMap variables;
  Formula formula(variables, nullptr);
  DecisionOrder order(formula, false);
  formula.grow(20);
  order.grow();
  order.set_mode(Mode::Stable);
  // The scores would pass the range of a double, which no search in the other tests lasts for.
  for (Var conflict = 0; conflict < 15'000; ++conflict) {
    std::vector<Var> involved = {conflict % 20};
    order.bump(involved);
  }
  order.check();
  CHECK(order.best() == 19);
  CHECK(order.is_before(19, 18));
}

}  // namespace clausal

#endif
