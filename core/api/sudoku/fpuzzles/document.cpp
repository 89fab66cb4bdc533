#include "api/sudoku/fpuzzles/document.hpp"

#include "api/sudoku/fpuzzles/keys.hpp"

namespace clausal::api::fpuzzles {

std::size_t find_key(std::string_view text, std::string_view key, std::size_t offset) {
  const std::string quoted = '"' + std::string(key) + '"';
  for (std::size_t at = text.find(quoted, offset); at != kNowhere; at = text.find(quoted, at + 1)) {
    const std::size_t next = text.find_first_not_of(" \t\r\n", at + quoted.size());
    if (next != kNowhere && text[next] == ':') return at;
  }
  return kNowhere;
}

Document::Document(std::string_view text, Position start, bool is_packed)
    : text_(text), start_(start), is_packed_(is_packed) {
  try {
    root_ = Json::parse(std::string(text));
  } catch (const Json::parse_error& error) {
    const bool is_cut = error.byte > text.size();
    throw InputError(Code::UnexpectedToken, position_at(std::min(error.byte - 1, text.size())),
                     is_cut ? "the f-puzzles JSON is cut short"
                            : "the f-puzzles JSON is malformed here; it must have "
                              "straight quotes and no comma before a closing bracket");
  } catch (const Json::out_of_range&) {
    fail("the f-puzzles JSON has a number that is too large", Code::BadNumber);
  }
  if (!root_.is_object()) fail("the JSON is not one f-puzzles object", Code::OtherFormat);
  for (const Key& known : kKeys) {
    // The parser would keep only the last.
    const std::size_t first = find_key(text, known.key);
    enter(known.key);
    if (first != kNowhere && root_.contains(known.key) &&
        find_key(text, known.key, first + 1) != kNowhere)
      fail("stands twice; join the two lists");
  }
  enter("size");
  const Json& size = field(root_, "size");
  size_ =
      size.is_null() ? static_cast<int>(field(root_, "grid").size()) : number_of(size).value_or(0);
  if (size_ < 3 || size_ > 16) fail("must be from 3 to 16", Code::BadGridShape);
}

void Document::enter(std::string key, std::size_t index) {
  key_ = std::move(key);
  index_ = index;
}

Position Document::position() const {
  const std::size_t at = find_key(text_, key_);
  return position_at(at == kNowhere ? 0 : at);
}

Position Document::position_at(std::size_t offset) const {
  const Position inner = Locator(text_).at(is_packed_ ? 0 : offset);
  return {start_.line + inner.line - 1, inner.column + (inner.line == 1 ? start_.column - 1 : 0)};
}

void Document::fail(const std::string& fault, Code code) const {
  const std::string entry = index_ == 0 ? "" : "entry " + std::to_string(index_) + " of ";
  throw InputError(code, position(), key_.empty() ? fault : entry + in_quotes(key_) + " " + fault);
}

void Document::ignore(const std::string& name, const std::string& what) {
  constexpr std::size_t kMostIgnored = 30;
  std::vector<std::string>& names = variant.ignored;
  if (names.size() == kMostIgnored || std::count(names.begin(), names.end(), name) > 0) return;
  names.push_back(name);
  warnings.push_back(
      {position(), what + "; the answer is for the puzzle without it", Code::UnknownRule});
}

const Json& Document::field(const Json& object, const char* key) {
  static const Json absent;
  const auto found = object.find(key);
  return found == object.end() ? absent : *found;
}

const Json& Document::list(const Json& json) const {
  if (!json.is_array() && !json.is_null()) fail("has something else where a list must stand");
  return json;
}

std::string Document::text_of(const Json& json) {
  if (json.is_string()) return std::string(trimmed(json.get_ref<const std::string&>()));
  if (json.is_structured()) return "a list or an object";
  return json.is_null() ? "" : to_text(json);
}

std::optional<int> Document::number_of(const Json& json) {
  std::string text = text_of(json);
  if (text.ends_with(".0")) text.resize(text.size() - 2);
  if (!is_integer(text) || !is_digit(text[0])) return {};
  return static_cast<int>(std::min<std::uint64_t>(saturated_number(text), 1'000'000));
}

std::pair<int, int> Document::row_and_column(const Json& name) const {
  const std::string text = lower_case(text_of(name));
  const std::size_t middle = text.find('c');
  const auto coordinate = [&](const std::string& digits) {
    if (!is_integer(digits) || digits.size() > 3)
      fail("has " + in_quotes(text_of(name)) + " where a cell such as R1C1 must stand");
    return std::stoi(digits) - 1;
  };
  const int row =
      coordinate(text.starts_with('r') && middle != kNowhere ? text.substr(1, middle - 1) : "");
  return {row, coordinate(text.substr(middle + 1))};
}

bool Document::is_inside(int row, int column) const {
  return row >= 0 && row < size_ && column >= 0 && column < size_;
}

int Document::cell(const Json& name) const {
  const auto [row, column] = row_and_column(name);
  if (!is_inside(row, column))
    fail("has the cell " + text_of(name) + ", which is outside the grid");
  return row * size_ + column;
}

sudoku::CellList Document::cells(const Json& names) const {
  sudoku::CellList found;
  for (const Json& name : list(names)) found.push_back(cell(name));
  return found;
}

}  // namespace clausal::api::fpuzzles
