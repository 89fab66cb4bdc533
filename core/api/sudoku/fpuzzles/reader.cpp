#include "api/sudoku/fpuzzles/format.hpp"
#include "api/sudoku/fpuzzles/keys.hpp"

namespace clausal::api::fpuzzles {
namespace {

using sudoku::CellList;
using sudoku::Clue;
using sudoku::RuleKind;
using sudoku::RuleSpec;
using sudoku::Shape;

bool is_switched_on(const Document& document, const Json& flag) {
  const std::string text = Document::text_of(flag);
  if (!text.empty() && !is_among(text, "true false 1 0")) document.fail("must be true or false");
  return text == "true" || text == "1";
}

void add_rule(Document& document, RuleSpec spec) {
  const std::string fault = fault_of(sudoku::kind_named(spec.kind), spec, document.size());
  if (!fault.empty()) document.fail(fault);
  if (document.variant.rules.size() == sudoku::kMostRules)
    document.fail("is past the limit of 1,000 rules", Code::PastLimit);
  document.variant.rules.push_back(std::move(spec));
}

std::vector<int> digits_listed(const Document& document, const Json& list) {
  std::vector<int> digits;
  for (const Json& item : document.list(list))
    digits.push_back(Document::number_of(item).value_or(0));
  return digits;
}

/// The cells that a clue outside the grid looks at.
CellList cells_from_clue(const Document& document, Shape shape, const Json& object) {
  const std::string direction = Document::text_of(Document::field(object, "direction"));
  if (shape == Shape::Diagonal && direction.empty())
    return document.cells(Document::field(object, "cells"));
  auto [row, column] = document.row_and_column(Document::field(object, "cell"));
  const auto inwards = [&](int at) { return (at < 0 ? 1 : 0) - (at >= document.size() ? 1 : 0); };
  int down = inwards(row);
  int right = inwards(column);
  if (down == 0 && right == 0) document.fail("needs its clue outside the grid");
  if (shape == Shape::Diagonal) {
    if (!is_among(direction, "UL UR DL DR")) document.fail("needs the direction UL, UR, DL or DR");
    down = direction[0] == 'D' ? 1 : -1;
    right = direction[1] == 'R' ? 1 : -1;
  }
  CellList cells;
  while (document.is_inside(row += down, column += right))
    cells.push_back(row * document.size() + column);
  const CellList listed = document.cells(Document::field(object, "cells"));
  if (cells.empty() || (!listed.empty() && !std::is_permutation(cells.begin(), cells.end(),
                                                                listed.begin(), listed.end())))
    document.fail("points at no cells, or at others than it lists");
  return cells;
}

/// Returns false if the object states no rule.
bool read_clue(Document& document, const Key& key, const Json& object, RuleSpec& spec) {
  const RuleKind& kind = sudoku::kind_named(key.kind);
  if (kind.clue == Clue::Digits) {
    spec.values = digits_listed(document, Document::field(object, "values"));
    return !spec.values.empty();
  }
  const Json& value = Document::field(object, "value");
  const std::string text = Document::text_of(value);
  if (text.empty()) return kind.clue == Clue::None || kind.clue == Clue::OptionalNumber;
  if (kind.clue == Clue::Number || kind.clue == Clue::OptionalNumber)
    spec.value = Document::number_of(value);
  if (kind.clue == Clue::Numeral && is_among(text, "X x V v"))
    spec.value = lower_case(text) == "x" ? 10 : 5;
  const bool is_cage = kind.shape == Shape::Area;
  if (!spec.value) {
    document.ignore(
        std::string(key.key) + " " + in_quotes(text),
        "the value " + in_quotes(text) + " of " + in_quotes(key.key) + " has no known meaning");
    return is_cage;
  }
  if (is_cage && spec.value == 0) spec.value.reset();
  return true;
}

void read_object(Document& document, const Key& key, const Json& object) {
  const Shape shape = sudoku::kind_named(key.kind).shape;
  RuleSpec spec{std::string(key.kind)};
  if (!object.is_object()) document.fail("must be an object");
  if (!read_clue(document, key, object, spec)) return;
  if (shape == Shape::Path || shape == Shape::Arrow) {
    if (!object.contains("lines")) document.fail("needs \"lines\"");
    for (const Json& line : document.list(Document::field(object, "lines")))
      spec.lines.push_back(document.cells(line));
    // The editor leaves these behind after a click, and they say nothing.
    std::erase_if(spec.lines, [](const CellList& line) { return line.size() < 2; });
  }
  if (shape == Shape::Path) {
    for (const CellList& line : spec.lines) add_rule(document, {spec.kind, line, {}, spec.value});
    return;
  }
  if (shape == Shape::Arrow && spec.lines.empty())
    return document.ignore("arrow without a line", "a bulb without an arrow may stand for a rule");
  if (shape == Shape::TwoAreas)
    spec.lines = {document.cells(Document::field(object, "cloneCells"))};
  if (shape == Shape::Cell) {
    spec.cells = {document.cell(Document::field(object, "cell"))};
  } else if (shape == Shape::Diagonal || shape == Shape::RowOrColumn) {
    spec.cells = cells_from_clue(document, shape, object);
  } else {
    spec.cells = document.cells(Document::field(object, "cells"));
  }
  if (spec.cells.empty()) document.fail("needs \"cells\"");
  // The editor writes a pair of clones twice, once from each side.
  const std::vector<RuleSpec>& rules = document.variant.rules;
  if (shape != Shape::TwoAreas ||
      std::count(rules.begin(), rules.end(), RuleSpec{spec.kind, spec.lines[0], {spec.cells}}) == 0)
    add_rule(document, std::move(spec));
}

void read_rules(Document& document) {
  for (const Key& key : kKeys) {
    const Json& entries = Document::field(document.root(), key.key);
    document.enter(key.key);
    if (sudoku::kind_named(key.kind).shape == Shape::WholeGrid) {
      if (is_switched_on(document, entries)) add_rule(document, {std::string(key.kind)});
      continue;
    }
    std::size_t index = 0;
    for (const Json& object : document.list(entries)) {
      document.enter(key.key, ++index);
      read_object(document, key, object);
    }
  }
  document.enter("negative");
  for (const Json& entry : document.list(Document::field(document.root(), "negative"))) {
    const std::string name = Document::text_of(entry);
    const Key* key = std::find_if(std::begin(kNegativeKeys), std::end(kNegativeKeys),
                                  [&](const Key& known) { return known.key == name; });
    if (key == std::end(kNegativeKeys)) {
      document.ignore("negative " + in_quotes(name),
                      "the negative rule " + in_quotes(name) + " is not known");
    } else {
      add_rule(document, {std::string(key->kind)});
    }
  }
}

/// Returns the givens.
sudoku::Grid read_grid(Document& document) {
  const int size = document.size();
  const Json& rows = Document::field(document.root(), "grid");
  const std::string needs = "needs " + std::to_string(size);
  document.enter("grid");
  if (!rows.is_array() || std::ssize(rows) != size)
    document.fail(needs + " rows", Code::BadGridShape);
  sudoku::Grid givens;
  sudoku::Grid entries;
  std::vector<int> regions = sudoku::default_regions(size);
  for (const Json& row : rows) {
    document.enter("grid", givens.size() / size + 1);
    if (!row.is_array() || std::ssize(row) != size)
      document.fail(needs + " cells", Code::BadGridShape);
    for (const Json& square : row) {
      const auto cell = static_cast<int>(givens.size());
      const std::string where = "in column " + std::to_string(cell % size + 1);
      const Json& value = Document::field(square, "value");
      const int digit =
          Document::text_of(value).empty() ? 0 : Document::number_of(value).value_or(-1);
      if (!square.is_object() || digit < 0 || digit > size) {
        document.fail(
            "needs " + where + " an object whose value is from 1 to " + std::to_string(size),
            Code::BadCell);
      }
      const bool is_given = is_switched_on(document, Document::field(square, "given"));
      givens.push_back(is_given ? digit : 0);
      entries.push_back(is_given ? 0 : digit);
      const Json& region = Document::field(square, "region");
      if (square.contains("region")) regions[cell] = Document::number_of(region).value_or(-1);
      if (!region.is_null() && (regions[cell] < 0 || regions[cell] > size * size))
        document.fail("has " + where + " a region that is no small number", Code::BadCell);
      const std::vector<int> allowed =
          digits_listed(document, Document::field(square, "givenPencilMarks"));
      if (!allowed.empty())
        add_rule(document, {.kind = "allowed-digits", .cells = {cell}, .values = allowed});
    }
  }
  if (regions != sudoku::default_regions(size))
    add_rule(document, {.kind = "jigsaw", .values = regions});
  if (entries != sudoku::Grid(entries.size())) document.variant.entries = std::move(entries);
  return givens;
}

}  // namespace

sudoku::Puzzle read_puzzle(Document& document) {
  const auto text_at = [&](const char* key) {
    return Document::text_of(Document::field(document.root(), key));
  };
  document.variant.title = text_at("title");
  document.variant.author = text_at("author");
  document.variant.ruleset = text_at(document.root().contains("ruleset") ? "ruleset" : "rules");
  sudoku::Puzzle puzzle{document.size(), read_grid(document),
                        std::string_view("123456789ABCDEFG").substr(0, document.size())};
  read_rules(document);
  look_for_other_rules(document);
  puzzle.form = sudoku::Puzzle::Form::Fpuzzles;
  puzzle.variant = std::make_shared<sudoku::Variant>(document.variant);
  return puzzle;
}

}  // namespace clausal::api::fpuzzles
