#include <numeric>
#include <set>

#include "catch.hpp"
#include "cnf/rational.hpp"
#include "formats/dimacs.hpp"
#include "solver/count/component_cache.hpp"
#include "solver/models/model_counter.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

using Preparation = CountOptions::Preparation;

ComponentCounter counted_by(const Cnf& cnf, Var visible, const CountOptions& options) {
  ComponentCounter counter(cnf, visible, options, {});
  while (!counter.count()) counter.run(300);
  return counter;
}

/// Of the models in which `lit`, if given, is true.
Natural weighed_by_brute_force(const std::set<std::uint32_t>& masks, const count::Weights& weights,
                               std::optional<Lit> lit = {}) {
  Natural sum;
  for (const std::uint32_t mask : masks) {
    const auto has = [&](Lit own) { return ((mask >> own.var() & 1) != 0) == own.is_positive(); };
    Natural product(!lit || has(*lit) ? 1 : 0);
    for (const auto& [own, weight] : weights) product = has(own) ? product * weight : product;
    sum += product;
  }
  return sum;
}

CountOptions random_terms(Random& random, Var visible) {
  CountOptions options;
  const bool weighs = random.coin();
  const bool watches = random.coin();
  const auto weight = [&] {
    return Natural(random.below(8) == 0 ? random.next() : random.below(20));
  };
  for (Var var = 0; var < visible; ++var) {
    if (watches && random.coin()) options.watched.push_back(var);
    if (!weighs || random.below(3) > 0) continue;
    options.weights[Lit::positive(var)] = weight();
    options.weights[Lit::negative(var)] = weight();
  }
  if (random.below(4) == 0) options.cache_bytes = 300;
  return options;
}

/// With its variables in a random order, and some clauses left out so that it has many models.
Cnf loosened(Random& random, const Cnf& cnf, Var unused) {
  std::vector<Var> places(cnf.variable_count() + unused);
  std::iota(places.begin(), places.end(), 0);
  random.shuffle(places);
  Cnf result(static_cast<Var>(places.size()));
  const std::size_t kept = cnf.clause_count() - random.below(cnf.clause_count() / 2 + 1);
  for (std::size_t index = 0; index < kept; ++index) {
    std::vector<Lit> clause(cnf[index].begin(), cnf[index].end());
    for (Lit& lit : clause) lit = Lit::of(places[lit.var()], lit.is_positive());
    result.add(clause);
  }
  return result;
}

std::string decimal_of(const char* weight) { return Rational::parse(weight).value().to_decimal(); }

}  // namespace

TEST_CASE("projected and weighted counts, and shares, agree with brute force", "[random]") {
  for (const std::uint64_t seed : seeds(250)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf formula = random_formula(random, 4 + random.below(8));
    const Cnf cnf = loosened(random, formula, random.below(2));
    const Var visible = random.coin() ? cnf.variable_count() : random.below(cnf.variable_count());
    CountOptions options = random_terms(random, visible);
    std::set<std::uint32_t> masks;
    for (const std::uint32_t mask : brute_force(cnf)) masks.insert(mask & ((1U << visible) - 1));
    const Natural expected = weighed_by_brute_force(masks, options.weights);

    for (const Preparation preparation : {Preparation::None, Preparation::Full}) {
      options.preparation = preparation;
      const ComponentCounter counter = counted_by(cnf, visible, options);
      REQUIRE(counter.count()->to_string() == expected.to_string());
      const std::vector<double> shares =
          expected.is_zero() ? std::vector<double>() : counter.shares();
      for (std::size_t at = 0; at < shares.size(); ++at) {
        const Natural part =
            weighed_by_brute_force(masks, options.weights, Lit::positive(options.watched[at]));
        REQUIRE(std::abs(shares[at] - part.share_of(expected)) < 1e-12);
        REQUIRE(((shares[at] == 0) == part.is_zero() && (shares[at] == 1) == (part == expected)));
      }
    }
    if (masks.empty()) continue;
    ModelCounter both(cnf, visible, {}, decide(cnf).model, options);
    while (!both.advance()) REQUIRE_FALSE(expected < both.count());
    REQUIRE(both.count().to_string() == expected.to_string());
  }
}

TEST_CASE("preparing changes no count of a formula too large for brute force", "[random]") {
  for (const std::uint64_t seed : seeds(40)) {
    CAPTURE(seed);
    Random random(seed);
    const Cnf cnf = loosened(random, random_formula(random, 22 + random.below(10)), 0);
    const Var visible = random.coin() ? cnf.variable_count() : cnf.variable_count() / 2;
    CountOptions options = random_terms(random, visible);
    options.cache_bytes = 100'000;
    options.preparation = Preparation::None;
    const Natural plain = *counted_by(cnf, visible, options).count();
    options.preparation = Preparation::Full;
    REQUIRE(counted_by(cnf, visible, options).count()->to_string() == plain.to_string());
  }
}

