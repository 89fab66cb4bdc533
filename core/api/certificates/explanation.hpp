#pragma once

#include "api/generated/solving.hpp"
#include "solver/portfolio.hpp"

namespace clausal::api {

/// Gives the result the answer's certificate, of whatever kind, with a sentence that says how it
/// refutes.
void explain_certificates(const Answer& answer, contract::SolveResult& result);

}  // namespace clausal::api
