#pragma once

#include "api/solving/decider.hpp"

namespace clausal::api {

/// The fast engines on several threads. Natively it starts its helpers, and in WebAssembly the
/// package does. `cnf` must outlive the result.
std::unique_ptr<Decider> start_team(const Cnf& cnf, const SolverOptions& options, Threads threads,
                                    ProofWriter* proof);

/// The team that the package knows by `number`, or null once its search is over.
team::Team* find_team(std::uint64_t number);

}  // namespace clausal::api
