#pragma once

#include "cnf/model.hpp"

namespace clausal {

/// Shows that clauses cannot be spared: for each, an assignment that falsifies it and no other. The
/// assignments are given by their differences, as they would take quadratic room in full.
struct Witnesses {
  struct Witness {
    std::uint32_t clause;
    /// How many of the flips have been made, starting with all variables false.
    std::size_t flips;
  };
  std::vector<Var> flips;
  std::vector<Witness> list;
};

/// Whether each of `needed` has a witness among the clauses `needed` and `others` of `cnf`.
bool are_all_witnessed(const Cnf& cnf, std::span<const std::uint32_t> needed,
                       std::span<const std::uint32_t> others, const Witnesses& witnesses);

}  // namespace clausal
