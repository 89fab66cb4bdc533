// A setter can state a rule under a key of an extension, as a drawing, or in prose alone. None of
// these can be solved, but each can be noticed.

#include <set>

#include "api/sudoku/fpuzzles/format.hpp"
#include "api/sudoku/fpuzzles/keys.hpp"

namespace clausal::api::fpuzzles {
namespace {

constexpr std::string_view kDrawingKeys = "line rectangle circle text cage";

bool says_something(const Json& json) {
  return json.is_structured() ? !json.empty() : json.is_boolean() && json.get<bool>();
}

void note_unknown_keys(Document& document) {
  constexpr std::string_view kPlainKeys =
      "size grid solution leftOut negative disabledlogic truecandidatesoptions highlightConflicts";
  constexpr std::string_view kCellKeys =
      "value given region givenPencilMarks centerPencilMarks cornerPencilMarks c cArray parity "
      "highlight candidates";
  const auto note = [&](const std::string& key) {
    const std::string quoted = in_quotes(key);
    document.enter(key);
    document.ignore(std::all_of(key.begin(), key.end(), is_letter) ? key : quoted,
                    "the rule " + quoted + " is not known");
  };
  for (auto entry = document.root().begin(); entry != document.root().end(); ++entry) {
    const auto is_it = [&](const Key& known) { return known.key == entry.key(); };
    if (says_something(*entry) && !is_among(entry.key(), kPlainKeys) &&
        !is_among(entry.key(), kDrawingKeys) &&
        std::none_of(std::begin(kKeys), std::end(kKeys), is_it))
      note(entry.key());
  }
  for (const Json& row : Document::field(document.root(), "grid")) {
    for (const Json& square : row) {
      for (auto entry = square.begin(); entry != square.end(); ++entry) {
        if (says_something(*entry) && !is_among(entry.key(), kCellKeys)) note(entry.key());
      }
    }
  }
}

/// Setters often draw a rule again, and sometimes in several strokes.
bool repeats_rule(const Document& document, const std::string& key, const Json& names,
                  const std::string& label) {
  sudoku::RuleSpec drawn;
  for (const Json& name : document.list(names)) {
    const auto [row, column] = document.row_and_column(name);
    if (!document.is_inside(row, column)) return false;
    drawn.cells.push_back(row * document.size() + column);
  }
  const sudoku::CellList cells = cells_in(drawn);
  const std::vector<sudoku::RuleSpec>& rules = document.variant.rules;
  return std::any_of(rules.begin(), rules.end(), [&](const sudoku::RuleSpec& rule) {
    const sudoku::CellList own = cells_in(rule);
    if (!label.empty())
      return rule.kind == "thermometer" && is_among(label, "< > ^ v") && own == cells;
    if (key == "line") {
      const auto needs_drawing = [&](const Key& known) {
        return known.kind == rule.kind && known.colour != nullptr;
      };
      return std::any_of(std::begin(kKeys), std::end(kKeys), needs_drawing) &&
             std::includes(own.begin(), own.end(), cells.begin(), cells.end());
    }
    return sudoku::cells_in({"", rule.cells}) == cells ||
           sudoku::cells_in({"", {}, rule.lines}) == cells;
  });
}

/// SudokuPad reads a cage that says "title: …" as a note about the puzzle.
bool takes_note(sudoku::Variant& variant, const std::string& label) {
  const std::size_t colon = label.find(':');
  const std::string name = lower_case(label.substr(0, colon));
  if (colon == kNowhere || !is_among(name, "title author rules solution msgcorrect msgincorrect"))
    return false;
  const std::string text(trimmed(std::string_view(label).substr(colon + 1)));
  if (name == "title") variant.title = text;
  if (name == "author") variant.author = text;
  if (name == "rules") variant.ruleset += (variant.ruleset.empty() ? "" : "\n") + text;
  return true;
}

void note_drawing(Document& document, const std::string& key, const Json& drawing,
                  bool has_unknown_keys) {
  const std::string label = Document::text_of(Document::field(drawing, "value"));
  const std::string source = Document::text_of(Document::field(drawing, "fromConstraint"));
  if ((key == "cage" && takes_note(document.variant, label)) ||
      (!source.empty() && has_unknown_keys))
    return;
  const auto is_known = [&](const Json& cells) {
    return repeats_rule(document, key, cells, label);
  };
  const Json& lines = document.list(Document::field(drawing, "lines"));
  if (key == "line" ? std::all_of(lines.begin(), lines.end(), is_known)
                    : is_known(Document::field(drawing, "cells")))
    return;
  const std::string hint = source.empty() ? label : source;
  document.ignore("drawn " + key, "a drawn " + key +
                                      (hint.empty() ? "" : " (" + in_quotes(hint) + ")") +
                                      " may stand for a rule that is given only in words");
}

/// Colours are mostly a player's, so they count only if the prose speaks of them.
void note_colours(Document& document) {
  const std::string prose = lower_case(document.variant.ruleset);
  bool is_spoken_of = false;
  for (std::string_view words = "shaded colo grey gray green blue yellow orange purple pink";
       !words.empty();)
    is_spoken_of |= prose.find(take_word(words)) != kNowhere;
  std::set<int> in_rules;
  for (const sudoku::RuleSpec& rule : document.variant.rules) {
    for (const int cell : cells_in(rule)) in_rules.insert(cell);
  }
  int cell = 0;
  document.enter("c");
  for (const Json& row : Document::field(document.root(), "grid")) {
    for (const Json& square : row) {
      const std::string colour = lower_case(Document::text_of(Document::field(square, "c")));
      if (!in_rules.contains(cell++) && is_spoken_of && !colour.empty() &&
          !is_among(colour, "0 #ffffff"))
        document.ignore("coloured cells",
                        "the colouring of cells may stand for a rule that is given only in words");
    }
  }
}

}  // namespace

void look_for_other_rules(Document& document) {
  note_unknown_keys(document);
  document.enter(kLeftOutKey);
  for (const Json& entry : document.list(Document::field(document.root(), kLeftOutKey))) {
    const std::string name = Document::text_of(entry);
    const auto is_plain = [](char c) { return c >= ' ' && c <= '~'; };
    document.ignore(std::all_of(name.begin(), name.end(), is_plain) ? name : in_quotes(name),
                    "this copy lacks the rule " + in_quotes(name) + " of its original");
  }
  const bool has_unknown_keys = !document.variant.ignored.empty();
  for (std::string_view keys = kDrawingKeys; !keys.empty();) {
    const std::string key(take_word(keys));
    document.enter(key);
    for (const Json& drawing : document.list(Document::field(document.root(), key.c_str())))
      note_drawing(document, key, drawing, has_unknown_keys);
  }
  // Otherwise the prose most likely speaks of what has been named already.
  if (!has_unknown_keys) look_for_rules_in_prose(document);
  if (document.variant.ignored.empty()) note_colours(document);
}

}  // namespace clausal::api::fpuzzles
