#include "problems/sudoku/text_rows.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <utility>

#include "formats/text.hpp"
#include "problems/sudoku/line_forms.hpp"
#include "problems/sudoku/pencil_marks.hpp"
#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {
namespace {

using Cells = std::vector<std::string_view>;

bool contains(std::string_view text, std::string_view part) { return text.find(part) != kNowhere; }
bool has_any(std::string_view text, std::string_view set) {
  return text.find_first_of(set) != kNowhere;
}
bool has_digit(std::string_view text) { return std::any_of(text.begin(), text.end(), is_digit); }
bool is_whole_grid(std::size_t cells) {
  return cells == 16 || cells == 36 || cells == 81 || cells == 256 || cells == 625 ||
         cells == kCandidateLineLength;
}

/// Unicode's box-drawing characters, U+2500 to U+257F.
bool is_box_drawing(std::string_view text) {
  return text.starts_with("\xE2\x94") || text.starts_with("\xE2\x95");
}

std::string_view first_character(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() && is_continuation_byte(text[length])) ++length;
  return text.substr(0, length);
}

/// The pieces of `text` between spaces, box lines and the characters of `separators`.
Cells tokens_of(std::string_view text, std::string_view separators) {
  Cells tokens;
  std::size_t start = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view character = first_character(text.substr(at));
    at += character.size();
    if (!is_space(character[0]) && !contains(separators, character) && !is_box_drawing(character))
      continue;
    if (start + character.size() < at)
      tokens.push_back(text.substr(start, at - character.size() - start));
    start = at;
  }
  if (start < text.size()) tokens.push_back(text.substr(start));
  return tokens;
}

Cells characters_of(const Cells& tokens) {
  Cells cells;
  for (std::string_view token : tokens) {
    if (token == "-1") cells.push_back(std::exchange(token, {}));
    for (; !token.empty(); token.remove_prefix(cells.back().size()))
      cells.push_back(first_character(token));
  }
  return cells;
}

std::size_t blanks_in(std::string_view token) {
  return static_cast<std::size_t>(std::count_if(token.begin(), token.end(), [](char c) {
    return c == '0' || !(is_digit(c) || is_letter(c));
  }));
}

/// Long, and nearly all digits and blanks, though it may not have the length of any grid.
bool resembles_puzzle(std::string_view token, std::size_t least_length) {
  if (token.size() < least_length || !has_digit(token)) return false;
  const auto plain = std::count_if(token.begin(), token.end(), [](char c) {
    return is_digit(c) || contains("._*x", {&c, 1});
  });
  return 10 * static_cast<std::size_t>(plain) >= 9 * token.size();
}

Cells words_of_fields(std::string_view line) { return tokens_of(line, ",;:|\"'[]()="); }

/// The fields that are whole grids, as in `puzzle,solution` or `Hard 7: puzzle`, with the puzzle
/// first. One that lacks a few cells counts, or its solution or its number would fill in for it.
Cells grids_in(std::string_view line) {
  Cells grids = words_of_fields(line);
  const bool has_whole =
      std::any_of(grids.begin(), grids.end(), [](auto token) { return token.size() == 81; });
  std::erase_if(grids, [&, is_alone = grids.size() == 1](std::string_view token) {
    // The length of a 4x4 or 6x6 is also that of an ordinary word or identifier.
    if (is_whole_grid(token.size()))
      return token.size() < 81 && std::any_of(token.begin(), token.end(), is_letter);
    return is_alone || token.size() > 100 || !resembles_puzzle(token, has_whole ? 31 : 73);
  });
  const auto rank = [](std::string_view token) {
    const bool is_damaged = !is_whole_grid(token.size());
    return std::pair(is_damaged ? 81 : token.size(), blanks_in(token));
  };
  if (grids.size() > 1) {
    const auto best = std::max_element(grids.begin(), grids.end(),
                                       [&](auto a, auto b) { return rank(a) < rank(b); });
    std::rotate(grids.begin(), best, best + 1);
  }
  return grids;
}

/// A row or a whole grid with a list of digits for each cell. A cell too many or too few, or one
/// bad list, is let through, so that it gets its own message.
std::optional<Cells> pencil_marks_of(std::string_view line) {
  Cells lists = tokens_of(line, "|+!:");
  if ((lists.size() < 7 || lists.size() > 11) && lists.size() != 81) return std::nullopt;
  std::size_t digits = 0;
  std::size_t others = 0;
  for (const std::string_view list : lists) {
    digits += list.size();
    if (list.find_first_not_of("123456789") != kNowhere) ++others;
  }
  const bool are_whole_rows =
      std::all_of(lists.begin(), lists.end(), [](auto list) { return list.size() == 9; });
  if (others > 1 || digits <= 9 || are_whole_rows || has_any(line, "0.")) return std::nullopt;
  return lists;
}

