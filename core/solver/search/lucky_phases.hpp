#pragma once

#include "solver/state/formula.hpp"

namespace clausal {

/// Gives every variable the same value, in the caller's order or against it, and takes the other
/// value where that fails at once. Many encodings number their inputs first, and have such a model.
///
/// Starts at the root. Returns true with a model on the trail, or else false at the root.
bool try_lucky_phases(Formula& formula, const VariableMap& variables);

}  // namespace clausal
