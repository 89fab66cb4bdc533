#include "problems/queens/hint.hpp"

#include <algorithm>

#include "formats/text.hpp"

namespace clausal::queens {
namespace {

std::string noun_of(const Layout& layout, const Houses& houses) {
  constexpr std::array<const char*, 3> kNouns = {"row", "column", "region"};
  return kNouns[layout.houses()[houses[0]].kind];
}

/// "row 3", or "regions A and C"
std::string named(const Layout& layout, const Houses& houses) {
  std::vector<std::string> labels;
  labels.reserve(houses.size());
  for (const int index : houses) {
    const House& house = layout.houses()[index];
    labels.push_back(house.kind == House::Region ? std::string(1, letter_of(house.number))
                                                 : std::to_string(house.number + 1));
  }
  return noun_of(layout, houses) + (houses.size() == 1 ? " " : "s ") + in_a_list(labels);
}

std::string place_of(Square square) {
  return "row " + std::to_string(square.row + 1) + ", column " + std::to_string(square.column + 1);
}

std::string as_start(std::string text) {
  text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::vector<Square> squares_in(const Layout& layout, const Squares& squares) {
  std::vector<Square> found;
  found.reserve(squares.count());
  for (const int index : layout.list(squares)) found.push_back(layout.square_at(index));
  return found;
}

/// Goes on from "would leave".
std::string too_little_room(const Layout& layout, const Confinement& crowd) {
  const std::string houses = named(layout, crowd.houses);
  if (crowd.cover.empty()) return houses + " no square for its queen";
  return houses + " only " + named(layout, crowd.cover) + " for their " +
         counted(crowd.houses.size(), "queen");
}

void word_confinement(const Layout& layout, const Confinement& reason, Hint& hint) {
  const std::string houses = named(layout, reason.houses);
  const std::string cover = named(layout, reason.cover);
  const std::string noun = noun_of(layout, reason.houses);
  const std::string other = noun_of(layout, reason.cover);
  const std::size_t count = reason.houses.size();
  hint.sentence = "All that is left of " + houses + " lies in " + cover + ". ";
  if (count == 1) {
    hint.title = as_start(noun) + " in one " + other;
    hint.sentence += "So that " + other + " has its queen in " + houses + ", and nowhere else.";
  } else {
    hint.title = counted(count, noun) + " in " + counted(count, other);
    hint.sentence += "Their " + counted(count, "queen") + " fill those " + other +
                     "s, so no other " + noun + " can have its queen there.";
  }
}

void word_chain(const Layout& layout, const Step& step, Hint& hint) {
  const int start = layout.list(step.crossed)[0];
  hint.title = step.links.empty() ? "Too little room" : "Short chain";
  hint.look = "Imagine a queen in " + place_of(hint.crossed[0]) + ".";
  hint.area = hint.chain = hint.crossed;
  Houses named_houses = step.reason.houses;
  std::vector<std::string> forced;
  forced.reserve(step.links.size());
  for (const Link link : step.links) {
    hint.chain.push_back(layout.square_at(link.square));
    named_houses.push_back(link.house);
    forced.push_back(named(layout, {link.house}));
  }
  hint.related = squares_in(layout, layout.squares_of(named_houses).reset(start));
  hint.sentence = "A queen in " + place_of(hint.crossed[0]) + " would ";
  if (forced.size() == 1) hint.sentence += "force the queen of " + forced[0] + ". The two would ";
  if (forced.size() > 1)
    hint.sentence += "force the queens of " + in_a_list(forced) + ", in turn. Together they would ";
  hint.sentence += "leave " + too_little_room(layout, step.reason) + ".";
}

std::string move_of(const Hint& hint) {
  if (!hint.placed.empty()) return "Place a queen in " + place_of(hint.placed[0]) + ".";
  if (hint.crossed.size() == 1) return "Cross out " + place_of(hint.crossed[0]) + ".";
  return "Cross out " + counted(hint.crossed.size(), "square") + ".";
}

void take_off(Square square, const std::string& mark, Hint& hint) {
  hint.cleared = {square};
  hint.move = "Take the " + mark + " off " + place_of(square) + ".";
}

void look_at_rows(const Layout& layout, Hint& hint) {
  Houses rows;
  for (int row = 0; row < layout.size(); ++row) {
    const auto is_in_row = [&](Square square) { return square.row == row; };
    if (std::any_of(hint.spots.begin(), hint.spots.end(), is_in_row)) rows.push_back(row);
  }
  hint.area = squares_in(layout, layout.squares_of(rows));
  hint.look = "Something is wrong in " + named(layout, rows) + ".";
}

}  // namespace

Hint hint_for_step(const Layout& layout, const Situation& situation, const Step& step) {
  const std::string houses = named(layout, step.reason.houses);
  const Squares area = layout.squares_of(step.reason.houses);
  Hint hint{.technique = step.technique,
            .look = "Look at " + houses + ".",
            .area = squares_in(layout, area),
            .related = squares_in(layout, layout.squares_of(step.reason.cover) & ~area),
            .spots = squares_in(layout, area & situation.open & ~step.crossed),
            .placed = squares_in(layout, step.placed),
            .crossed = squares_in(layout, step.crossed)};
  hint.move = move_of(hint);
  switch (step.technique) {
    case Technique::LastSquare:
      hint.title = "Last square";
      hint.sentence = as_start(houses) + " needs a queen, and has only one square left for it.";
      break;
    case Technique::NoRoom:
      hint.title = "No room";
      hint.sentence =
          "A queen " +
          (hint.crossed.size() == 1
               ? "in " + place_of(hint.crossed[0])
               : "on any of the " + std::to_string(hint.crossed.size()) + " marked squares") +
          " would rule out all that is left of " + houses + ", which needs a queen too.";
      break;
    case Technique::Chain:
      word_chain(layout, step, hint);
      break;
    case Technique::Search:
      hint.title = "Search";
      hint.sentence =
          "No short reasoning helps here. A search shows that only one of the squares left in " +
          houses + " leads to a solution.";
      break;
    case Technique::Choice:
      hint.title = "Your choice";
      hint.sentence = "More than one of the squares left in " + houses +
                      " leads to a solution, so you have to choose. The marked one works.";
      break;
    default:
      word_confinement(layout, step.reason, hint);
  }
  return hint;
}

Hint hint_for_clash(const Layout& layout, const Board& pair, Square wrong) {
  Hint hint{.technique = Technique::Clash, .title = "Clash", .spots = pair.queens};
  look_at_rows(layout, hint);
  hint.sentence =
      layout.has_regions() ? "Two queens touch at a corner." : "Two queens share a diagonal.";
  for (const House::Kind kind : {House::Region, House::Column, House::Row}) {
    if (kind == House::Region && !layout.has_regions()) continue;
    const int house = layout.house_of(layout.index_of(pair.queens[0]), kind);
    if (house != layout.house_of(layout.index_of(pair.queens[1]), kind)) continue;
    hint.sentence = as_start(named(layout, {house})) + " has more than one queen.";
    hint.related = squares_in(layout, layout.squares_of({house}));
  }
  take_off(wrong, "queen", hint);
  return hint;
}

Hint hint_for_mistake(const Layout& layout, const Board& blamed) {
  Hint hint{.technique = Technique::Mistake, .title = "Mistake", .spots = blamed.blocked};
  hint.spots.insert(hint.spots.end(), blamed.queens.begin(), blamed.queens.end());
  look_at_rows(layout, hint);
  const std::string place = place_of(hint.spots.back());
  if (hint.spots.size() > 1) {
    hint.sentence =
        "The " + std::to_string(hint.spots.size()) + " circled marks cannot all be right.";
  } else if (blamed.queens.empty()) {
    hint.sentence = "You have crossed out " + place + ", but there is no solution without it.";
  } else {
    hint.sentence = "No solution has a queen in " + place + ".";
  }
  const std::optional<Confinement> crowd = find_crowd(layout, layout.situation_of(blamed));
  if (crowd && crowd->houses.size() <= kMostEasyHouses) {
    hint.sentence += (hint.spots.size() > 1 ? " They leave " : " That leaves ") +
                     too_little_room(layout, *crowd) + ".";
    hint.related = squares_in(layout, layout.squares_of(crowd->houses));
  }
  take_off(hint.spots.back(), blamed.queens.empty() ? "cross" : "queen", hint);
  return hint;
}

}  // namespace clausal::queens
