#include <bit>
#include <cmath>

#include "catch.hpp"
#include "cnf/unit_propagator.hpp"
#include "encode/constraint.hpp"
#include "optimise/culprits.hpp"
#include "optimise/optimiser.hpp"
#include "solver/models/model_counter.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

std::vector<Encodings> every_encoding() {
  std::vector<Encodings> all(2);
  all[1].determined = true;
  for (std::size_t i = 1; i < kAtMostOneNames.size(); ++i)
    all.push_back({static_cast<AtMostOne>(i)});
  for (std::size_t i = 1; i < kCardinalityNames.size(); ++i)
    all.push_back({{}, static_cast<Cardinality>(i)});
  for (std::size_t i = 1; i < kPseudoBooleanNames.size(); ++i)
    all.push_back({{}, {}, static_cast<PseudoBoolean>(i)});
  return all;
}

std::vector<Lit> first_variables(Var count) {
  std::vector<Lit> literals(count);
  for (Var var = 0; var < count; ++var) literals[var] = Lit::positive(var);
  return literals;
}

Model model_from(std::uint32_t mask, Var variables) {
  Model model(variables);
  for (Var var = 0; var < variables; ++var) model[var] = (mask >> var & 1) != 0;
  return model;
}

bool is_met(const Constraint& constraint, const Model& model) {
  const Integer value = constraint.sum.value(model);
  return value >= constraint.least.value_or(value) && value <= constraint.most.value_or(value);
}

/// With a condition, that is the last of the variables.
void require_exact(const Constraint& constraint, Var variables, const Encodings& encodings,
                   bool is_conditional = false) {
  Cnf cnf(variables);
  ClauseSink sink(cnf);
  if (is_conditional) sink.condition = Lit::positive(variables - 1);
  add_constraint(sink, constraint, encodings);
  Solver solver(SolverOptions().without_simplification());
  solver.add(cnf);
  std::vector<Lit> assumptions(variables);
  std::uint64_t models = 0;
  bool agrees = true;
  for (std::uint32_t mask = 0; mask < 1U << variables; ++mask) {
    const Model model = model_from(mask, variables);
    for (Var var = 0; var < variables; ++var) assumptions[var] = Lit::of(var, model[var]);
    const bool expected = is_met(constraint, model) || (is_conditional && !model.back());
    agrees = agrees && (solver.solve(assumptions) == Status::Sat) == expected;
    models += expected ? 1 : 0;
  }
  REQUIRE(agrees);
  if (models == 0 || !(encodings.determined || is_conditional)) return;
  ComponentCounter counter(cnf, encodings.determined ? cnf.variable_count() : variables);
  while (!counter.count()) counter.run(kShortTurn);
  REQUIRE(counter.count()->to_string() == std::to_string(models));
}

Constraint random_constraint(Random& random, Var variables, const Integer& scale) {
  const auto draw = [&](int range) {
    const std::int64_t factor = static_cast<std::int64_t>(random.below(2 * range + 1)) - range;
    return *scale.times(factor) + (scale == 1 ? 0 : random.below(3));
  };
  Constraint constraint;
  for (std::uint32_t left = random.below(variables + 4); left > 0; --left)
    constraint.sum.terms.push_back({draw(9), Lit::of(random.below(variables), random.coin())});
  const std::uint32_t kind = random.below(4);
  if (kind != 0) constraint.least = draw(12);
  if (kind != 1) constraint.most = kind == 2 ? *constraint.least : draw(12);
  return constraint;
}

/// Whether propagation alone fails once these literals are true.
bool propagation_fails(const Cnf& given, std::vector<Lit> literals) {
  const Cnf cnf = normalised(given);
  for (const LitSpan clause : cnf) {
    if (clause.empty()) return true;
    if (clause.size() == 1) literals.push_back(clause[0]);
  }
  return !UnitPropagator(cnf).assume(literals);
}

std::pair<double, double> size_of(Var n, std::int64_t most, const Encodings& encodings) {
  Cnf cnf(n);
  add_constraint(cnf, counting(first_variables(n), 0, most), encodings);
  return {static_cast<double>(cnf.clause_count()), cnf.variable_count() - n};
}

}  // namespace

