#include "problems/queens/step.hpp"

namespace clausal::queens {
namespace {

constexpr std::size_t kMostEasyLinks = 2;
/// Of the links of a chain and the houses at its end together.
constexpr std::size_t kMostEffort = 7;

Step confinement_step(const Layout& layout, const Situation& situation, const Confinement& found) {
  const bool is_single = found.houses.size() == 1;
  Technique technique = Technique::LinesInLines;
  if (layout.houses()[found.houses[0]].kind == House::Region)
    technique = is_single ? Technique::RegionInLine : Technique::RegionsInLines;
  if (layout.houses()[found.cover[0]].kind == House::Region)
    technique = is_single ? Technique::LineInRegion : Technique::LinesInRegions;
  return {.technique = technique,
          .reason = found,
          .crossed = situation.open & ruled_out_by(layout, found)};
}

std::optional<Step> find_no_room(const Layout& layout, const Situation& situation) {
  std::optional<Step> best;
  std::size_t fewest = 0;
  // Backwards, so that a region comes before a line.
  for (auto house = situation.waiting.rbegin(); house != situation.waiting.rend(); ++house) {
    const std::vector<int> left = layout.list(layout.left_in(*house, situation));
    if (best && left.size() >= fewest) continue;
    Squares attackers = situation.open;
    for (const int square : left) attackers &= layout.attacked_by(square);
    if (attackers.none()) continue;
    best = Step{.technique = Technique::NoRoom, .reason = {{*house}, {}}, .crossed = attackers};
    fewest = left.size();
  }
  return best;
}

/// Whether each link is forced in its turn, and the houses of `end` are then confined to its cover.
bool is_sound_chain(const Layout& layout, Situation situation, const std::vector<Link>& links,
                    const Confinement& end) {
  for (const Link link : links) {
    if (layout.left_in(link.house, situation).count() != 1) return false;
    layout.place(link.square, situation);
  }
  return (situation.open & layout.squares_of(end.houses) & ~layout.squares_of(end.cover)).none();
}

/// Takes out the links that the end does not need.
void shorten_chain(const Layout& layout, const Situation& supposed, Step& step) {
  for (std::size_t index = step.links.size(); index-- > 0;) {
    std::vector<Link> fewer = step.links;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(index));
    if (is_sound_chain(layout, supposed, fewer, step.reason)) step.links = std::move(fewer);
  }
}

enum class ChainEnd { EmptyHouse, AnyCrowd };

std::optional<Step> chain_from(const Layout& layout, Situation supposed, int square,
                               ChainEnd wanted) {
  layout.place(square, supposed);
  Step step{.technique = Technique::Chain, .reason = {}, .crossed = Squares().set(square)};
  for (Situation now = supposed; !now.waiting.empty();) {
    const int house = layout.tightest(now);
    const Squares left = layout.left_in(house, now);
    std::optional<Confinement> end;
    if (left.none()) end = Confinement{{house}, {}};
    if (!end && wanted == ChainEnd::AnyCrowd) end = find_crowd(layout, now);
    if (end) {
      step.reason = std::move(*end);
      shorten_chain(layout, supposed, step);
      return step;
    }
    if (left.count() > 1) break;
    step.links.push_back({layout.list(left)[0], house});
    layout.place(step.links.back().square, now);
  }
  return std::nullopt;
}

std::size_t effort_of(const Step& chain) { return chain.links.size() + chain.reason.houses.size(); }

std::optional<Step> find_chain(const Layout& layout, const Situation& situation) {
  std::optional<Step> best;
  for (const ChainEnd wanted : {ChainEnd::EmptyHouse, ChainEnd::AnyCrowd}) {
    for (const int square : layout.list(situation.open)) {
      std::optional<Step> chain = chain_from(layout, situation, square, wanted);
      if (!chain || effort_of(*chain) > kMostEffort) continue;
      if (!best || effort_of(*chain) < effort_of(*best)) best = std::move(chain);
    }
    if (best && best->links.size() <= kMostEasyLinks) break;
  }
  return best;
}

}  // namespace

std::optional<Step> find_step(const Layout& layout, const Situation& situation) {
  const int house = layout.tightest(situation);
  const Squares left = layout.left_in(house, situation);
  if (left.count() == 1)
    return Step{.technique = Technique::LastSquare, .reason = {{house}, {}}, .placed = left};

  const std::optional<Confinement> confined = find_confinement(layout, situation);
  if (!confined || confined->houses.size() > kMostEasyHouses) {
    if (std::optional<Step> step = find_no_room(layout, situation)) return step;
  }
  return confined ? confinement_step(layout, situation, *confined) : find_chain(layout, situation);
}

void take_step(const Layout& layout, const Step& step, Situation& situation) {
  situation.open &= ~step.crossed;
  for (const int square : layout.list(step.placed)) layout.place(square, situation);
}

}  // namespace clausal::queens
