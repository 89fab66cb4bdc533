#pragma once

// Seeded generators for the engines that reason about symmetry, counts and parities. Both answers
// are common, and about half of the formulas have one clause changed, dropped or added.

#include "cnf/cnf.hpp"
#include "cnf/random.hpp"

namespace clausal::testing {

/// Closed under the symmetries of a matrix, of a graph's edges or of a random renaming, and at
/// times with what hides those: cut clauses, blocked ones and shadows. It has at most `variables`
/// variables, which must be 8 or more. So do the next two.
Cnf symmetric_formula(Random& random, Var variables);
/// Bounds on the groups of a few partitions, in several encodings, with links between groups.
Cnf cardinality_formula(Random& random, Var variables);
/// Parities of variables and of their products.
Cnf polynomial_formula(Random& random, Var variables);

/// With its variables renamed and negated, and its clauses and their literals in another order.
Cnf disguised(const Cnf& cnf, Random& random);
/// A clause for every way to have fewer than `count` of the literals true.
void add_binomial_at_least(Cnf& cnf, LitSpan literals, std::size_t count);
void add_binomial_at_most(Cnf& cnf, LitSpan literals, std::size_t count);
/// Random groups of `size`. The last also takes what is left over.
std::vector<std::vector<Lit>> random_groups(Random& random, Var variables, std::size_t size);

}  // namespace clausal::testing
