#include "problems/queens/cover_counter.hpp"

#include <bit>

#include "cnf/random.hpp"

namespace clausal::queens {
namespace {

constexpr std::size_t kWordBits = 64;
constexpr std::size_t kMostCacheWords = 16'000'000;
constexpr int kChoicesPerTurn = 2000;

std::uint64_t bit_of(std::size_t index) { return std::uint64_t{1} << (index % kWordBits); }

std::size_t words_for(std::size_t bits) { return (bits + kWordBits - 1) / kWordBits; }

}  // namespace

CoverCounter::CoverCounter(const Cnf& cnf) : variable_words_(words_for(cnf.variable_count())) {
  for (const LitSpan clause : cnf) {
    if (!clause[0].is_positive()) continue;
    std::vector<Var>& demand = demands_.emplace_back();
    demand.reserve(clause.size());
    for (const Lit lit : clause) demand.push_back(lit.var());
  }
  words_ = variable_words_ + words_for(demands_.size());
  demanded_.resize(demands_.size() * variable_words_);
  kept_.resize(cnf.variable_count() * words_, ~Word{0});
  states_.resize((demands_.size() + 1) * words_);
  cache_.resize(capacity_ * (words_ + 1));

  const auto rule_out = [&](Var var, std::size_t bit) {
    kept_[var * words_ + bit / kWordBits] &= ~bit_of(bit);
  };
  for (std::size_t demand = 0; demand < demands_.size(); ++demand) {
    const std::size_t bit = variable_words_ * kWordBits + demand;
    states_[bit / kWordBits] |= bit_of(bit);
    for (const Var var : demands_[demand]) {
      states_[var / kWordBits] |= bit_of(var);
      demanded_[demand * variable_words_ + var / kWordBits] |= bit_of(var);
      rule_out(var, var);
      rule_out(var, bit);
    }
  }
  for (const LitSpan clause : cnf) {
    if (clause[0].is_positive()) continue;
    const Var first = clause[0].var();
    if (clause.size() == 1) {
      states_[first / kWordBits] &= ~bit_of(first);
    } else {
      rule_out(first, clause[1].var());
      rule_out(clause[1].var(), first);
    }
  }
  enter();
}

bool CoverCounter::advance() {
  for (int turn = 0; turn < kChoicesPerTurn; ++turn) {
    if (frames_.empty() || total_ >= kMostCounted) return true;
    Frame& frame = frames_.back();
    Word* state = state_at(frames_.size() - 1);
    const Var* choices = demands_[frame.demand].data();
    const std::size_t end = demands_[frame.demand].size();
    while (frame.next < end &&
           (state[choices[frame.next] / kWordBits] & bit_of(choices[frame.next])) == 0)
      ++frame.next;
    if (frame.next == end) {
      remember(state, total_ - frame.total_before);
      frames_.pop_back();
      continue;
    }
    const Word* kept = &kept_[choices[frame.next++] * words_];
    for (std::size_t word = 0; word < words_; ++word)
      state[words_ + word] = state[word] & kept[word];
    enter();
  }
  return false;
}

void CoverCounter::enter() {
  const Word* state = state_at(frames_.size());
  if (const Word known = *entry_for(state); known != 0) {
    total_ += known - 1;
    return;
  }
  const Word* demanded = demanded_.data();
  const std::size_t none = demands_.size();
  std::size_t chosen = none;
  for (std::size_t at = variable_words_; at < words_; ++at) {
    for (Word unmet = state[at]; unmet != 0; unmet &= unmet - 1) {
      const std::size_t demand = (at - variable_words_) * kWordBits + std::countr_zero(unmet);
      Word left = 0;
      for (std::size_t word = 0; word < variable_words_; ++word)
        left |= state[word] & demanded[demand * variable_words_ + word];
      if (left == 0) return;
      if (chosen == none) chosen = demand;
    }
  }
  if (chosen == none) {
    ++total_;
  } else {
    frames_.push_back({chosen, 0, total_});
  }
}

CoverCounter::Word* CoverCounter::entry_for(const Word* state) {
  Word hash = 0;
  for (std::size_t word = 0; word < words_; ++word) hash = scramble(hash ^ state[word]);
  for (auto slot = static_cast<std::size_t>(hash);; ++slot) {
    Word* entry = &cache_[(slot & (capacity_ - 1)) * (words_ + 1)];
    std::size_t equal = 0;
    while (equal < words_ && entry[equal + 1] == state[equal]) ++equal;
    if (entry[0] == 0 || equal == words_) return entry;
  }
}

void CoverCounter::remember(const Word* state, std::uint64_t count) {
  if (2 * cached_ >= capacity_ && 2 * cache_.size() > kMostCacheWords) {
    std::fill(cache_.begin(), cache_.end(), 0);
    cached_ = 0;
  } else if (2 * cached_ >= capacity_) {
    const std::vector<Word> old = std::exchange(cache_, std::vector<Word>(2 * cache_.size()));
    capacity_ *= 2;
    for (std::size_t at = 0; at < old.size(); at += words_ + 1) {
      if (old[at] != 0) std::copy_n(&old[at], words_ + 1, entry_for(&old[at + 1]));
    }
  }
  Word* entry = entry_for(state);
  entry[0] = count + 1;
  std::copy_n(state, words_, entry + 1);
  ++cached_;
}

}  // namespace clausal::queens
