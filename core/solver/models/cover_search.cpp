#include "solver/models/cover_search.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

namespace clausal {
namespace {

constexpr std::size_t kLanes = 8;
constexpr std::uint16_t kUnsatisfied = 0x8000;

/// A bit for each lane that a comparison has set.
template <typename Flags>
inline unsigned lane_bits(Flags flags) {
#if defined(__wasm_simd128__)
  return __builtin_wasm_bitmask_i16x8(flags);
#elif defined(__SSE2__)
  return __builtin_ia32_pmovmskb128(__builtin_ia32_packsswb128(flags, Flags{}));
#else
  unsigned bits = 0;
  for (std::size_t lane = 0; lane < kLanes; ++lane) bits |= (flags[lane] & 1) << lane;
  return bits;
#endif
}

}  // namespace

CoverSearch::CoverSearch(const Cnf& cnf)
    : occurrences_(cnf.variable_count()), is_weighed_(cnf.variable_count()) {
  const auto is_exclusion = [](LitSpan clause) {
    return !clause.empty() && !clause[0].is_positive();
  };
  std::uint32_t clauses = 0;
  for (const LitSpan clause : cnf) {
    assert(is_exclusion(clause) ? clause.size() == 2 : clause.size() < 16);
    if (is_exclusion(clause)) continue;
    if (clauses % kLanes == 0) start_.emplace_back();
    start_.back().lanes[clauses % kLanes] = kUnsatisfied | ((1U << clause.size()) - 1);
    members_.resize(members_.size() + 16);
    for (std::size_t i = 0; i < clause.size(); ++i) {
      members_[16 * clauses + i] = clause[i].var();
      occurrences_[clause[i].var()].push_back({clauses, static_cast<std::uint16_t>(1U << i)});
    }
    ++clauses;
  }
  blocks_ = start_.size();
  effects_.reserve(blocks_ * cnf.variable_count());
  for (const std::vector<Occurrence>& satisfied : occurrences_) {
    const auto row = effects_.insert(effects_.end(), start_.begin(), start_.end());
    for (const Occurrence at : satisfied) (row + at.clause / kLanes)->lanes[at.clause % kLanes] = 0;
  }
  for (const LitSpan clause : cnf) {
    if (!is_exclusion(clause)) continue;
    falsify(&effects_[blocks_ * clause[0].var()], clause[1].var());
    falsify(&effects_[blocks_ * clause[1].var()], clause[0].var());
  }
  // Each decision satisfies a clause.
  rows_.resize(blocks_ * (clauses + 1));
  pairs_.resize(2 * static_cast<std::size_t>(clauses));
  weights_.resize(clauses);
}

void CoverSearch::falsify(Block* row, Var var) const {
  for (const Occurrence at : occurrences_[var])
    row[at.clause / kLanes].lanes[at.clause % kLanes] &= ~at.bit;
}

bool CoverSearch::is_open(const Block* row, Var var) const {
  const Occurrence at = occurrences_[var][0];
  return (row[at.clause / kLanes].lanes[at.clause % kLanes] & at.bit) != 0;
}

inline void CoverSearch::assign(Block* row, Var var) {
  const std::size_t blocks = blocks_;
  const Block* const effect = &effects_[blocks * var];
  for (std::size_t block = 0; block < blocks; ++block) row[block].lanes &= effect[block].lanes;
  trail_.push_back(var);
}

bool CoverSearch::propagate(Block* row) {
  // Round and round the row, until a whole round finds no clause with fewer than two literals.
  for (std::size_t block = 0, left = blocks_; left > 0;) {
    const Lanes lanes = row[block].lanes;
    const unsigned short_ones =
        lane_bits(((lanes & (lanes - 1)) == kUnsatisfied) | (lanes == kUnsatisfied));
    if (short_ones == 0) {
      block = block + 1 == blocks_ ? 0 : block + 1;
      --left;
      continue;
    }
    const int lane = std::countr_zero(short_ones);
    const unsigned literals = row[block].lanes[lane];
    if (literals == kUnsatisfied) return false;
    assign(row, members_[16 * (kLanes * block + lane) + std::countr_zero(literals)]);
    left = blocks_;
  }
  return true;
}

std::optional<Var> CoverSearch::first_of_shortest(const Block* row) const {
  std::optional<Var> best;
  int fewest = 16;
  for (std::size_t clause = 0; clause < weights_.size(); ++clause) {
    const unsigned literals = row[clause / kLanes].lanes[clause % kLanes] & ~kUnsatisfied;
    if (literals == 0 || std::popcount(literals) >= fewest) continue;
    best = members_[16 * clause + std::countr_zero(literals)];
    fewest = std::popcount(literals);
  }
  return best;
}

/// Of the clauses with two open literals, the one whose literals would falsify most literals of
/// such clauses, and so force most.
std::optional<Var> CoverSearch::choose(const Block* row) {
  Var* const pairs = pairs_.data();
  std::size_t count = 0;
  for (std::size_t block = 0; block < blocks_; ++block) {
    const Lanes fewer = row[block].lanes & (row[block].lanes - 1);
    for (unsigned bits = lane_bits((fewer & (fewer - 1)) == kUnsatisfied); bits != 0;
         bits &= bits - 1) {
      const int lane = std::countr_zero(bits);
      const Var* const members = &members_[16 * (kLanes * block + lane)];
      pairs[count++] = members[std::countr_zero(unsigned{row[block].lanes[lane]})];
      pairs[count++] = members[std::countr_zero(unsigned{fewer[lane]})];
    }
  }
  if (count == 0) return first_of_shortest(row);

  std::uint8_t* const weights = weights_.data();
  std::uint8_t* const is_weighed = is_weighed_.data();
  std::fill(weights_.begin(), weights_.end(), 0);
  std::fill(is_weighed_.begin(), is_weighed_.end(), 0);
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint8_t gain = 1 - std::exchange(is_weighed[pairs[i]], 1);
    for (const Occurrence at : occurrences_[pairs[i]]) weights[at.clause] += gain;
  }
  std::size_t best = 0;
  for (std::size_t i = 0; i < count; i += 2) {
    std::size_t score = 0;
    for (const Occurrence at : occurrences_[pairs[i]]) score += weights[at.clause];
    for (const Occurrence at : occurrences_[pairs[i + 1]]) score += weights[at.clause];
    best = std::max(best, score << 16 | i);
  }
  return pairs[best & 0xFFFF];
}

