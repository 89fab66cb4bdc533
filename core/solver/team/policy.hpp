#pragma once

// What can be tuned in a team: how its members differ, and what they tell each other.

#include "cnf/cnf.hpp"
#include "solver/options.hpp"

namespace clausal::team {

/// Member 0 is the usual portfolio, and the others are its helpers. No member gets a technique that
/// `chosen` has switched off. A helper gets no engine that ends with a certificate, since none
/// crosses between workers.
SolverOptions member_options(const SolverOptions& chosen, std::size_t member, bool shares_proof);

constexpr std::size_t kLongestShared = 30;
/// For a learned clause of up to kLongestShared literals, in a team of `members`.
bool is_worth_sharing(std::size_t size, std::uint32_t glue, std::size_t members);

/// How many helpers on `cnf` can be expected to stay within `bytes` together.
std::size_t helpers_that_fit(const Cnf& cnf, std::uint64_t bytes);

}  // namespace clausal::team
