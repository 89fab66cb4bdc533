#pragma once

#include <string_view>

namespace clausal::api::fpuzzles {

/// What f-puzzles calls a kind of rule. The kind's shape says what stands under the key.
struct Key {
  std::string_view kind;
  const char* key;
  /// Only with a rule that f-puzzles has no drawing of: the colour of the line that stands for it.
  const char* colour = nullptr;
};

inline constexpr Key kKeys[] = {
    {"rising-diagonal", "diagonal+"},
    {"falling-diagonal", "diagonal-"},
    {"anti-knight", "antiknight"},
    {"anti-king", "antiking"},
    {"disjoint-groups", "disjointgroups"},
    {"non-consecutive", "nonconsecutive"},
    {"cage", "killercage"},
    {"extra-region", "extraregion"},
    {"odd", "odd"},
    {"even", "even"},
    {"minimum", "minimum"},
    {"maximum", "maximum"},
    {"difference", "difference"},
    {"ratio", "ratio"},
    {"xv", "xv"},
    {"quadruple", "quadruple"},
    {"clone", "clone"},
    {"arrow", "arrow"},
    {"little-killer", "littlekillersum"},
    {"sandwich", "sandwichsum"},
    {"thermometer", "thermometer"},
    {"palindrome", "palindrome"},
    {"between", "betweenline"},
    {"renban", "renban", "#C060C0"},
    {"whispers", "whispers", "#60C060"},
    {"region-sum", "regionsumline", "#2ECBFF"},
};

/// Our own key, for the names of rules that an exported copy lacks.
inline constexpr const char* kLeftOutKey = "leftOut";

/// The entries of the list `negative`.
inline constexpr Key kNegativeKeys[] = {{"all-ratios-given", "ratio"}, {"all-xv-given", "xv"}};

}  // namespace clausal::api::fpuzzles
