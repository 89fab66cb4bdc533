#pragma once

#include "api/generated/certificates.hpp"
#include "solver/portfolio.hpp"

namespace clausal::api {

/// The answer's certificate, of whatever kind, with a sentence that says how it refutes.
std::optional<contract::Certificate> explained_certificate(const Answer& answer);

}  // namespace clausal::api