/// The fields of a spreadsheet row or a list, if it is one: each is then a cell.
std::optional<Cells> fields_of(std::string_view line) {
  const std::size_t first = line.find_first_of(has_any(line, ",;") ? ",;" : "\t");
  if (first == kNowhere) return std::nullopt;
  Cells fields;
  bool has_wordy_field = false;
  for (std::size_t start = 0; start <= line.size();) {
    const std::size_t end = std::min(line.find(line[first], start), line.size());
    const Cells tokens = tokens_of(line.substr(start, end - start), "\"'|");
    // One field of several words is a bad cell, to be named. More are boxes, or prose.
    if (tokens.size() > 1 && std::exchange(has_wordy_field, true)) return std::nullopt;
    if (tokens.size() > 1) {
      fields.push_back(trimmed(line.substr(start, end - start)));
    } else if (!tokens.empty() || !contains(line.substr(start, end - start), "|")) {
      fields.push_back(tokens.empty() ? line.substr(start, 0) : tokens[0]);
    }
    start = end + 1;
  }
  if (fields.size() < 4) return std::nullopt;
  for (std::string_view& field : fields) {
    // Data frames write the 5 of a column with blanks as 5.0.
    if (field.size() > 2 && (field.ends_with(".0") || field.ends_with(",0")))
      field.remove_suffix(2);
  }
  const bool has_spare_end =
      !is_size(fields.size()) && !is_whole_grid(fields.size()) && fields.back().empty();
  if (has_spare_end && (is_size(fields.size() - 1) || is_whole_grid(fields.size() - 1)))
    fields.pop_back();
  return fields;
}

Cells cells_of(std::string_view line) {
  if (const Cells grids = grids_in(line); !grids.empty()) return characters_of({grids[0]});
  if (auto fields = fields_of(line)) return *fields;
  if (auto lists = pencil_marks_of(line)) return *lists;
  const Cells tokens = tokens_of(line, "|+!,;:\"'");
  const auto is_short = [](std::string_view token) { return token.size() <= 2; };
  const bool are_numbers =
      tokens.size() >= 12 && std::all_of(tokens.begin(), tokens.end(), is_short);
  return are_numbers ? tokens : characters_of(tokens);
}

/// Whether the cells are those of a grid rather than the letters of a title. A row with a typing
/// slip still counts, so that the slip gets its own message.
bool looks_like_row(const Cells& cells) {
  std::size_t plain = 0;
  std::size_t blanks = 0;
  std::size_t letters = 0;
  std::set<std::string_view> distinct_letters;
  for (const std::string_view cell : cells) {
    if (is_blank_mark(cell) || cell == "x" || cell == "X" || cell == "0") {
      ++blanks;
    } else if (cell.size() == 1 && is_letter(cell[0])) {
      ++letters;
      distinct_letters.insert(cell);
    } else if (is_integer(cell)) {
      ++plain;
    }
  }
  if (cells.size() >= 3 && 4 * (plain + blanks) >= 3 * cells.size()) return true;
  if (cells.size() < 12 || plain + blanks + letters < cells.size() - 1) return false;
  return distinct_letters.size() == letters || 4 * blanks >= cells.size() || cells.size() >= 256;
}

bool has_capitalised_word(std::string_view line) {
  const auto is_lower = [](char c) { return c >= 'a' && c <= 'z' && c != 'x'; };
  for (std::size_t at = 2; at < line.size(); ++at) {
    if (line[at - 2] >= 'A' && line[at - 2] <= 'Z' && is_lower(line[at - 1]) && is_lower(line[at]))
      return true;
  }
  return false;
}

bool is_date(std::string_view line) {
  line = trimmed(line);
  return line.size() == 10 && line[4] == '-' && line[7] == '-' && is_integer(line.substr(0, 4));
}

/// A spreadsheet's error value, such as #REF!, is a cell and not the start of a comment.
std::string_view without_comment(std::string_view line) {
  const std::size_t start = std::min(line.find('#'), line.find("//"));
  if (start == kNowhere) return line;
  const std::string_view field = line.substr(start, line.find_first_of(",;\t", start) - start);
  const bool is_error_value =
      field == "#N/A" || (field.size() < 9 && has_any(field, "!?") && !contains(field, " "));
  return is_error_value ? line : line.substr(0, start);
}

