#pragma once

#include "cnf/cnf.hpp"
#include "cnf/random.hpp"

namespace clausal::testing {

/// How the gates other than AND are written.
enum class GateStyle { Direct, AndsOnly };

/// Two multipliers on the same inputs, whose products must differ somewhere. Unsatisfiable.
Cnf multiplier_miter(Var bits, GateStyle first, GateStyle second);
/// Two factors of `bits` bits each, with this product.
Cnf factoring(Var bits, std::uint64_t product, GateStyle style);

/// A random circuit beside a copy that is built a little differently, and may have a fault.
Cnf random_miter(Random& random, Var inputs, Var gates);
/// A random circuit with some clauses on its wires. Some gates have lost the clauses of one sign.
Cnf constrained_circuit(Random& random, Var inputs, Var gates);

}  // namespace clausal::testing
