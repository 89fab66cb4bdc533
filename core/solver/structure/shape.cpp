#include "solver/structure/shape.hpp"

#include <algorithm>

#include "cnf/random.hpp"

namespace clausal {
namespace {

/// Every variable is an option in one long clause, and has the other sign in the binary ones.
bool is_choices(const Cnf& cnf) {
  LitMap<std::uint8_t> is_option(cnf.variable_count(), 0);
  for (const LitSpan clause : cnf) {
    if (clause.size() <= 2) continue;
    for (const Lit lit : clause) {
      if (is_option[lit] != 0 || is_option[~lit] != 0) return false;
      is_option[lit] = 1;
    }
  }
  for (const LitSpan clause : cnf) {
    if (clause.size() == 2 && (is_option[~clause[0]] == 0 || is_option[~clause[1]] == 0))
      return false;
  }
  return true;
}

/// A parity comes as several clauses on the same variables; random clauses do not.
Shape shape_by_variable_sets(const Cnf& cnf) {
  std::vector<std::uint64_t> hashes;
  for (const LitSpan clause : cnf) {
    std::uint64_t& hash = hashes.emplace_back(0);
    for (const Lit lit : clause) hash += scramble(lit.var() + 1);
  }
  std::sort(hashes.begin(), hashes.end());
  const auto distinct =
      static_cast<std::size_t>(std::unique(hashes.begin(), hashes.end()) - hashes.begin());
  if (10 * distinct >= 9 * cnf.clause_count()) return Shape::Random;
  return 10 * distinct >= 4 * cnf.clause_count() ? Shape::Twinned : Shape::Parities;
}

bool has_even_lengths(const Cnf& cnf) {
  std::size_t short_clauses = 0;
  std::size_t shortest = cnf.literals().size();
  std::size_t longest = 0;
  for (const LitSpan clause : cnf) {
    short_clauses += clause.size() < 3 ? 1 : 0;
    if (clause.size() < 3) continue;
    shortest = std::min(shortest, clause.size());
    longest = std::max(longest, clause.size());
  }
  return 20 * short_clauses < cnf.clause_count() && longest <= shortest + 1;
}

}  // namespace

bool has_mixed_lengths(const Cnf& cnf) {
  std::size_t longest = 0;
  for (const LitSpan clause : cnf) longest = std::max(longest, clause.size());
  std::size_t shorter = 0;
  for (const LitSpan clause : cnf) shorter += clause.size() < longest ? 1 : 0;
  return 10 * shorter > cnf.clause_count();
}

Shape shape_of(const Cnf& cnf) {
  for (const LitSpan clause : cnf) {
    if (clause.empty()) return Shape::HasEmptyClause;
  }
  if (has_even_lengths(cnf)) return shape_by_variable_sets(cnf);
  return is_choices(cnf) ? Shape::Choices : Shape::Other;
}

}  // namespace clausal
