#pragma once

#include <map>

#include "cnf/model.hpp"
#include "cnf/natural.hpp"

namespace clausal::count {

enum class Role : std::uint8_t {
  /// It only has to have some value.
  Hidden,
  Counted,
  /// Counted, and its share of the models is wanted too.
  Watched,
};

/// A variable has a weight for both its literals or for neither, and then both weigh 1.
using Weights = std::map<Lit, Natural>;

/// What to count: each assignment to the counted variables that extends to a model adds the product
/// of its literals' weights.
struct Problem {
  /// Normalised.
  Cnf cnf;
  std::vector<Role> roles;
  /// None is zero.
  Weights weights = {};
  /// Clauses that follow from `cnf`. They help to propagate, and join no components.
  Cnf implied = {};
  /// Values to try first, or none.
  Model hint = {};
};

/// How the models divide between the two values of a variable.
struct Share {
  /// Approximate. The two flags are exact.
  double when_true = 0;
  bool can_be_true = false;
  bool can_be_false = false;

  Share negated() const { return {1 - when_true, can_be_false, can_be_true}; }
};

}  // namespace clausal::count