TEST_CASE("integers add, multiply, compare and print beyond 64 bits") {
  const Integer two_to_128 = *Integer::parse("340282366920938463463374607431768211456");
  CHECK(two_to_128.bit_width() == 129);
  CHECK((two_to_128 - 1).to_string() == "340282366920938463463374607431768211455");
  CHECK(two_to_128.times(-two_to_128)->to_string() ==
        "-115792089237316195423570985008687907853269984665640564039457584007913129639936");
  CHECK(two_to_128.halved(100) == 1 << 28);
  CHECK((-two_to_128 < -1 && Integer(-1) < 0 && Integer(5) < two_to_128));
  CHECK(!two_to_128.small());
  CHECK(!two_to_128.times(two_to_128)->times(two_to_128));
  CHECK(!Integer::parse(std::string(101, '9')));
}

TEST_CASE("every encoding is right for all n and k up to 8") {
  for (const Encodings& encodings : every_encoding()) {
    for (std::int64_t n = 0; n <= 8; ++n) {
      const std::vector<Lit> literals = first_variables(n);
      for (std::int64_t k = -1; k <= n + 1; ++k) {
        CAPTURE(encodings.at_most_one, encodings.cardinality, encodings.pseudo_boolean, n, k);
        require_exact(counting(literals, -5, k), n, encodings);
        require_exact(counting(literals, k, n + 5), n, encodings);
        require_exact(counting(literals, k, k), n, encodings);
      }
    }
  }
}

TEST_CASE("every encoding is right for any weights, repeated literals and a condition") {
  const Integer huge = *Integer::parse("1" + std::string(30, '0'));
  for (const std::uint64_t seed : seeds(125)) {
    CAPTURE(seed);
    Random random(seed);
    const Var variables = 1 + random.below(6);
    const Constraint constraint =
        seed % 5 == 0 ? counting(random_clause(random, variables, variables), random.below(2),
                                 1 + random.below(2))
                      : random_constraint(random, variables, seed % 9 == 1 ? huge : 1);
    for (const Encodings& encodings : every_encoding())
      require_exact(constraint, variables + seed % 2, encodings, seed % 2 == 1);
  }
}

TEST_CASE("unit propagation finds every violation, except with adders") {
  constexpr Var kVariables = 6;
  for (const std::uint64_t seed : seeds(24)) {
    Random random(seed);
    Constraint constraint = counting(first_variables(kVariables), 0, 1 + seed % 4);
    for (Term& term : constraint.sum.terms) term.weight += seed < 8 ? 0 : random.below(7);
    if (seed >= 8) constraint.most = 3 + random.below(14);
    // Every second one is turned into a lower bound on the negations.
    const Constraint upper = constraint;
    if (seed / 4 % 2 == 1) constraint = {upper.sum, upper.sum.total() - *upper.most, {}};
    for (const Encodings& encodings : every_encoding()) {
      if (encodings.pseudo_boolean == PseudoBoolean::Adder) continue;
      Cnf cnf(kVariables);
      add_constraint(cnf, constraint, encodings);
      for (std::uint32_t mask = 0; mask < 1U << kVariables; ++mask) {
        std::vector<Lit> partial;
        for (Var var = 0; var < kVariables; ++var) {
          if ((mask >> var & 1) != 0) partial.push_back(Lit::of(var, constraint.most.has_value()));
        }
        CAPTURE(seed, mask, encodings.at_most_one, encodings.cardinality, encodings.pseudo_boolean);
        REQUIRE(propagation_fails(cnf, partial) == !is_met(upper, model_from(mask, kVariables)));
      }
    }
  }
}

