#include "structured_formulas.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "encode/at_most_one.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

using LiteralLists = std::vector<std::vector<Lit>>;
/// The image of each variable.
using Images = std::vector<Lit>;

Images identity_images(Var variables) {
  Images images(variables);
  for (Var var = 0; var < variables; ++var) images[var] = Lit::positive(var);
  return images;
}

std::vector<Lit> image_of(LitSpan clause, const Images& images) {
  std::vector<Lit> image;
  for (const Lit lit : clause)
    image.push_back(lit.is_positive() ? images[lit.var()] : ~images[lit.var()]);
  return image;
}

Images random_images(Random& random, Var variables) {
  Images images = identity_images(variables);
  random.shuffle(images);
  for (Lit& lit : images) lit = random.coin() ? lit : ~lit;
  return images;
}

std::vector<Images> matrix_swaps(Random& random, Var variables) {
  const Var rows = 2 + random.below(std::min(3U, variables / 2 - 1));
  const Var columns = std::min(6U, variables / rows);
  std::vector<Images> swaps;
  for (Var row = 1; row < rows; ++row) {
    Images& swap = swaps.emplace_back(identity_images(rows * columns));
    for (Var column = 0; column < columns; ++column)
      std::swap(swap[column], swap[row * columns + column]);
  }
  for (Var column = random.below(columns); column > 0; --column) {
    Images& swap = swaps.emplace_back(identity_images(rows * columns));
    for (Var row = 0; row < rows; ++row)
      std::swap(swap[row * columns], swap[row * columns + column]);
  }
  return swaps;
}

std::vector<Images> vertex_swaps(Var variables) {
  const Var vertices = variables >= 15 ? 6 : variables >= 10 ? 5 : 4;
  const auto edge = [](Var a, Var b) {
    return std::max(a, b) * (std::max(a, b) - 1) / 2 + std::min(a, b);
  };
  std::vector<Images> swaps;
  for (Var vertex = 1; vertex < vertices; ++vertex) {
    Images& swap = swaps.emplace_back(identity_images(edge(0, vertices)));
    for (Var other = 1; other < vertices; ++other) {
      if (other != vertex) std::swap(swap[edge(0, other)], swap[edge(vertex, other)]);
    }
  }
  return swaps;
}

void add_images(std::set<std::vector<Lit>>& clauses, std::vector<Lit> first,
                const std::vector<Images>& generators) {
  for (LiteralLists open = {std::move(first)}; !open.empty();) {
    std::vector<Lit> clause = std::move(open.back());
    open.pop_back();
    if (!normalise(clause) || !clauses.insert(clause).second) continue;
    for (const Images& images : generators) open.push_back(image_of(clause, images));
  }
}

/// Uses the variables from `used` up to `variables`.
void hide_symmetry(LiteralLists& clauses, Random& random, Var used, Var variables) {
  for (Var var = used; var < variables && random.below(3) != 0; ++var) {
    const Lit fresh = Lit::positive(var);
    std::vector<Lit> clause = clauses[random.below(clauses.size())];
    const std::uint32_t way = random.below(3);
    if (way == 0) {
      clause.push_back(fresh);
      clauses.push_back(clause);
    } else if (way == 1) {
      std::vector<Lit>& cut = clauses[random.below(clauses.size())];
      const Lit last = std::exchange(cut.back(), fresh);
      clauses.push_back({~fresh, last});
    } else {
      Images shadowing = identity_images(variables);
      shadowing[clause[0].var()] = fresh;
      for (std::size_t index = clauses.size(); index-- > 0;) {
        const std::vector<Lit> copy = image_of(clauses[index], shadowing);
        if (copy != clauses[index] && random.coin()) clauses.push_back(copy);
      }
    }
  }
}

LiteralLists literal_lists(const Cnf& cnf) {
  LiteralLists clauses;
  for (const LitSpan clause : cnf) clauses.emplace_back(clause.begin(), clause.end());
  return clauses;
}

Cnf perhaps_spoilt(LiteralLists clauses, Random& random, Var variables) {
  const std::uint32_t flaw = clauses.empty() ? 2 : random.below(6);
  random.shuffle(clauses);
  if (flaw == 0) clauses[0][0] = ~clauses[0][0];
  if (flaw == 1) clauses.pop_back();
  if (flaw == 2) clauses.push_back(random_clause(random, variables, 1 + random.below(3)));
  Cnf cnf(variables);
  for (const auto& clause : clauses) cnf.add(clause);
  return disguised(cnf, random);
}

/// Each source implies some of the targets.
void add_link(Cnf& cnf, Random& random, LitSpan sources, LitSpan targets) {
  for (const Lit source : sources) {
    std::vector<Lit> clause = {~source};
    for (const Lit target : targets) {
      if (random.below(5) != 0) clause.push_back(target);
    }
    cnf.add(clause);
  }
}

}  // namespace

