#pragma once

#include <vector>

#include "cnf/literal.hpp"

namespace clausal {

/// A step of a DRAT proof: a clause that is claimed, or one that is no longer needed.
struct ProofStep {
  bool is_deletion = false;
  std::vector<Lit> clause;
  /// Its line in a text proof; its number in a binary one.
  std::uint32_t line = 0;
};

/// A step of an LRAT proof. The input's clauses have the numbers from 1.
struct LratStep : ProofStep {
  std::uint64_t number = 0;
  /// The clauses that become unit, and then the one that is false. A negative hint begins a case of
  /// the RAT rule. A deletion lists its clauses here.
  std::vector<std::int64_t> hints;
};

}  // namespace clausal