TEST_CASE("encodings grow as the theory says") {
  const auto near = [](std::pair<double, double> size, double clauses, double helpers) {
    return std::abs(size.first - clauses) <= 0.02 * clauses &&
           std::abs(size.second - helpers) <= 0.02 * helpers;
  };
  CHECK(near(size_of(512, 1, {AtMostOne::Pairwise}), 512 * 511 / 2.0, 0));
  CHECK(near(size_of(512, 1, {AtMostOne::Ladder}), 3 * 512, 512));
  CHECK(near(size_of(512, 1, {AtMostOne::Heule3}), 3 * 512, 256));
  CHECK(near(size_of(512, 1, {AtMostOne::Heule4}), 5120 / 3.0, 512 / 3.0));
  CHECK(near(size_of(512, 1, {AtMostOne::Logarithmic}), 9 * 512, 9));
  CHECK(near(size_of(20, 3, {{}, Cardinality::Binomial}), 4845, 0));
  // Batcher's network on 2^p wires has (p² - p + 4)·2^(p-2) - 1 comparators.
  CHECK(near(size_of(512, 3, {{}, Cardinality::SortingNetwork}), 3 * 9727, 2 * 9727));
  for (const Cardinality linear :
       {Cardinality::CardinalityNetwork, Cardinality::Totalizer, Cardinality::Auto}) {
    const auto [clauses, helpers] = size_of(1024, 3, {{}, linear});
    CHECK(near(size_of(4096, 3, {{}, linear}), 4 * clauses, 4 * helpers));
  }
  CHECK_THROWS_AS(size_of(100, 20, {{}, Cardinality::Binomial}), EncodingTooLarge);
}

TEST_CASE("the optimiser finds the least cost, and its bounds hold on the way") {
  for (const std::uint64_t seed : seeds(300)) {
    CAPTURE(seed);
    Random random(seed);
    const Var variables = 3 + random.below(9);
    Cnf cnf(variables);
    for (std::uint32_t left = random.below(3 * variables); left > 0; --left) {
      std::vector<Lit> clause = random_clause(random, variables, 2 + random.below(2));
      for (Lit& lit : clause) lit = seed % 2 == 0 ? Lit::positive(lit.var()) : lit;
      cnf.add(clause);
    }
    const std::vector<std::uint32_t> models = brute_force(cnf);
    if (models.empty()) continue;
    Sum cost = seed % 3 == 0 ? random_constraint(random, variables, 1).sum
                             : counting(first_variables(variables), 0, 0).sum;
    for (Term& term : cost.terms) term.weight += seed % 3 == 1 ? random.below(20) : 0;
    const Model first = model_from(models.back(), variables);
    Integer least = cost.value(first);
    for (const std::uint32_t mask : models)
      least = std::min(least, cost.value(model_from(mask, variables)));

    Optimiser optimiser(cnf, cost, first, random_options(random));
    while (optimiser.advance() != Optimiser::Event::Proved)
      REQUIRE(optimiser.lower_bound() <= least);
    REQUIRE(optimiser.cost() == least);
    REQUIRE(cost.value(optimiser.best()) == least);

    // On formulas this small one search would always win, so each also runs alone.
    const Sum plain = cost.normalised();
    CoreGuided cores(cnf, plain.terms, {});
    while (cores.run() != Status::Sat ||
           plain.value(cores.solver().model(variables)) != plain.constant + cores.lower_bound())
      continue;
    REQUIRE(plain.constant + cores.lower_bound() == least);
    Descent descent(cnf, plain.terms, {});
    Model best = first;
    for (Status status = Status::Unknown;
         status != Status::Unsat && plain.value(best) > plain.constant;) {
      status = descent.run(best, plain.value(best) - plain.constant - 1);
      if (status == Status::Sat) best = descent.solver().model(variables);
    }
    REQUIRE(plain.value(best) == least);
  }
}

TEST_CASE("culprits are impossible together, and possible without any one") {
  for (const std::uint64_t seed : seeds(60)) {
    Random random(seed);
    const Cnf cnf = random_formula(random, 7);
    if (!brute_force(cnf).empty()) continue;
    const auto encode = [&](const Culprits::Parts& parts) {
      return subset(cnf, {parts.begin(), parts.end()});
    };
    Culprits culprits(all_parts(cnf.clause_count()), encode);
    while (!culprits.advance()) continue;
    require_minimal({{}, {}, {}, culprits.parts(), true},
                    [&](const Parts& parts) { return !brute_force(encode(parts)).empty(); });
  }
}

TEST_CASE("an adder's bound may have a 1 in a place that no weight has") {
  Cnf cnf(2);
  const ClauseSink sink(cnf);
  BinarySum(sink, {{4, Lit::positive(0)}, {1, Lit::positive(1)}}).require_at_most(2);
  CHECK(brute_force(cnf) == std::vector<std::uint32_t>{0b00, 0b10});
}

}  // namespace clausal::testing
