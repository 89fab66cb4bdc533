#pragma once

#include "cnf/cnf.hpp"
#include "encode/sum.hpp"

namespace clausal {

/// Disjoint sets of three or more costly literals, in each of which propagation lets at most one be
/// false. Cores would need a search for every member to learn the same. The effort is limited.
std::vector<std::vector<Lit>> find_rival_groups(const Cnf& cnf, const std::vector<Term>& terms);

}  // namespace clausal