TEST_CASE("the cache stays within its memory, and keeps what is in use") {
  count::ComponentCache cache(10'000);
  const auto key = [](int number) {
    return std::vector{static_cast<std::uint8_t>(number), static_cast<std::uint8_t>(number / 256)};
  };
  for (int number = 0; number < 2000; ++number) {
    cache.add(key(number), {Natural(number), 0});
    REQUIRE(cache.find(key(0)) != nullptr);
  }
  CHECK(cache.find(key(1999))->count == Natural(1999));
  CHECK(cache.find(key(1000)) == nullptr);
}

TEST_CASE("division undoes multiplication", "[random]") {
  for (const std::uint64_t seed : seeds(200)) {
    Random random(seed);
    const auto draw = [&] {
      std::string digits = "1";
      for (int left = static_cast<int>(random.below(45)); left > 0; --left)
        digits += "0099123"[random.below(7)];
      return Natural::parse(digits);
    };
    const Natural quotient = draw();
    const Natural divisor = draw();
    const Natural rest = random.coin() ? divisor - Natural(1) : Natural();
    Natural whole = quotient * divisor;
    whole += rest;
    REQUIRE(whole.divided_by(divisor) == std::pair(quotient, rest));
  }
}

TEST_CASE("weights are read and printed exactly") {
  for (const char* quarter : {"0.25", ".250", "+2.5e-1", "25E-2", "1/4", "3/12"})
    CHECK(decimal_of(quarter) == "0.25");
  CHECK(decimal_of("1.5e+3") == "1500");
  CHECK(decimal_of("0") == "0");
  CHECK(decimal_of("2/3") == "0." + std::string(49, '6') + "7");
  for (const char* bad : {"", ".", "-1", "1/0", "1/", "0,5", "1e", "1e9999", "1.5/2", "nan"})
    CHECK_FALSE(Rational::parse(bad));

  Rational::Scale scale;
  const auto [third, rest] = scale.take(*Rational::parse("1/3"), *Rational::parse("2/3"));
  const auto [sixth, tenth] = scale.take(*Rational::parse("1/6"), *Rational::parse("0.1"));
  CHECK(scale.undo(rest * sixth).to_fraction() == "1/9");
  CHECK(scale.undo(third * tenth).to_fraction() == "1/30");
  Natural both = third;
  both += rest;
  CHECK(
      (scale.undo(both * tenth).to_decimal() == "0.1" && !scale.undo(both * tenth).to_fraction()));
}

TEST_CASE("the comments of counting files are read, and their faults have a line") {
  const auto terms_of = [](const std::string& comments) {
    return read_annotated_dimacs("p cnf 3 1\n" + comments + "\n1 2 0\n").counting.value();
  };
  CHECK(terms_of("c ind 3 0\nc p show 1 3 0").shown == std::vector<Var>{0, 2});
  for (const char* line : {"c ind 1 0 # inputs", "c ind 1 0;", "c IND 1 0", "c P SHOW 1 0"})
    CHECK(terms_of(line).shown == std::vector<Var>{0});
  CHECK(read_annotated_dimacs("p cnf 2 1\n1 2 0\n%\n0\nc p show 1 0\n").counting);
  CHECK_THROWS_WITH(read_dimacs("p cnf 1 0\nw\t1\t1/2\n"), ContainsSubstring("\"w\" line"));
  CHECK(terms_of("c p show 0").shown == std::vector<Var>{});
  CHECK(terms_of("c p weight -2 0.3 0").weights.at(Lit::positive(1)).to_decimal() == "0.7");
  CHECK(terms_of("c p show 1 0\nc p weight 2 0.3 0").warnings.size() == 1);
  CHECK_FALSE(terms_of("c t pmc\nc p show 1 0\nc p weight 1 0.3 0").is_weighted);
  for (const char* line :
       {"c p weight 1 x 0", "c p weight 1 -0.5 0", "c p weight 1 2 0", "c p weight 1",
        "c p weight 4 0.5 0", "c p weight 2 0.4 0", "c w 1 0.5", "c p weight 0 1 0"}) {
    CAPTURE(line);
    CHECK(
        terms_of("c p weight 2 0.5 0\n" + std::string(line)).weight_fault.value().position().line ==
        3);
  }
  for (const char* line :
       {"c p show 4 0", "c ind -1 0", "c p show a 0", "c ind 1,2 0", "c ind 1 x 0"})
    CHECK(terms_of(line).projection_fault.value().position().line == 2);
}

}  // namespace clausal::testing
