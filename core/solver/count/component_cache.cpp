#include "solver/count/component_cache.hpp"

#include <algorithm>
#include <cstring>

#include "cnf/random.hpp"

namespace clausal::count {
namespace {

std::uint32_t hash_of_key(ComponentCache::Key key) {
  constexpr std::size_t kWord = sizeof(std::uint64_t);
  std::uint64_t hash = key.size();
  for (; key.size() >= kWord; key = key.subspan(kWord)) {
    std::uint64_t word = 0;
    std::memcpy(&word, key.data(), kWord);
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    hash ^= hash >> 29;
  }
  for (const std::uint8_t byte : key) hash = hash * 257 + byte;
  return static_cast<std::uint32_t>(scramble(hash));
}

}  // namespace

const ComponentCache::Known* ComponentCache::find(Key key) {
  const std::uint32_t hash = hash_of_key(key);
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = hash & mask; slots_[at].entry != 0; at = (at + 1) & mask) {
    if (slots_[at].hash != hash) continue;
    Entry& entry = entries_[slots_[at].entry - 1];
    const Key own = key_of(entry);
    if (!std::equal(key.begin(), key.end(), own.begin(), own.end())) continue;
    entry.last_use = ++clock_;
    return &entry.known;
  }
  return nullptr;
}

std::size_t ComponentCache::bytes_of(const Entry& entry) {
  return sizeof(Entry) + 3 * sizeof(Slot) + entry.key_size + entry.known.count.byte_size();
}

void ComponentCache::add(Key key, Known known) {
  if (bytes_ > most_bytes_) drop_older_half();
  entries_.push_back({std::move(known), static_cast<std::uint32_t>(keys_.size()),
                      static_cast<std::uint32_t>(key.size()), ++clock_});
  keys_.insert(keys_.end(), key.begin(), key.end());
  bytes_ += bytes_of(entries_.back());
  if (2 * entries_.size() > slots_.size()) {
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (slot.entry != 0) place(slot);
    }
  }
  place({hash_of_key(key), static_cast<std::uint32_t>(entries_.size())});
}

void ComponentCache::place(Slot slot) {
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = slot.hash & mask;
  while (slots_[at].entry != 0) at = (at + 1) & mask;
  slots_[at] = slot;
}

void ComponentCache::drop_older_half() {
  std::vector<std::uint64_t> uses;
  uses.reserve(entries_.size());
  for (const Entry& entry : entries_) uses.push_back(entry.last_use);
  const auto middle = uses.begin() + std::ssize(uses) / 2;
  std::nth_element(uses.begin(), middle, uses.end());
  std::erase_if(entries_, [&](const Entry& entry) { return entry.last_use <= *middle; });

  std::fill(slots_.begin(), slots_.end(), Slot());
  std::uint32_t end = 0;
  std::uint32_t number = 0;
  bytes_ = 0;
  for (Entry& entry : entries_) {
    std::memmove(keys_.data() + end, keys_.data() + entry.key_start, entry.key_size);
    entry.key_start = end;
    end += entry.key_size;
    bytes_ += bytes_of(entry);
    place({hash_of_key(key_of(entry)), ++number});
  }
  keys_.resize(end);
}

}  // namespace clausal::count
