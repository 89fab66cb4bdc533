#include "proof/witnesses.hpp"

#include <algorithm>

#include "cnf/occurrences.hpp"

namespace clausal {

bool are_all_witnessed(const Cnf& cnf, std::span<const std::uint32_t> needed,
                       std::span<const std::uint32_t> others, const Witnesses& witnesses) {
  Cnf part(cnf.variable_count());
  std::vector<std::size_t> places(cnf.clause_count(), needed.size());
  for (const std::uint32_t index : needed) {
    places[index] = part.clause_count();
    part.add(cnf[index]);
  }
  for (const std::uint32_t index : others) part.add(cnf[index]);

  const Occurrences occurrences(part);
  Model values(cnf.variable_count());
  std::vector<std::ptrdiff_t> true_counts;
  for (const LitSpan clause : part)
    true_counts.push_back(
        std::count_if(clause.begin(), clause.end(), [](Lit l) { return !l.is_positive(); }));
  std::ptrdiff_t false_clauses = std::count(true_counts.begin(), true_counts.end(), 0);

  std::vector<bool> is_witnessed(needed.size());
  std::size_t done = 0;
  for (const auto& [clause, flips] : witnesses.list) {
    for (; done < flips; ++done) {
      const Var var = witnesses.flips[done];
      values[var].flip();
      for (const std::uint32_t at : occurrences[Lit::of(var, values[var])])
        false_clauses -= true_counts[at]++ == 0 ? 1 : 0;
      for (const std::uint32_t at : occurrences[Lit::of(var, !values[var])])
        false_clauses += --true_counts[at] == 0 ? 1 : 0;
    }
    const std::size_t place = places[clause];
    if (place < needed.size() && false_clauses == 1 && true_counts[place] == 0)
      is_witnessed[place] = true;
  }
  return std::count(is_witnessed.begin(), is_witnessed.end(), false) == 0;
}

}  // namespace clausal
