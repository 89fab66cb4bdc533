#include "solver/team/policy.hpp"

#include <algorithm>

#include "cnf/random.hpp"

namespace clausal::team {
namespace {

SolverOptions varied(SolverOptions options, std::size_t helper) {
  // These would only repeat what member 0 does.
  options.parity = options.counting = options.lookahead = options.symmetry = options.lucky = false;
  options.seed = scramble(options.seed + helper);
  if (helper % 2 == 1) {
    options.initial_phase = !options.initial_phase;
  } else {
    options.local_search = false;
  }
  // Five kinds, so that each comes round with both phases.
  if (helper % 5 == 2) options.stable = false;
  if (helper % 5 == 3 && options.stable) options = options.steady();
  if (helper % 5 == 4) options.eliminate = false;
  return options;
}

/// All members write into one proof, so a helper's steps must hold whatever the others have added.
/// A technique that adds variables is switched off here, as their numbers would clash. Member 0
/// may keep it, being then the only one that has any.
SolverOptions fit_for_shared_proof(SolverOptions options) {
  options.takes_certificates = options.factor = false;
  return options;
}

}  // namespace

SolverOptions member_options(const SolverOptions& chosen, std::size_t member, bool shares_proof) {
  if (member == 0) return chosen;
  return shares_proof ? fit_for_shared_proof(varied(chosen, member)) : varied(chosen, member);
}

bool is_worth_sharing(std::size_t size, std::uint32_t glue, std::size_t members) {
  // Each member takes in what all the others send, so in a large team each must send less.
  constexpr std::size_t kSmallTeam = 8;
  if (members > kSmallTeam) return size <= 3 || glue <= 1;
  return glue <= 2 || size <= 8;
}

std::size_t helpers_that_fit(const Cnf& cnf, std::uint64_t bytes) {
  // The constant is for a worker's own needs and the clauses that it learns in some minutes.
  const std::uint64_t each = 80'000'000 + std::uint64_t{32} * cnf.literals().size() +
                             std::uint64_t{64} * cnf.clause_count() +
                             std::uint64_t{300} * cnf.variable_count();
  return static_cast<std::size_t>(std::min<std::uint64_t>(bytes / each, SIZE_MAX));
}

}  // namespace clausal::team