Cnf symmetric_formula(Random& random, Var variables) {
  const Var room = variables - random.below(3);
  const std::uint32_t kind = random.below(4);
  std::vector<Images> generators = kind == 0   ? vertex_swaps(room)
                                   : kind == 1 ? std::vector(1, random_images(random, room))
                                               : matrix_swaps(random, room);
  const auto used = static_cast<Var>(generators[0].size());
  if (random.below(4) == 0) {
    for (Lit& lit : generators.emplace_back(identity_images(used))) lit = ~lit;
  }
  std::set<std::vector<Lit>> closed;
  for (std::uint32_t left = 2 + random.below(4); left > 0 || closed.empty(); left -= left > 0) {
    std::vector<Lit> clause = random_clause(random, used, 2 + random.below(3));
    // Clauses of one sign are those that a constant assignment does not satisfy.
    const bool sign = left % 2 == 0;
    for (Lit& lit : clause) lit = random.below(4) == 0 ? lit : Lit::of(lit.var(), sign);
    add_images(closed, clause, generators);
    if (closed.size() > 12 * std::size_t{variables}) break;
  }
  LiteralLists clauses(closed.begin(), closed.end());
  hide_symmetry(clauses, random, used, variables);
  return perhaps_spoilt(clauses, random, variables);
}

Cnf cardinality_formula(Random& random, Var variables) {
  const Var counted = variables - random.below(variables / 3);
  const std::size_t size = 3 + random.below(3);
  const std::size_t count = 1 + random.below(2);
  Cnf cnf(counted);
  for (std::uint32_t round = 2 + random.below(2); round-- > 0;) {
    const LiteralLists groups = random_groups(random, counted, size - random.below(4) / 3);
    const bool is_exact = random.below(3) == 0;
    for (const std::vector<Lit>& group : groups) {
      if (is_exact || round > 0) add_binomial_at_least(cnf, group, count);
      if (!is_exact && round > 0) continue;
      if (count == 1 && cnf.variable_count() + group.size() <= variables) {
        add_at_most_one(cnf, group, static_cast<AtMostOne>(random.below(kAtMostOneNames.size())));
      } else {
        add_binomial_at_most(cnf, group, count);
      }
      if (random.below(6) == 0) add_link(cnf, random, group, groups[random.below(groups.size())]);
    }
  }
  return perhaps_spoilt(literal_lists(cnf), random, cnf.variable_count());
}

Cnf polynomial_formula(Random& random, Var variables) {
  LiteralLists terms;
  for (Var var = 0; var < variables; ++var) {
    std::vector<Lit>& term = terms.emplace_back(1, Lit::of(var, random.coin()));
    // Some products have variables of their own, and others share them.
    if (var + 1 < variables && random.below(3) == 0) term.push_back(Lit::positive(++var));
    if (var > 1 && term.size() == 1 && random.below(8) == 0) term.push_back(Lit::negative(0));
  }
  LiteralLists clauses;
  for (std::size_t left = terms.size() - 1 + random.below(3); left > 0; --left) {
    random.shuffle(terms);
    const LiteralLists sum(terms.begin(), terms.begin() + (random.below(4) == 0 ? 2 : 3));
    std::vector<Lit> scope;
    for (const auto& term : sum) {
      for (const Lit lit : term) scope.push_back(Lit::positive(lit.var()));
    }
    normalise(scope);
    const bool wanted = random.coin();
    for (std::uint32_t ones = 0; ones < 1U << scope.size(); ++ones) {
      std::vector<Lit> clause;
      for (std::size_t i = 0; i < scope.size(); ++i)
        clause.push_back((ones >> i & 1) != 0 ? ~scope[i] : scope[i]);
      bool value = false;
      for (const auto& term : sum) {
        value ^= std::find_first_of(term.begin(), term.end(), clause.begin(), clause.end()) ==
                 term.end();
      }
      if (value != wanted) clauses.push_back(clause);
    }
  }
  return perhaps_spoilt(clauses, random, variables);
}

Cnf disguised(const Cnf& cnf, Random& random) {
  const Images images = random_images(random, cnf.variable_count());
  LiteralLists clauses = literal_lists(cnf);
  random.shuffle(clauses);
  Cnf renamed(cnf.variable_count());
  for (auto& clause : clauses) {
    random.shuffle(clause);
    renamed.add(image_of(clause, images));
  }
  return renamed;
}

void add_binomial_at_least(Cnf& cnf, LitSpan literals, std::size_t count) {
  if (count == 1) return cnf.add(literals);
  if (count == 0 || count > literals.size()) return;
  for (std::uint32_t left_out = 0; left_out < 1U << literals.size(); ++left_out) {
    if (static_cast<std::size_t>(std::popcount(left_out)) + 1 != count) continue;
    std::vector<Lit> clause;
    for (std::size_t i = 0; i < literals.size(); ++i) {
      if ((left_out >> i & 1) == 0) clause.push_back(literals[i]);
    }
    cnf.add(clause);
  }
}

void add_binomial_at_most(Cnf& cnf, LitSpan literals, std::size_t count) {
  std::vector<Lit> negations;
  for (const Lit lit : literals) negations.push_back(~lit);
  if (count < literals.size()) add_binomial_at_least(cnf, negations, literals.size() - count);
}

std::vector<std::vector<Lit>> random_groups(Random& random, Var variables, std::size_t size) {
  Images drawn = identity_images(variables);
  random.shuffle(drawn);
  LiteralLists groups(std::max<std::size_t>(1, variables / size));
  for (std::size_t i = 0; i < drawn.size(); ++i)
    groups[std::min(i / size, groups.size() - 1)].push_back(drawn[i]);
  return groups;
}

}  // namespace clausal::testing
