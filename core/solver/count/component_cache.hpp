#pragma once

#include <span>
#include <vector>

#include "cnf/natural.hpp"

namespace clausal::count {

/// The counts of components that have been met, in bounded memory. Keys are compared in full, so
/// two components with the same hash can never give a wrong count.
class ComponentCache {
 public:
  using Key = std::span<const std::uint8_t>;
  struct Known {
    Natural count;
    /// Where the ShareTrace has it.
    std::uint32_t node;
  };

  explicit ComponentCache(std::size_t most_bytes) : most_bytes_(most_bytes) {}

  /// Null if it is absent. Valid until the next add().
  const Known* find(Key key);
  /// When the memory is full, the half that was used longest ago goes first.
  void add(Key key, Known known);

 private:
  struct Entry {
    Known known;
    std::uint32_t key_start;
    std::uint32_t key_size;
    std::uint64_t last_use;
  };
  struct Slot {
    std::uint32_t hash = 0;
    /// One more than the index, and 0 if the slot is empty.
    std::uint32_t entry = 0;
  };

  Key key_of(const Entry& entry) const { return {keys_.data() + entry.key_start, entry.key_size}; }
  static std::size_t bytes_of(const Entry& entry);
  void place(Slot slot);
  void drop_older_half();

  std::size_t most_bytes_;
  std::size_t bytes_ = 0;
  std::vector<Entry> entries_;
  std::vector<std::uint8_t> keys_;
  /// Open addressing. Its size is a power of two, and at most half of it is in use.
  std::vector<Slot> slots_ = std::vector<Slot>(64);
  std::uint64_t clock_ = 0;
};

}  // namespace clausal::count
