#include "solver/circuit/open_parts.hpp"

#include <algorithm>
#include <bit>
#include <cassert>

#include "solver/circuit/columns.hpp"

namespace clausal {

OpenParts::OpenParts(std::vector<Lit> literals)
    : literals_(std::move(literals)), open_(~std::uint64_t{0} >> (64 - (1U << literals_.size()))) {
  assert(literals_.size() <= kMostLiterals);
}

std::uint32_t OpenParts::pick(Random& random) const {
  assert(!is_empty());
  std::uint64_t rest = open_;
  for (std::uint32_t skip = random.below(std::popcount(open_)); skip > 0; --skip) rest &= rest - 1;
  return static_cast<std::uint32_t>(std::countr_zero(rest));
}

std::vector<Lit> OpenParts::clause_against(std::uint32_t part) const {
  std::vector<Lit> clause;
  for (const Lit lit : literals_) clause.push_back((part >> clause.size() & 1) != 0 ? ~lit : lit);
  return clause;
}

void OpenParts::close(LitSpan clause) {
  std::uint64_t satisfying = 0;
  for (const Lit lit : clause) {
    const auto own = std::find_if(literals_.begin(), literals_.end(),
                                  [&](Lit other) { return other.var() == lit.var(); });
    if (own == literals_.end()) return;
    const std::uint64_t column = kWordColumns[static_cast<std::size_t>(own - literals_.begin())];
    satisfying |= *own == lit ? column : ~column;
  }
  open_ &= satisfying;
}

}  // namespace clausal
