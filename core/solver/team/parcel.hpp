#pragma once

#include "cnf/cnf.hpp"
#include "cnf/random.hpp"

namespace clausal::team {

/// Clauses with a number each, flat enough to cross between workers as one array.
///
///     numbers  | tag size code code | tag size code |
struct Parcel {
  std::vector<std::int32_t> numbers;

  void add(LitSpan clause, std::uint32_t tag) {
    numbers.push_back(static_cast<std::int32_t>(tag));
    numbers.push_back(static_cast<std::int32_t>(clause.size()));
    for (const Lit lit : clause) numbers.push_back(static_cast<std::int32_t>(lit.code()));
  }

  /// Calls `visit(clause, tag)` for each, in order.
  template <typename Visit>
  void for_each(Visit visit) const {
    std::vector<Lit> clause;
    for (auto next = numbers.begin(); next != numbers.end();) {
      const auto tag = static_cast<std::uint32_t>(*next++);
      clause.resize(static_cast<std::size_t>(*next++));
      for (Lit& lit : clause) lit = Lit::from_code(static_cast<std::uint32_t>(*next++));
      visit(LitSpan(clause), tag);
    }
  }
};

/// The same for any order of the literals.
inline std::uint64_t fingerprint(LitSpan clause) {
  std::uint64_t sum = 0;
  for (const Lit lit : clause) sum += scramble(lit.code() + 1);
  return sum;
}

}  // namespace clausal::team
