#include "solver/state/watches.hpp"

#include <cstring>
#include <new>
#include <utility>

namespace clausal {
namespace {

std::size_t filled_words(const Watches::Block& block) {
  return block.watches_end - block.start + block.end - block.binaries_start;
}

std::size_t checked_pool_size(std::uint64_t words) {
  constexpr std::uint64_t kMostPoolWords = 0xFFFF'0000;
  if (words > kMostPoolWords) throw std::bad_alloc();
  return static_cast<std::size_t>(words);
}

}  // namespace

void Watches::enlarge(Block& block) {
  const std::size_t words = 3 * filled_words(block) / 2 + 2 * kWatchWords;
  // In steps, since zeroing a few bytes at a time is slow in WebAssembly.
  const std::size_t step = std::min<std::size_t>(used_words_, 4096);
  if (used_words_ + words > pool_.size())
    pool_.resize(checked_pool_size(std::uint64_t{used_words_} + words + step));
  abandoned_words_ += block.end - block.start;
  place(block, pool_.data(), words);
}

void Watches::count_room(LitSpan clause, LitMap<std::uint32_t>& room) {
  if (clause.size() < 2) return;
  const bool is_binary = clause.size() == 2;
  for (const Lit lit : clause.first(2)) room[lit] += is_binary ? 1 : kWatchWords + 1;
  if (!is_binary) room[clause[2]] += kWatchWords;
}

void Watches::lay_out(const LitMap<std::uint32_t>& room) {
  std::uint64_t total = 0;
  for (const Lit lit : AllLiterals(variable_count()))
    total += filled_words(blocks_[lit]) + room[lit];
  std::vector<Lit> fresh;
  fresh.reserve(checked_pool_size(total + total / 2));
  fresh.resize(static_cast<std::size_t>(total));
  const std::vector<Lit> old = std::exchange(pool_, std::move(fresh));
  used_words_ = abandoned_words_ = 0;
  for (const Lit lit : AllLiterals(variable_count()))
    place(blocks_[lit], old.data(), filled_words(blocks_[lit]) + room[lit]);
}

void Watches::place(Block& block, const Lit* from, std::size_t words) {
  const auto start = static_cast<std::uint32_t>(used_words_);
  used_words_ += words;
  const auto end = static_cast<std::uint32_t>(used_words_);
  const Block placed = {start, start + (block.watches_end - block.start),
                        end - (block.end - block.binaries_start), end};
  const auto copy = [&](std::uint32_t first, std::uint32_t last, std::uint32_t to) {
    if (first != last) std::memcpy(&pool_[to], from + first, (last - first) * sizeof(Lit));
  };
  copy(block.start, block.watches_end, placed.start);
  copy(block.binaries_start, block.end, placed.binaries_start);
  block = placed;
}

}  // namespace clausal
