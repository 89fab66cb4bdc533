#include <set>

#include "catch.hpp"
#include "classes/classifier.hpp"
#include "classes/incomplete.hpp"
#include "classes/reduction/explanation.hpp"
#include "classes/reduction/order_independent.hpp"
#include "plain_reduction.hpp"
#include "support.hpp"
#include "textbook/procedure.hpp"

namespace clausal::testing {
namespace {

using classes::Class;
using classes::Member;

template <typename Reducer = classes::Reducer>
Cnf reduced(const Cnf& cnf, int level) {
  Reducer reducer(cnf, level);
  while (!reducer.run(100)) continue;
  return reducer.formula();
}

ClauseList as_sets(ClauseList clauses) {
  for (std::vector<Lit>& clause : clauses) std::sort(clause.begin(), clause.end());
  std::sort(clauses.begin(), clauses.end());
  return clauses;
}

Cnf shuffled(const Cnf& cnf, Random& random) {
  ClauseList clauses = list_of(cnf);
  random.shuffle(clauses);
  Cnf result(cnf.variable_count());
  for (std::vector<Lit>& clause : clauses) {
    random.shuffle(clause);
    result.add(clause);
  }
  return result;
}

Cnf uniform_formula(Random& random, Var variables, std::size_t clauses, std::size_t shortest,
                    std::size_t longest) {
  Cnf cnf(variables);
  while (cnf.clause_count() < clauses)
    cnf.add(random_clause(random, variables, shortest + random.below(longest - shortest + 1)));
  return cnf;
}

std::vector<classes::Membership> classify(const Cnf& cnf) {
  classes::Classifier classifier(cnf);
  while (!classifier.advance()) continue;
  return classifier.findings();
}

/// Whether some weights of 0, 1 or 2 halves, from those allowed, keep every clause within 1.
bool has_weights(const Cnf& cnf, const std::vector<int>& allowed, std::vector<int> halves = {}) {
  if (halves.size() < cnf.variable_count()) {
    halves.push_back(0);
    return std::any_of(allowed.begin(), allowed.end(), [&](int half) {
      halves.back() = half;
      return has_weights(cnf, allowed, halves);
    });
  }
  for (const LitSpan clause : cnf) {
    int sum = 0;
    for (const Lit lit : clause)
      sum += lit.is_positive() ? halves[lit.var()] : 2 - halves[lit.var()];
    if (sum > 2) return false;
  }
  return true;
}

bool has_matching(const Cnf& cnf, std::size_t from = 0, std::uint32_t taken = 0) {
  return from == cnf.clause_count() ||
         std::any_of(cnf[from].begin(), cnf[from].end(), [&](Lit lit) {
           return (taken >> lit.var() & 1) == 0 &&
                  has_matching(cnf, from + 1, taken | 1U << lit.var());
         });
}

/// SLUR can get stuck just when some assignment survives propagation, yet has no model.
bool never_gives_up(const Cnf& cnf, Var next = 0) {
  classes::Membership found;
  propagate_units(cnf, found);
  if (found.conflict) return true;
  if (brute_force(cnf).empty()) return false;
  for (Var var = next; var < cnf.variable_count(); ++var) {
    for (const bool value : {false, true}) {
      Cnf assumed = cnf;
      assumed.add({Lit::of(var, value)});
      if (!never_gives_up(assumed, var + 1)) return false;
    }
  }
  return true;
}

Member member_if(bool is_member) { return is_member ? Member::Yes : Member::No; }

Finding outcome_of(Engine&& engine) {
  Finding finding;
  while (finding.status == Status::Unknown && !finding.gave_up) finding = engine.run(100);
  return finding;
}

std::unique_ptr<textbook::Procedure> stepped_through(const Cnf& cnf, textbook::Kind kind) {
  textbook::Problem problem{cnf, {}, {}};
  problem.options.kind = kind;
  auto procedure = textbook::start(std::make_shared<textbook::Problem>(problem));
  while (procedure->advance() != textbook::Procedure::Turn::Ended) continue;
  return procedure;
}

}  // namespace

TEST_CASE("reduction gives the plain version's clauses in its order, and keeps the models") {
  for (const std::uint64_t seed : seeds(200)) {
    CAPTURE(seed);
    Random random(seed);
    const int level = seed % 40 == 0 ? 3 : seed % 4 == 0 ? 2 : 1;
    const Var variables = level == 3 ? 5 : 4 + random.below(8);
    const Cnf cnf =
        seed % 3 == 0 && level < 3
            ? random_formula(random, variables)
            : uniform_formula(random, variables, random.below((level == 3 ? 3 : 5) * variables),
                              2 + seed % 2, 5);
    const Cnf result = reduced(cnf, level);
    REQUIRE(list_of(result) == reduce_plainly(list_of(cnf), cnf.variable_count(), level));
    REQUIRE(brute_force(result) == brute_force(cnf));
  }
}

TEST_CASE("the order-independent variant gives one set under any shuffling") {
  using Variant = classes::OrderIndependentReducer;
  for (const std::uint64_t seed : seeds(150)) {
    CAPTURE(seed);
    Random random(seed);
    const int level = seed % 5 == 0 ? 2 : 1;
    const Cnf cnf = uniform_formula(random, 7, random.below(30), 1 + seed % 3, 4);
    const Cnf result = reduced<Variant>(cnf, level);
    REQUIRE(as_sets(list_of(result)) ==
            as_sets(list_of(reduced<Variant>(shuffled(cnf, random), level))));
    REQUIRE(brute_force(result) == brute_force(cnf));
    if (level == 1)
      REQUIRE(as_sets(list_of(result)) == reduce_plainly_in_any_order(list_of(cnf), 7));
  }
}

TEST_CASE("level 1 refutes every unsatisfiable 2-SAT or Horn formula") {
  std::size_t refuted = 0;
  for (const std::uint64_t seed : seeds(200)) {
    Random random(seed);
    Cnf cnf(10);
    for (std::vector<Lit> clause :
         list_of(uniform_formula(random, 10, 22, seed % 2 == 0 ? 2 : 1, 2 + seed % 2))) {
      for (std::size_t i = 1; seed % 2 == 1 && i < clause.size(); ++i)
        clause[i] = Lit::negative(clause[i].var());
      cnf.add(clause);
    }
    const bool is_unsat = brute_force(cnf).empty();
    REQUIRE(reduced(cnf, 1)[0].empty() == is_unsat);
    refuted += is_unsat ? 1 : 0;
  }
  CHECK(refuted > 50);
}

TEST_CASE("each removal's explanation is a chain of unit propagations to a false clause") {
  for (const std::uint64_t seed : seeds(40)) {
    Random random(seed);
    const Cnf cnf = normalised(uniform_formula(random, 8, 22, 2, 4));
    classes::Reducer reducer(cnf, 1);
    while (!reducer.run(kShortTurn)) continue;
    for (std::size_t count = 0; count < reducer.removals().size(); ++count) {
      const auto explanation =
          explain(cnf, std::span(reducer.removals()).first(count), reducer.removals()[count]);
      std::set<Lit> known(explanation.assumptions.begin(), explanation.assumptions.end());
      const auto open_in = [&](std::uint32_t clause) {
        return std::count_if(explanation.cnf[clause].begin(), explanation.cnf[clause].end(),
                             [&](Lit lit) { return !known.contains(~lit); });
      };
      for (const auto [lit, clause] : explanation.chain) {
        REQUIRE(open_in(clause) == 1);
        known.insert(lit);
      }
      REQUIRE(open_in(explanation.conflict.value()) == 0);
    }
  }
}

TEST_CASE("SLUR and PURL are right when they answer, stepped or not") {
  std::size_t given_up = 0;
  for (const std::uint64_t seed : seeds(200)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf =
        seed % 2 == 0 ? random_formula(random, 8) : uniform_formula(random, 9, 40, 3, 3);
    const Status truth = brute_force(cnf).empty() ? Status::Unsat : Status::Sat;
    const Finding slur = outcome_of(classes::Slur(cnf));
    for (const Finding& finding : {slur, outcome_of(classes::Purl(cnf, 1))}) {
      REQUIRE(finding.status == (finding.gave_up ? Status::Unknown : truth));
      if (finding.status == Status::Sat) require_model(cnf, finding.model);
    }
    given_up += slur.gave_up ? 1 : 0;
    REQUIRE(stepped_through(cnf, textbook::Kind::Slur)->outcome().status == slur.status);

    const auto reduction = stepped_through(cnf, textbook::Kind::Reduction);
    ClauseList left;
    for (textbook::ShownClause& clause : reduction->picture().clauses) {
      for (const Lit lit : clause.struck) std::erase(clause.literals, lit);
      left.push_back(clause.literals);
    }
    REQUIRE((reduction->outcome().status == Status::Unsat ? ClauseList(1) : left) ==
            list_of(reduced(cnf, 1)));
  }
  CHECK(given_up > 20);
}

TEST_CASE("classification agrees with the definitions, and each member is solved rightly") {
  std::array<std::array<int, 3>, classes::kClassNames.size()> tally = {};
  for (const std::uint64_t seed : seeds(200)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf given = seed % 8 == 0 ? random_formula(random, 4)
                                    : uniform_formula(random, 5, random.below(16),
                                                      seed % 7 == 0 ? 1 : 2, 2 + seed % 3);
    if (given.variable_count() > 6) continue;
    const Cnf cnf = normalised(given);
    const std::vector<classes::Membership> findings = classify(given);
    const auto member = [&](Class kind) { return findings[static_cast<std::size_t>(kind)].member; };
    REQUIRE(member(Class::Horn) == member_if(has_weights(cnf, {2})));
    REQUIRE(member(Class::DualHorn) == member_if(has_weights(cnf, {0})));
    REQUIRE(member(Class::RenamableHorn) == member_if(has_weights(cnf, {0, 2})));
    REQUIRE(member(Class::QHorn) == member_if(has_weights(cnf, {0, 1, 2})));
    REQUIRE(member(Class::Matched) == member_if(has_matching(cnf)));
    REQUIRE(member(Class::Slur) == member_if(never_gives_up(cnf)));
    REQUIRE(member(Class::LinearAutarky) != Member::Unknown);
    for (std::size_t kind = 0; kind < findings.size(); ++kind) {
      const classes::Membership& finding = findings[kind];
      ++tally[kind][static_cast<std::size_t>(finding.member)];
      if (finding.member == Member::Yes)
        REQUIRE((finding.status == Status::Sat) == !brute_force(cnf).empty());
    }
    // The clauses that a "no" names must be outside the class by themselves.
    for (const Class kind : {Class::RenamableHorn, Class::QHorn}) {
      const std::vector<std::uint32_t>& named = findings[static_cast<std::size_t>(kind)].clauses;
      if (member(kind) == Member::No)
        REQUIRE(!has_weights(subset(cnf, named),
                             kind == Class::QHorn ? std::vector{0, 1, 2} : std::vector{0, 2}));
    }
  }
  for (const auto& counts : tally) CHECK(std::min(counts[1], counts[2]) >= 5);
}

TEST_CASE("no small vector is an autarky of clauses that are said to have none") {
  std::size_t lean = 0;
  for (const std::uint64_t seed : seeds(60)) {
    Random random(seed);
    const Cnf cnf = normalised(uniform_formula(random, 4, 6 + random.below(8), 2, 4));
    const classes::Membership finding =
        classify(cnf)[static_cast<std::size_t>(Class::LinearAutarky)];
    classes::Membership units;
    propagate_units(cnf, units);
    if (finding.member != Member::No || !units.chain.empty()) continue;
    ++lean;
    for (int code = 0; code < 9 * 9 * 9 * 9; ++code) {
      const std::array x = {code % 9 - 4, code / 9 % 9 - 4, code / 81 % 9 - 4, code / 729 - 4};
      bool touches = false;
      bool fits = true;
      for (const std::uint32_t index : finding.clauses) {
        int product = 0;
        for (const Lit lit : cnf[index]) {
          product += lit.is_positive() ? x[lit.var()] : -x[lit.var()];
          touches = touches || x[lit.var()] != 0;
        }
        fits = fits && product >= 0;
      }
      if (touches && fits) FAIL("seed " << seed << " has the autarky " << code);
    }
  }
  CHECK(lean >= 5);
}

TEST_CASE("false evidence for a class is refused") {
  const Cnf cnf = cnf_of({{1, 2, -3}, {-1, 3, 4}, {-2, -4, 5}, {2, -5}});
  const std::vector<classes::Membership> findings = classify(cnf);
  const auto survives = [&](Class kind, auto spoil) {
    classes::Membership finding = findings[static_cast<std::size_t>(kind)];
    REQUIRE(finding.member == Member::Yes);
    spoil(finding);
    return is_sound(cnf, kind, finding, findings);
  };
  CHECK(!survives(Class::Matched, [](auto& finding) {
    finding.matching[0] = finding.matching[3] = Lit::positive(1);
  }));
  CHECK(!survives(Class::Matched, [](auto& finding) { finding.status = Status::Unsat; }));
  CHECK(!survives(Class::LinearAutarky, [](auto& finding) {
    finding.autarkies = {{{Lit::positive(0), 1}}};
  }));
  CHECK(!survives(Class::LinearAutarky, [](auto& finding) { finding.autarkies.clear(); }));
  CHECK(!survives(Class::Matched, [](auto& finding) { finding.chain = {{Lit::positive(1), 3}}; }));
  classes::Membership claim = findings[static_cast<std::size_t>(Class::Matched)];
  claim.halves.assign(5, 1);
  claim.states = {0};
  for (const Class kind : {Class::TwoSat, Class::Horn, Class::QHorn, Class::Xor, Class::Slur})
    CHECK(!is_sound(cnf, kind, claim, findings));
}

}  // namespace clausal::testing
