#pragma once

// What the jobs that speak of single clauses share.

#include "api/generated/workbench.hpp"
#include "api/input/instance.hpp"

namespace clausal::api {

using ClauseIndices = std::vector<std::uint32_t>;

/// With the places of its clauses. Throws Refusal unless each statement of the input is one clause,
/// as a clause of an encoding would mean nothing to the user.
Instance read_clauses(contract::AssumingOptions& options);

void list_clauses(const Instance& instance, const ClauseIndices& clauses,
                  contract::ClauseListing& listing);
/// Whether dimacs_of() writes a projection or weights, which it can unless they have a fault.
bool keeps_counting_terms(const Instance& instance);
/// These clauses and then the assumptions as DIMACS, with the variables' names.
std::string dimacs_of(const Instance& instance, const ClauseIndices& clauses,
                      std::string_view title);

}  // namespace clausal::api
