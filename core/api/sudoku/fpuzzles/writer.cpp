#include "api/sudoku/fpuzzles/format.hpp"
#include "api/sudoku/fpuzzles/keys.hpp"

namespace clausal::api::fpuzzles {
namespace {

/// Both count from 0.
std::string name_at(int row, int column) {
  return "R" + std::to_string(row + 1) + "C" + std::to_string(column + 1);
}

Json names_of(const sudoku::CellList& cells, int size) {
  Json names = Json::array();
  for (const int cell : cells) names.push_back(name_at(cell / size, cell % size));
  return names;
}

/// The clue stands one step before the first cell.
void place_clue(Json& object, const sudoku::CellList& cells, int size) {
  const int row = cells[0] / size;
  const int column = cells[0] % size;
  const bool is_corner = cells.size() == 1;
  const int down = is_corner ? 1 - 2 * (row / (size - 1)) : cells[1] / size - row;
  const int right = is_corner ? 2 * (column / (size - 1)) - 1 : cells[1] % size - column;
  object["cell"] = name_at(row - down, column - right);
  if (down == 0 || right == 0) return;
  object["direction"] = std::string{down > 0 ? 'D' : 'U', right > 0 ? 'R' : 'L'};
  object["cells"] = names_of(cells, size);
}

Json object_of(const sudoku::Rule& rule, int size) {
  const sudoku::RuleSpec& spec = rule.spec;
  Json object = Json::object();
  if (spec.value) object["value"] = std::to_string(*spec.value);
  if (rule.kind.clue == sudoku::Clue::Numeral) object["value"] = spec.value == 5 ? "V" : "X";
  for (const int digit : spec.values) object["values"].push_back(digit);
  for (const sudoku::CellList& line : spec.lines) {
    if (rule.kind.shape == sudoku::Shape::Arrow) object["lines"].push_back(names_of(line, size));
    if (rule.kind.shape == sudoku::Shape::TwoAreas) object["cloneCells"] = names_of(line, size);
  }
  switch (rule.kind.shape) {
    case sudoku::Shape::Cell:
      object["cell"] = names_of(spec.cells, size)[0];
      break;
    case sudoku::Shape::Path:
      object["lines"].push_back(names_of(spec.cells, size));
      break;
    case sudoku::Shape::Diagonal:
    case sudoku::Shape::RowOrColumn:
      place_clue(object, spec.cells, size);
      break;
    default:
      object["cells"] = names_of(spec.cells, size);
  }
  return object;
}

/// Returns false for a kind that has no key of its own.
bool write_under_key(Json& root, const sudoku::Rule& rule, int size) {
  for (const Key& key : kNegativeKeys) {
    if (key.kind != rule.kind.name) continue;
    root["negative"].push_back(key.key);
    return true;
  }
  const auto is_it = [&](const Key& known) { return known.kind == rule.kind.name; };
  const Key* key = std::find_if(std::begin(kKeys), std::end(kKeys), is_it);
  if (key == std::end(kKeys)) return false;
  if (rule.kind.shape == sudoku::Shape::WholeGrid) {
    root[key->key] = true;
    return true;
  }
  root[key->key].push_back(object_of(rule, size));
  if (key->colour != nullptr) {
    Json line = Json::object();
    line["lines"] = root[key->key].back()["lines"];
    line["outlineC"] = key->colour;
    line["width"] = 0.3;
    line["isNewConstraint"] = true;
    root["line"].push_back(std::move(line));
  }
  return true;
}

Json grid_of(const sudoku::Rules& rules, const sudoku::Grid& givens) {
  std::map<int, sudoku::DigitSet> allowed;
  for (const sudoku::Rule& rule : rules.list()) {
    if (rule.kind.name != "allowed-digits") continue;
    sudoku::DigitSet digits = 0;
    for (const int digit : rule.spec.values) digits |= sudoku::only(digit);
    if ((allowed.try_emplace(rule.spec.cells[0], digits).first->second &= digits) == 0)
      throw std::invalid_argument("f-puzzles cannot say that a cell allows no digit");
  }
  Json rows = Json::array();
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    Json square = Json::object();
    if (givens[cell] != 0) {
      square["value"] = givens[cell];
      square["given"] = true;
    }
    const int region = rules.regions()[cell];
    if (rules.is_jigsaw()) square["region"] = region < 0 ? Json() : Json(region);
    for (const int digit : sudoku::digits_of(allowed[cell]))
      square["givenPencilMarks"].push_back(digit);
    rows[static_cast<std::size_t>(cell / rules.size())].push_back(std::move(square));
  }
  return rows;
}

}  // namespace

std::string write_puzzle(const sudoku::Rules& rules, const sudoku::Grid& givens,
                         const sudoku::Variant& credits) {
  if (rules.size() > 16) throw std::invalid_argument("f-puzzles has no grids larger than 16x16");
  Json root = Json::object();
  root["size"] = rules.size();
  root["grid"] = grid_of(rules, givens);
  std::string prose =
      rules.is_jigsaw() ? "Each row and column holds every digit." : "Normal sudoku rules apply.";
  for (const sudoku::Rule& rule : std::span(rules.list()).subspan(sudoku::classic_kinds().size())) {
    if (prose.find(rule.kind.sentence) == kNowhere)
      prose.append("\n").append(rule.kind.sentence).append(".");
    if (rule.kind.name == "diagonal") {
      root["diagonal+"] = root["diagonal-"] = true;
    } else if (!write_under_key(root, rule, rules.size()) &&
               !is_among(rule.kind.name, "jigsaw allowed-digits")) {
      throw std::invalid_argument("f-puzzles has no rule " + in_quotes(rule.kind.name));
    }
  }
  if (!credits.title.empty()) root["title"] = credits.title;
  if (!credits.author.empty()) root["author"] = credits.author;
  if (!credits.ruleset.empty()) prose = credits.ruleset;
  for (const std::string& name : credits.ignored) {
    root[kLeftOutKey].push_back(name);
    const std::string note = "\nThis copy lacks a rule of the original: " + name + ".";
    if (prose.find(note) == kNowhere) prose += note;
  }
  root["ruleset"] = prose;
  return to_text(root);
}

}  // namespace clausal::api::fpuzzles
