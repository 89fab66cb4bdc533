#include <bit>
#include <numeric>

#include "encode/at_most_one.hpp"
#include "encode/gates.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

Lit random_literal(Random& random, Var variables) {
  const Var var = random.below(variables);
  return Lit::of(var, random.coin());
}

void add_random_clauses(Cnf& cnf, Random& random, std::size_t count, std::size_t shortest,
                        std::size_t longest) {
  for (; count > 0; --count) {
    cnf.add(random_clause(random, cnf.variable_count(),
                          shortest + random.below(longest - shortest + 1)));
  }
}

/// Near the threshold, where both answers are likely and search has work to do.
Cnf threshold(Random& random, Var variables) {
  Cnf cnf(variables);
  const std::size_t length = variables < 30 && random.below(4) == 0 ? 4 : 3;
  add_random_clauses(cnf, random, variables * (length == 4 ? 10 : 4) + random.below(variables),
                     length, length);
  return cnf;
}

Cnf mixed(Random& random, Var variables) {
  Cnf cnf(variables);
  add_random_clauses(cnf, random, random.below(5 * std::size_t{variables}), 2, 5);
  add_random_clauses(cnf, random, random.below(3), random.below(30) == 0 ? 0 : 1, 2);
  return cnf;
}

Cnf circuit(Random& random, Var variables) {
  Cnf cnf(1 + variables / 3);
  while (cnf.variable_count() < variables) {
    const std::vector<Lit> in = random_clause(random, cnf.variable_count(), 3);
    const std::uint32_t kind = random.below(5);
    if (kind == 0) add_and(cnf, in[0], in[1]);
    if (kind == 1) add_xor(cnf, in[0], in[1]);
    if (kind == 2) add_majority(cnf, in[0], in[1], in[2]);
    if (kind < 3) continue;
    // If-then-else, or with equal branches a disguised equivalence.
    const Lit out = Lit::positive(cnf.new_variable());
    for (const auto& [when, value] : {std::pair(in[0], in[1]), {~in[0], in[kind - 2]}}) {
      cnf.add({~when, ~value, out});
      cnf.add({~when, value, ~out});
    }
  }
  add_random_clauses(cnf, random, variables / 2 + random.below(variables), 3, 3);
  return cnf;
}

Cnf parities(Random& random, Var variables) {
  Cnf cnf(variables);
  const bool drops_clauses = random.below(3) == 0;
  for (std::size_t left = std::min(variables, 24U) / 2 + random.below(variables); left > 0;
       --left) {
    const std::vector<Lit> base = random_clause(random, variables, 2 + random.below(3));
    for (std::uint32_t flips = 0; flips < 1U << base.size(); ++flips) {
      if (std::popcount(flips) % 2 != 0 || (drops_clauses && random.below(10) == 0)) continue;
      std::vector<Lit> clause = base;
      for (std::size_t i = 0; i < clause.size(); ++i)
        clause[i] = (flips >> i & 1) != 0 ? ~clause[i] : clause[i];
      cnf.add(clause);
    }
  }
  if (random.coin()) add_random_clauses(cnf, random, random.below(variables), 3, 3);
  return cnf;
}

/// Pigeonholes, many of them made satisfiable by a missing conflict or a way out.
Cnf pigeons(Random& random, Var variables) {
  Var holes = 2;
  while (holes < 6 && (holes + 1) * (holes + 2) <= variables) ++holes;
  const Var count = holes + (random.below(4) == 0 ? 0 : 1);
  Cnf cnf(count * holes);
  for (Var pigeon = 0; pigeon < count; ++pigeon) {
    std::vector<Lit> clause;
    for (Var hole = 0; hole < holes; ++hole) {
      if (random.below(12) != 0) clause.push_back(Lit::positive(pigeon * holes + hole));
    }
    if (random.below(8) == 0) clause.push_back(random_literal(random, count * holes));
    cnf.add(clause);
  }
  const auto encoding = variables > 16 && random.coin() ? AtMostOne::Ladder : AtMostOne::Pairwise;
  for (Var hole = 0; hole < holes; ++hole) {
    std::vector<Lit> sitters(count);
    for (Var pigeon = 0; pigeon < count; ++pigeon)
      sitters[pigeon] = Lit::positive(pigeon * holes + hole);
    add_at_most_one(cnf, sitters, encoding);
  }
  std::vector<std::uint32_t> kept(cnf.clause_count());
  std::iota(kept.begin(), kept.end(), 0);
  random.shuffle(kept);
  if (random.below(3) == 0) kept.pop_back();
  return subset(cnf, kept);
}

}  // namespace

std::vector<Lit> random_clause(Random& random, Var variables, std::size_t length) {
  std::vector<Lit> clause(length);
  for (Lit& lit : clause) lit = random_literal(random, variables);
  return clause;
}

Cnf random_formula(Random& random, Var variables) {
  constexpr std::array kKinds = {threshold, mixed, circuit, parities, pigeons};
  return kKinds[random.below(kKinds.size())](random, variables);
}

SolverOptions random_options(Random& random) {
  SolverOptions options;
  options.seed = random.next();
  options.initial_phase = random.coin();
  options.eager = random.below(8) != 0;
  for (const Technique& technique : kTechniques) options.*technique.enabled = random.below(4) != 0;
  options.is_steady = options.seed % 8 == 0;
  return options;
}

}  // namespace clausal::testing