std::optional<std::vector<Model>> CoverSearch::find(LitSpan facts, std::size_t most,
                                                    std::size_t decisions) {
  std::vector<Model> models;
  Block* row = rows_.data();
  std::copy(start_.begin(), start_.end(), row);
  trail_.clear();
  for (const Lit fact : facts) {
    const bool is_true = std::find(trail_.begin(), trail_.end(), fact.var()) != trail_.end();
    if (fact.is_positive() ? !is_true && !is_open(row, fact.var()) : is_true) return models;
    if (!fact.is_positive()) falsify(row, fact.var());
    if (fact.is_positive() && !is_true) assign(row, fact.var());
  }
  // Where each decision stands on the trail.
  std::vector<std::size_t> levels;
  for (;;) {
    const bool is_consistent = propagate(row);
    if (const std::optional<Var> var = is_consistent ? choose(row) : std::nullopt) {
      if (decisions-- == 0) return {};
      levels.push_back(trail_.size());
      row = std::copy(row, row + blocks_, row + blocks_) - blocks_;
      assign(row, *var);
      continue;
    }
    if (is_consistent) {
      Model& model = models.emplace_back(occurrences_.size());
      for (const Var var : trail_) model[var] = true;
    }
    if (models.size() == most || levels.empty()) return models;
    row -= blocks_;
    falsify(row, trail_[levels.back()]);
    trail_.resize(levels.back());
    levels.pop_back();
  }
}

}  // namespace clausal
