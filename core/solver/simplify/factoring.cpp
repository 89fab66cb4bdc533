#include "solver/simplify/factoring.hpp"

#include <algorithm>

namespace clausal {
namespace {

constexpr std::uint32_t kLongestFactored = 5;
/// Choosing each factor is a pass over the matches, so these bound the time of one step.
constexpr std::size_t kMostMatches = 100'000;
constexpr std::size_t kMostFactors = 128;

}  // namespace

Factoring::Factoring(Formula& formula, std::uint32_t least_saving)
    : formula_(formula),
      least_saving_(least_saving),
      occurrences_(formula),
      marks_(formula.variable_count(), 0),
      tallies_(formula.variable_count(), 0) {
  commonest_.grow(2 * formula.variable_count());
  for (const Lit lit : AllLiterals(formula.variable_count())) rank(lit);
}

void Factoring::rank(Lit lit) {
  if (occurrences_.count(lit) < 3) return;
  commonest_.set_score(lit.code(), occurrences_.count(lit));
  commonest_.insert(lit.code());
}

bool Factoring::step() {
  ++formula_.ticks;
  if (commonest_.empty() || !formula_.may_invent()) return false;
  const Lit first = Lit::from_code(commonest_.pop());
  find_matches(first);
  if (const std::vector<Lit> factors = choose_factors(); !factors.empty()) replace(first, factors);
  return true;
}

Ticks Factoring::earned() const {
  constexpr Ticks kTicksPerSavedClause = 1000;
  return saved_ * kTicksPerSavedClause;
}

void Factoring::find_matches(Lit first) {
  matches_.clear();
  const Ticks limit = formula_.ticks + kMostMatches;
  for (const ClauseRef row : occurrences_.live(first)) {
    if (formula_.ticks > limit || matches_.size() > kMostMatches) return;
    ++formula_.ticks;
    if (formula_.clauses[row].size <= kLongestFactored) find_twins(first, row);
  }
}

void Factoring::find_twins(Lit first, ClauseRef row) {
  const Clause& clause = formula_.clauses[row];
  Lit rarest = first;
  for (const Lit lit : clause) {
    if (lit == first) continue;
    marks_[lit] = 1;
    if (rarest == first || occurrences_.count(lit) < occurrences_.count(rarest)) rarest = lit;
  }
  const std::size_t start = matches_.size();
  formula_.ticks += occurrences_.count(rarest) / 2;
  for (const ClauseRef ref : occurrences_.live(rarest)) {
    const Clause& twin = formula_.clauses[ref];
    if (twin.size != clause.size) continue;
    std::uint32_t shared = 0;
    Lit factor;
    for (const Lit lit : twin) {
      shared += marks_[lit];
      if (marks_[lit] == 0) factor = lit;
    }
    if (shared + 1 < clause.size || factor.var() == first.var() || tallies_[factor] > 0) continue;
    tallies_[factor] = 1;
    matches_.push_back({row, ref, factor});
  }
  for (const Match& match : std::span(matches_).subspan(start)) tallies_[match.factor] = 0;
  for (const Lit lit : clause) marks_[lit] = 0;
}

std::vector<Lit> Factoring::choose_factors() {
  std::vector<Lit> factors;
  std::size_t best_count = 0;
  std::int64_t best_saving = least_saving_;
  for (std::vector<Match> left = matches_; !left.empty() && factors.size() < kMostFactors;) {
    const auto [factor, rests] = commonest_factor(left);
    if (rests < 2) break;
    factors.push_back(factor);
    const auto all_factors = static_cast<std::int64_t>(factors.size() + 1);
    if (const std::int64_t saving = all_factors * rests - all_factors - rests;
        saving > best_saving) {
      best_saving = saving;
      best_count = factors.size();
    }
    keep_rows_with(factor, left);
    std::erase_if(left, [chosen = factor](const Match& match) { return match.factor == chosen; });
  }
  factors.resize(best_count);
  if (best_count > 0) saved_ += static_cast<Ticks>(best_saving);
  return factors;
}

std::pair<Lit, std::uint32_t> Factoring::commonest_factor(const std::vector<Match>& matches) {
  formula_.ticks += 1 + matches.size() / 4;
  for (const Match& match : matches) ++tallies_[match.factor];
  const auto merit = [&](Lit lit) { return std::pair(tallies_[lit], occurrences_.count(lit)); };
  Lit best = matches[0].factor;
  for (const Match& match : matches) {
    if (merit(match.factor) > merit(best)) best = match.factor;
  }
  const std::uint32_t count = tallies_[best];
  for (const Match& match : matches) tallies_[match.factor] = 0;
  return {best, count};
}

void Factoring::keep_rows_with(Lit factor, std::vector<Match>& matches) {
  std::size_t kept = 0;
  for (std::size_t begin = 0, end = 0; begin < matches.size(); begin = end) {
    bool has_factor = false;
    for (; end < matches.size() && matches[end].row == matches[begin].row; ++end)
      has_factor = has_factor || matches[end].factor == factor;
    for (std::size_t index = begin; has_factor && index < end; ++index)
      matches[kept++] = matches[index];
  }
  matches.resize(kept);
}

void Factoring::replace(Lit first, const std::vector<Lit>& factors) {
  for (const Lit factor : factors) keep_rows_with(factor, matches_);
  std::erase_if(matches_, [&](const Match& match) {
    return std::find(factors.begin(), factors.end(), match.factor) == factors.end();
  });
  formula_.ticks += matches_.size() * (1 + factors.size() / 16);

  const Lit between = Lit::positive(formula_.invent_variable());
  occurrences_.grow();
  marks_.resize(formula_.variable_count(), 0);
  tallies_.resize(formula_.variable_count(), 0);
  commonest_.grow(2 * formula_.variable_count());

  occurrences_.derive(std::array{between, first});
  for (const Lit factor : factors) occurrences_.derive(std::array{between, factor});
  std::vector<Lit> rest;
  for (const Match& match : matches_) {
    // A clause that stands twice in the formula makes two rows with the same twins.
    if (!formula_.clauses[match.twin].garbage) occurrences_.discard(formula_.clauses[match.twin]);
    Clause& row = formula_.clauses[match.row];
    if (row.garbage) continue;
    rest.assign(1, ~between);
    std::remove_copy(row.begin(), row.end(), std::back_inserter(rest), first);
    occurrences_.discard(row);
    occurrences_.derive(rest);
    for (const Lit lit : rest) rank(lit);
  }
  rank(first);
  rank(between);
  for (const Lit factor : factors) rank(factor);
}

}  // namespace clausal
