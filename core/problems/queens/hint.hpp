#pragma once

// Steps and mistakes in a player's words, with their pictures.

#include "problems/queens/step.hpp"

namespace clausal::queens {

/// The contract's QueensHint says what each member means.
struct Hint {
  Technique technique;
  std::string title = {};
  std::string look = {};
  std::string sentence = {};
  std::string move = {};
  std::vector<Square> area = {};
  std::vector<Square> related = {};
  std::vector<Square> spots = {};
  std::vector<Square> chain = {};
  std::vector<Square> placed = {};
  std::vector<Square> crossed = {};
  std::vector<Square> cleared = {};
};

Hint hint_for_step(const Layout& layout, const Situation& situation, const Step& step);
/// `pair` has two queens that attack each other, and `wrong` is the one to take off.
Hint hint_for_clash(const Layout& layout, const Board& pair, Square wrong);
/// `blamed` is a minimal set of marks that no solution has. The last is taken off.
Hint hint_for_mistake(const Layout& layout, const Board& blamed);

}  // namespace clausal::queens
