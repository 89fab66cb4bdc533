#pragma once

#include <deque>
#include <unordered_set>

#include "solver/team/parcel.hpp"

namespace clausal::team {

/// The clauses that members have shared, each of them once. Units stay for good. Of the others it
/// keeps only the latest, so a member that is slow to take them misses some and holds up nobody.
class ClausePool {
 public:
  static constexpr std::size_t kMostClauses = 20'000;

  explicit ClausePool(std::size_t members) : readers_(members) {}

  void add(std::size_t author, LitSpan clause, std::uint32_t glue);
  /// What the others have added since `member` last asked, tagged with the glue.
  Parcel take_for(std::size_t member);

 private:
  struct Unit {
    std::uint32_t author;
    Lit lit;
  };
  struct Shared {
    std::uint32_t author;
    std::uint32_t glue;
    std::vector<Lit> literals;
  };
  /// How many of each it has passed, the dropped ones included.
  struct Reader {
    std::size_t units = 0;
    std::uint64_t clauses = 0;
  };

  std::vector<Unit> units_;
  /// By the literal's code.
  std::vector<bool> is_unit_;
  std::deque<Shared> clauses_;
  std::uint64_t dropped_ = 0;
  /// Those of `clauses_`. If two clauses have the same one, the second is just not shared.
  std::unordered_set<std::uint64_t> fingerprints_;
  std::vector<Reader> readers_;
};

}  // namespace clausal::team