/// The lines without their comments; for nested lists, the innermost lists instead.
Cells pieces_of(std::string_view text) {
  Cells pieces;
  std::size_t open_list = kNowhere;
  for (std::size_t at = 0; at < text.size(); at += rest_of_line(text, at).size() + 1) {
    std::string_view line = rest_of_line(text, at);
    if (link_row(line) && grids_in(without_comment(line)).empty()) {
      pieces.push_back(line);
      continue;
    }
    line = without_comment(line);
    // Only a line that was empty all along parts two grids.
    if (line.empty() && !rest_of_line(text, at).empty()) continue;
    const bool is_list =
        open_list != kNowhere || has_any(line, "[]{}") || trimmed(line).starts_with('(');
    if (!is_list || !grids_in(line).empty()) {
      pieces.push_back(line);
      continue;
    }
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (contains("[{(", line.substr(i, 1))) open_list = at + i + 1;
      if (!contains("]})", line.substr(i, 1)) || open_list == kNowhere) continue;
      const std::string_view list = text.substr(open_list, at + i - open_list);
      open_list = kNowhere;
      // A list of strings such as "53..7...." has a row in each.
      const Cells items = tokens_of(list, ",\"'");
      const auto is_row = [&](std::string_view item) { return item.size() == items.size(); };
      if (is_size(items.size()) && has_any(list, "\"'") &&
          std::all_of(items.begin(), items.end(), is_row)) {
        pieces.insert(pieces.end(), items.begin(), items.end());
      } else {
        pieces.push_back(list);
      }
    }
  }
  return pieces;
}

/// A line drawn between boxes. Where dashes stand for blanks, only its length can tell.
bool is_rule(std::string_view line, std::optional<std::size_t> dashed_row_length) {
  if (has_digit(line) || std::any_of(line.begin(), line.end(), is_letter)) return false;
  if (!has_any(line, "-=")) return tokens_of(line, "|+").empty() && !contains(line, "\t\t\t");
  return contains(line, "+") || dashed_row_length != cells_of(line).size();
}

/// Nothing if the piece is prose.
std::optional<TextRow> row_of(std::string_view piece, Omissions& omissions) {
  // Long lists are made of such lines, which need none of the tests below.
  if (piece.size() == 81 &&
      std::all_of(piece.begin(), piece.end(), [](char c) { return is_digit(c) || c == '.'; })) {
    TextRow row{piece, Cells(81), {}};
    for (std::size_t at = 0; at < 81; ++at) row.cells[at] = {piece.data() + at, 1};
    return row;
  }
  if (auto row = hodoku_row(piece)) return row;
  if (auto row = link_row(piece)) return row;
  const Cells grids = grids_in(piece);
  Cells cells = grids.empty() ? cells_of(piece) : characters_of({grids[0]});
  const bool is_prose =
      is_date(piece) || (has_capitalised_word(piece) && !has_any(piece, ",") && grids.empty());
  // Whatever its characters, a line of 81 is meant as a puzzle.
  const bool fills_line = cells.size() == 81 && !grids.empty() && grids[0] == trimmed(piece);
  if (fills_line || (!is_prose && looks_like_row(cells))) {
    for (std::size_t i = 1; i < grids.size(); ++i) {
      if (grids[i].size() >= grids[0].size() && blanks_in(grids[i]) > 0 && grids[i] != grids[0])
        omissions.grids.push_back(grids[i]);
    }
    return TextRow{piece, std::move(cells), {}};
  }
  for (const std::string_view word : words_of_fields(piece)) {
    if (resembles_puzzle(word, 40))
      return TextRow{piece, characters_of({word}), {}, TextRow::Form::Field};
  }
  return std::nullopt;
}

}  // namespace

bool is_blank_mark(std::string_view cell) {
  constexpr std::array<std::string_view, 14> kMarks = {
      "", ".", "_", "*", "-", "?", "·", "•", "□", "-1", "None", "null", "NaN", "nan"};
  return std::find(kMarks.begin(), kMarks.end(), cell) != kMarks.end();
}

std::vector<TextRow> split_into_rows(std::string_view text, Omissions* omissions) {
  const Cells pieces = pieces_of(text);
  std::optional<std::size_t> dashed_row_length;
  for (const std::string_view piece : pieces) {
    if (!contains(piece, "-") || !has_digit(piece) || dashed_row_length) continue;
    const Cells cells = cells_of(piece);
    if (is_size(cells.size()) && looks_like_row(cells) &&
        std::count(cells.begin(), cells.end(), "-") > 0) {
      dashed_row_length = cells.size();
    }
  }

  std::vector<TextRow> rows;
  Omissions omitted;
  std::string_view title;
  bool follows_gap = false;
  for (const std::string_view piece : pieces) {
    if (is_rule(piece, dashed_row_length)) {
      follows_gap = follows_gap || trimmed(piece).empty();
    } else if (std::optional<TextRow> row = row_of(piece, omitted)) {
      row->title = std::exchange(title, {});
      row->follows_gap = std::exchange(follows_gap, false);
      rows.push_back(std::move(*row));
    } else {
      title = omitted.prose.emplace_back(trimmed(piece));
    }
  }
  if (omissions != nullptr) *omissions = std::move(omitted);
  return rows;
}

}  // namespace clausal::sudoku
