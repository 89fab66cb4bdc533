#pragma once

// Refutations that add up what the clauses imply, and their checkers. They have a variant of their
// own, because released programs visit every alternative of Certificate.

#include <optional>
#include <variant>
#include <vector>

#include "cnf/cnf.hpp"

namespace clausal {

/// A term of a sum: `factor` times the statement that at least `count` of the literals are true.
struct CountedLiterals {
  std::vector<Lit> literals;
  std::uint32_t count = 0;
  std::uint32_t factor = 1;
};

/// Cardinality constraints that together need more true literals than any assignment has.
struct CardinalityCertificate {
  /// Whichever way one of them is violated, unit propagation finds a false clause.
  std::vector<CountedLiterals> constraints;
  /// Unless this is 0, each count is exact, and modulo this the variables cancel but not the
  /// counts.
  std::uint32_t modulus = 0;
};

/// Polynomials over GF(2), each 0 in every model, that add up to 1.
struct PolynomialCertificate {
  static constexpr std::size_t kMostVariables = 10;
  /// For each, the indices of input clauses. It is 1 just where one of them is false.
  std::vector<std::vector<std::uint32_t>> equations;
};

using AlgebraicCertificate = std::variant<CardinalityCertificate, PolynomialCertificate>;

/// As check_certificate().
std::optional<std::vector<std::uint32_t>> check_algebraic_certificate(
    const Cnf& cnf, const AlgebraicCertificate& certificate);

}  // namespace clausal
