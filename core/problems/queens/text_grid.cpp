#include "problems/queens/text_grid.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "formats/text.hpp"
#include "problems/queens/regions.hpp"

namespace clausal::queens {
namespace {

constexpr std::string_view kBetweenCells = " \t\n,;|\"'[]";

std::size_t character_length(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() && is_continuation_byte(text[length])) ++length;
  return text.substr(length).starts_with(kAskForEmoji) ? length + kAskForEmoji.size() : length;
}

Cells split_at(std::string_view text, std::string_view separators) {
  Cells pieces;
  for (std::size_t at = text.find_first_not_of(separators); at != kNowhere;
       at = text.find_first_not_of(separators, at)) {
    pieces.push_back(text.substr(at, text.find_first_of(separators, at) - at));
    at += pieces.back().size();
  }
  return pieces;
}

Cells characters_of(const Cells& words) {
  Cells characters;
  for (std::string_view word : words) {
    for (; !word.empty(); word.remove_prefix(characters.back().size()))
      characters.push_back(word.substr(0, character_length(word)));
  }
  return characters;
}

void warn_of_skipping(std::string_view text, std::string_view skipped,
                      std::vector<Warning>& warnings) {
  constexpr std::size_t kMostWarnings = 5;
  if (warnings.size() >= kMostWarnings) return;
  warnings.push_back({Locator(text).of(skipped),
                      in_quotes(skipped) + " is no row of the board, and was skipped",
                      Code::SkippedText});
}

/// Where a list of lists or of strings opens, as JSON and most programming languages write them.
std::size_t find_list(std::string_view text) {
  for (std::size_t at = text.find('['); at != kNowhere; at = text.find('[', at + 1)) {
    const std::size_t next = text.find_first_not_of(" \t\n", at + 1);
    if (next == kNowhere) break;
    if (text[next] == '[') return at;
    // Several lists of strings side by side are rows, which the reading by lines takes.
    if (text[next] == '"' || text[next] == '\'')
      return text.find('[', next) == kNowhere ? at : kNowhere;
  }
  return kNowhere;
}

Cells items_of_list(std::string_view text, std::size_t open, std::vector<Warning>& warnings) {
  std::size_t end = open + 1;
  for (int depth = 1; depth > 0; ++end) {
    if (end == text.size())
      throw InputError(Code::UnclosedBracket, Locator(text).at(open), "this list is never closed");
    if (text[end] == '[') ++depth;
    if (text[end] == ']') --depth;
  }
  for (const std::string_view outside : {text.substr(0, open), text.substr(end)}) {
    if (outside.find_first_not_of(" \t\n,;{}`") != kNowhere)
      warn_of_skipping(text, trimmed(outside), warnings);
  }
  const std::string_view inside = text.substr(open + 1, end - open - 2);
  return split_at(inside, inside.find('[') == kNowhere ? "\"'" : "[]");
}

/// The words of each line or item that has more than separators and ruling.
std::vector<Cells> rows_of_words(std::string_view text, std::vector<Warning>& warnings) {
  const std::size_t list = find_list(text);
  std::vector<Cells> rows;
  for (const std::string_view line :
       list == kNowhere ? split_at(text, "\n") : items_of_list(text, list, warnings)) {
    Cells words = split_at(line, kBetweenCells);
    const auto is_ruling = [](std::string_view word) {
      return word.find_first_not_of("-+=:`") == kNowhere;
    };
    if (!std::all_of(words.begin(), words.end(), is_ruling)) rows.push_back(std::move(words));
  }
  return rows;
}

struct UsualWidth {
  std::size_t cells = 0;
  std::size_t rows = 0;
};

UsualWidth usual_width(const std::vector<Cells>& rows) {
  std::map<std::size_t, std::size_t> rows_by_width;
  for (const Cells& row : rows) ++rows_by_width[row.size()];
  UsualWidth usual;
  for (const auto& [cells, count] : rows_by_width) {
    if (count >= usual.rows) usual = {cells, count};
  }
  return usual;
}

/// Whether the first or the last row is a title or a note. A row with a slip in it must not be, as
/// the rest might then make another board.
bool is_caption(const std::vector<Cells>& rows, const Cells& row, std::size_t width) {
  if (2 * row.size() < width) return true;
  std::set<std::string_view> symbols;
  for (const Cells& other : rows) {
    if (&other != &row && other.size() == width) symbols.insert(other.begin(), other.end());
  }
  std::set<std::string_view> foreign;
  for (const std::string_view cell : row) {
    if (!symbols.contains(cell)) foreign.insert(cell);
  }
  // A row of the board may have a region or two to itself.
  return foreign.size() >= (row.size() == width ? 3U : 2U);
}

void skip_captions(std::string_view text, std::vector<Cells>& rows, std::size_t width,
                   std::vector<Warning>& warnings) {
  constexpr std::size_t kMostCaptions = 100;
  if (width > kMaxRegions || rows.size() > width + kMostCaptions) return;
  while (rows.size() > width) {
    const bool is_last_odd = rows.front().size() == width && rows.back().size() != width;
    const bool is_first = !is_last_odd && is_caption(rows, rows.front(), width);
    if (!is_first && !is_caption(rows, rows.back(), width)) return;
    const auto row = is_first ? rows.begin() : rows.end() - 1;
    const char* start = row->front().data();
    warn_of_skipping(
        text, {start, static_cast<std::size_t>(row->back().data() - start) + row->back().size()},
        warnings);
    rows.erase(row);
  }
}

void require_square(std::string_view text, const std::vector<Cells>& rows, std::size_t width) {
  Locator locator(text);
  if (std::min(width, rows.size()) > kMaxRegions) {
    throw InputError(
        Code::PastLimit, locator.of(rows[kMaxRegions][0]),
        "a board may have at most " + std::to_string(kMaxRegions) + " rows and columns");
  }
  for (const Cells& row : rows) {
    if (row.size() == width) continue;
    throw InputError(Code::BadGridShape, locator.of(row[row.size() > width ? width : 0]),
                     "this row has " + counted(row.size(), "square") + ", where others have " +
                         with_commas(width));
  }
  if (rows.size() == width) return;
  throw InputError(Code::BadGridShape, locator.of(rows[std::min(width, rows.size() - 1)][0]),
                   "the text must have one square board, but has " + counted(rows.size(), "row") +
                       " of " + counted(width, "square"));
}

}  // namespace

bool is_one_character(std::string_view cell) { return character_length(cell) == cell.size(); }

std::vector<Cells> find_grid(std::string_view text, std::vector<Warning>& warnings) {
  std::vector<Cells> rows = rows_of_words(text, warnings);
  if (rows.empty())
    throw InputError(Code::EmptyInput, {},
                     "there is no board; write a row of letters on each line");
  // With too few words for a square, each character is a cell, as in "AAB" and "AAB BCC".
  const UsualWidth words = usual_width(rows);
  if (words.cells == 1 || 2 * words.cells <= words.rows) {
    for (Cells& row : rows) row = characters_of(row);
  }
  const std::size_t width = usual_width(rows).cells;
  skip_captions(text, rows, width, warnings);
  require_square(text, rows, width);
  return rows;
}

}  // namespace clausal::queens
