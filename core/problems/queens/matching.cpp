#include "problems/queens/matching.hpp"

#include <algorithm>

namespace clausal::queens {
namespace {

using Kinds = std::pair<House::Kind, House::Kind>;

/// Those that are easiest to see come first.
std::vector<Kinds> pairs_of_kinds(const Layout& layout) {
  if (!layout.has_regions()) return {{House::Row, House::Column}, {House::Column, House::Row}};
  return {{House::Region, House::Row}, {House::Region, House::Column},
          {House::Row, House::Region}, {House::Column, House::Region},
          {House::Row, House::Column}, {House::Column, House::Row}};
}

/// Pairs as many waiting houses of one kind as it can with houses of another that they meet.
class Matching {
 public:
  Matching(const Layout& layout, const Situation& situation, Kinds kinds)
      : met_(layout.houses().size()), partner_(met_.size(), kNobody) {
    for (const int square : layout.list(situation.open)) {
      Houses& met = met_[layout.house_of(square, kinds.first)];
      const int other = layout.house_of(square, kinds.second);
      if (std::find(met.begin(), met.end(), other) == met.end()) met.push_back(other);
    }
    for (const int house : situation.waiting) {
      if (layout.houses()[house].kind != kinds.first) continue;
      Seen seen;
      (find_partner(house, seen) ? paired_ : unpaired_).push_back(house);
    }
  }

  const Houses& paired() const { return paired_; }
  const Houses& unpaired() const { return unpaired_; }

  /// Whether every house that is met has a partner.
  bool is_complete() const {
    for (const Houses& met : met_) {
      for (const int other : met) {
        if (partner_[other] == kNobody) return false;
      }
    }
    return true;
  }

  /// `house`, the partners of the houses that it meets, and so on. All of those must have one.
  Confinement closure_of(int house) const {
    Confinement closure{{house}, {}};
    Seen seen;
    for (std::size_t next = 0; next < closure.houses.size(); ++next) {
      for (const int other : met_[closure.houses[next]]) {
        if (seen[other]) continue;
        seen.set(other);
        closure.cover.push_back(other);
        if (partner_[other] != house) closure.houses.push_back(partner_[other]);
      }
    }
    std::sort(closure.houses.begin(), closure.houses.end());
    std::sort(closure.cover.begin(), closure.cover.end());
    return closure;
  }

 private:
  static constexpr int kNobody = -1;
  using Seen = std::bitset<std::size_t{3} * kMaxRegions>;

  bool find_partner(int house, Seen& seen) {
    for (const int other : met_[house]) {
      if (seen[other]) continue;
      seen.set(other);
      if (partner_[other] != kNobody && !find_partner(partner_[other], seen)) continue;
      partner_[other] = house;
      return true;
    }
    return false;
  }

  std::vector<Houses> met_;
  /// Of the houses of the second kind.
  Houses partner_;
  Houses paired_;
  Houses unpaired_;
};

void keep_smaller(std::optional<Confinement>& best, Confinement other) {
  if (!best || other.houses.size() < best->houses.size()) best = std::move(other);
}

}  // namespace

Squares ruled_out_by(const Layout& layout, const Confinement& confinement) {
  return layout.squares_of(confinement.cover) & ~layout.squares_of(confinement.houses);
}

std::optional<Confinement> find_crowd(const Layout& layout, const Situation& situation) {
  std::optional<Confinement> best;
  for (const Kinds& kinds : pairs_of_kinds(layout)) {
    const Matching matching(layout, situation, kinds);
    for (const int house : matching.unpaired()) keep_smaller(best, matching.closure_of(house));
  }
  return best;
}

Squares counted_out(const Layout& layout) {
  const Situation empty = layout.situation_of({});
  Squares out;
  for (const Kinds& kinds : pairs_of_kinds(layout)) {
    const Matching matching(layout, empty, kinds);
    if (!matching.unpaired().empty()) return empty.open;
    // With too many houses of the other kind, the reverse pair will rule out everything.
    if (!matching.is_complete()) continue;
    for (const int house : matching.paired())
      out |= ruled_out_by(layout, matching.closure_of(house));
  }
  return out;
}

std::optional<Confinement> find_confinement(const Layout& layout, const Situation& situation) {
  std::optional<Confinement> best;
  for (const Kinds& kinds : pairs_of_kinds(layout)) {
    const Matching matching(layout, situation, kinds);
    for (const int house : matching.paired()) {
      Confinement closure = matching.closure_of(house);
      if ((ruled_out_by(layout, closure) & situation.open).any())
        keep_smaller(best, std::move(closure));
    }
  }
  return best;
}

}  // namespace clausal::queens
