// The second step of the sudoku reader: it groups rows into grids and reads their digits.

#include "problems/sudoku/reader.hpp"

#include <algorithm>
#include <cmath>

#include "formats/text.hpp"
#include "problems/sudoku/line_forms.hpp"
#include "problems/sudoku/row_groups.hpp"

namespace clausal::sudoku {
namespace {

using Cells = std::vector<std::string_view>;

constexpr std::string_view kFromOne = "123456789ABCDEFGHIJKLMNOP";
constexpr std::string_view kFromZero = "0123456789ABCDEFGHIJKLMNO";
constexpr std::string_view kLetters = "ABCDEFGHIJKLMNOPQRSTUVWXY";

char upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }

bool is_empty_row(const TextRow& row) {
  return std::all_of(row.cells.begin(), row.cells.end(), [](auto cell) { return cell.empty(); });
}

/// Spreadsheets add empty rows between and after the data, and editors trim the tabs of empty cells
/// at the ends of lines.
void repair_spreadsheet(std::vector<TextRow>& rows) {
  const auto is_tabbed = [](const TextRow& row) {
    return row.source.find('\t') != std::string_view::npos && !row.source.ends_with('\t');
  };
  const auto has_empty_cell = [](const TextRow& row) {
    return !is_empty_row(row) && std::count(row.cells.begin(), row.cells.end(), "") > 0;
  };
  const bool blanks_are_empty = std::any_of(rows.begin(), rows.end(), has_empty_cell);
  if (blanks_are_empty && is_size(rows.size()) &&
      std::all_of(rows.begin(), rows.end(), is_tabbed)) {
    for (TextRow& row : rows) {
      row.cells.resize(std::max(row.cells.size(), rows.size()),
                       row.source.substr(row.source.size()));
    }
  }

  const auto empty =
      static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), is_empty_row));
  const std::size_t width = commonest_width(rows);
  if (empty == 0 || empty == rows.size() || (blanks_are_empty && rows.size() % width == 0)) return;
  // With blanks left empty, an empty row may be a row of the grid: drop all of them or none.
  if (!blanks_are_empty || (rows.size() - empty) % width == 0) std::erase_if(rows, is_empty_row);
}

/// Large grids are written 1-9 then A, or 0-9 then A, or with letters alone.
std::string_view symbols_of(const Cells& cells, std::size_t size) {
  const auto count = [&](auto matches) {
    return static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), [&](auto cell) {
      return cell.size() == 1 && matches(upper(cell[0]));
    }));
  };
  if (size <= 9 || count(is_letter) == count([](char c) { return c == 'X'; }))
    return kFromOne.substr(0, size);
  if (count([](char c) { return c >= '1' && c <= '9'; }) == 0) return kLetters.substr(0, size);
  const std::size_t zeros = count([](char c) { return c == '0'; });
  const bool has_last = count([&](char c) { return c == kFromOne[size - 1]; }) > 0;
  const bool has_blanks = std::any_of(cells.begin(), cells.end(), is_blank_mark);
  const bool zero_is_digit = zeros > 0 && !has_last && (has_blanks || zeros == size);
  return (zero_is_digit ? kFromZero : kFromOne).substr(0, size);
}

std::size_t size_of_grid(Rows rest) {
  const std::size_t width = commonest_width(rest.first(std::min<std::size_t>(4, rest.size())));
  if (is_size(width)) return width;
  if (is_size(rest.size())) return rest.size();
  throw RowFault(
      Code::BadGridShape, rest[0].source,
      "row 1 has " + counted(rest[0].cells.size(), "cell") + "; a sudoku has " + kSizesInWords);
}

void require_shape(Rows rest, std::size_t size, bool is_set_off) {
  const std::string needs = "; a " + std::to_string(size) + "x" + std::to_string(size) +
                            " grid has " + std::to_string(size);
  const auto fail = [](std::string_view where, const std::string& message) {
    throw RowFault(Code::BadGridShape, where, message);
  };
  const bool runs_on =
      rest.size() > size && rest[size].title.empty() && width_of(rest[size]) == size;
  // An empty line parts the bands of a grid only if that is itself set off from its neighbours.
  const bool may_have_gaps = is_set_off && (!runs_on || rest[size].follows_gap);
  for (std::size_t row = 0; row < size; ++row) {
    const std::string name = "row " + std::to_string(row + 1);
    if (row == rest.size() || (row > 0 && rest[row].follows_gap && !may_have_gaps))
      fail(rest[row - 1].source, "the grid ends after " + counted(row, "row") + needs);
    const TextRow& next = rest[row];
    if (row > 0 && !next.title.empty())
      fail(next.title, "expected " + name + " but found " + in_quotes(next.title));
    if (width_of(next) == 0) {
      fail(next.source, name + " has " + counted(next.cells.size(), "character") +
                            "; a row of a candidate grid has 81");
    }
    if (width_of(next) != size)
      fail(next.source, (name + " has ").append(counted(width_of(next), "cell")).append(needs));
  }
  if (runs_on && rest.size() - size < size / 2)
    fail(rest[size].source, "the grid has " + counted(rest.size(), "row") + needs);
}

Puzzle puzzle_of_marks(Marks marks) {
  Puzzle puzzle{9, singles_of(marks), kFromOne.substr(0, 9)};
  puzzle.marks = std::move(marks);
  puzzle.form = Puzzle::Form::Candidates;
  return puzzle;
}

Puzzle puzzle_of(Rows rows, std::size_t size) {
  if (size == 9 && has_marks(rows)) return puzzle_of_marks(marks_of(rows));
  Cells cells;
  for (const TextRow& row : rows) cells.insert(cells.end(), row.cells.begin(), row.cells.end());
  Puzzle puzzle{static_cast<int>(size), {}, symbols_of(cells, size)};
  puzzle.givens.reserve(cells.size());
  for (const std::string_view cell : cells) {
    if (cell.size() == 1 && cell[0] == '.') {
      puzzle.givens.push_back(0);
      continue;
    }
    const std::size_t symbol =
        cell.size() == 1 ? puzzle.symbols.find(upper(cell[0])) : std::string_view::npos;
    const bool is_number = is_integer(cell) && is_digit(cell[0]) && saturated_number(cell) <= size;
    if (symbol != std::string_view::npos) {
      puzzle.givens.push_back(static_cast<int>(symbol) + 1);
    } else if (is_number) {
      puzzle.givens.push_back(static_cast<int>(saturated_number(cell)));
    } else if (is_blank_mark(cell) || cell == "x" || cell == "X") {
      puzzle.givens.push_back(0);
    } else {
      throw RowFault(
          Code::BadCell, cell,
          "row " + std::to_string(puzzle.givens.size() / size + 1) + " has " + in_quotes(cell) +
              ", which is neither a blank nor a digit from " + puzzle.symbols.front() + " to " +
              (is_integer(cell) ? std::to_string(size) : std::string(1, puzzle.symbols.back())));
    }
  }
  return puzzle;
}

/// `rows` are as many as rows_of_line_puzzle() says.
Puzzle line_puzzle_of(Rows rows) {
  if (rows.size() == kKeypadRows) return puzzle_of_marks(marks_of_keypads(rows));
  const TextRow& row = rows[0];
  const std::size_t cells = rows.size() > 1 ? 81 : row.cells.size();
  if (cells == kCandidateLineLength) return puzzle_of_marks(marks_of(rows));
  const auto size = static_cast<std::size_t>(std::lround(std::sqrt(static_cast<double>(cells))));
  if (size * size != cells || !is_size(size) || (row.form == TextRow::Form::Hodoku && size != 9)) {
    throw RowFault(Code::BadGridShape, row.source,
                   "this line has " + counted(cells, "cell") +
                       (cells > 680 ? "; a candidate grid on one line has 729"
                                    : "; a 9x9 puzzle on one line has 81"));
  }
  Puzzle puzzle = puzzle_of(rows, size);
  if (rows.size() > 1) puzzle.form = Puzzle::Form::Wrapped;
  if (row.form == TextRow::Form::Link) puzzle.form = Puzzle::Form::Link;
  if (row.form == TextRow::Form::Hodoku) puzzle.form = Puzzle::Form::Hodoku;
  if (!trimmed(row.deleted).empty()) puzzle.marks = marks_without(row.deleted, puzzle.givens);
  return puzzle;
}

class Reader {
 public:
  explicit Reader(std::string_view text) : locator_(text) {
    // A cell takes some 30 bytes while it is being read.
    constexpr std::size_t kMostMegabytes = 40;
    if (text.size() > kMostMegabytes * 1'000'000) {
      throw InputError(Code::PastLimit, {},
                       "the puzzles are larger than the limit of " +
                           std::to_string(kMostMegabytes) + " MB; split the file");
    }
    rows_ = split_into_rows(text, &omissions_);
    if (rows_.empty()) {
      const bool has_link = text.find("://") != kNowhere;
      throw InputError(Code::EmptyInput, {},
                       has_link ? "there is no sudoku here; a link is never fetched, so it must "
                                  "itself hold the 81 digits"
                                : "there is no sudoku here; write the rows in digits, with . or 0 "
                                  "for a blank");
    }
    repair_spreadsheet(rows_);
    find_candidate_rows(rows_);
  }

  std::vector<Puzzle> read_all() {
    std::vector<Puzzle> puzzles;
    try {
      for (Rows rest = rows_; !rest.empty();) {
        const bool is_set_off = puzzles.empty() || rest[0].follows_gap || !rest[0].title.empty();
        puzzles.push_back(take_puzzle(rest, is_set_off));
      }
    } catch (const RowFault& fault) {
      throw error_of(fault, puzzles.size());
    }
    return puzzles;
  }

  std::vector<Batch::Entry> read_each() {
    constexpr std::size_t kMostQuotedBytes = 1000;
    std::vector<Batch::Entry> entries;
    for (Rows group : group_rows(rows_)) {
      const std::string_view source = group[0].source;
      try {
        Puzzle puzzle = take_puzzle(group, true);
        if (!group.empty())
          throw RowFault(Code::BadGridShape, group[0].source, "the grid has too many rows");
        entries.emplace_back(std::move(puzzle));
      } catch (const RowFault& fault) {
        std::size_t length = std::min(source.size(), kMostQuotedBytes);
        while (length > 0 && length < source.size() && is_continuation_byte(source[length]))
          --length;
        entries.emplace_back(BadPuzzle{error_of(fault, entries.size()),
                                       std::string(trimmed(source.substr(0, length)))});
      }
    }
    return entries;
  }

  std::size_t prose_count() const { return omissions_.prose.size(); }

  std::vector<Warning> warnings() {
    constexpr std::size_t kMostOfAKind = 10;
    std::vector<Warning> warnings;
    const auto warn = [&](const Cells& places, const std::string& reason) {
      for (std::size_t i = 0; i < std::min(places.size(), kMostOfAKind); ++i) {
        std::string message = "skipped " + in_quotes(places[i]) + reason;
        if (i + 1 == kMostOfAKind && places.size() > kMostOfAKind)
          message += ", and " + with_commas(places.size() - kMostOfAKind) + " more like it";
        warnings.push_back({locator_.of(places[i]), std::move(message), Code::SkippedText});
      }
    };
    warn(stray_lines(), ", which is no puzzle");
    warn(omissions_.grids, ", since a line holds one puzzle");
    for (const TextRow& row : rows_) {
      const std::string_view variant =
          row.form == TextRow::Form::Link ? variant_in_link(row.source) : "";
      if (variant.empty()) continue;
      warnings.push_back({locator_.of(variant),
                          in_quotes(variant) +
                              " suggests a variant, but only the digits of a link are read; the "
                              "verdict is for the rules that you have chosen",
                          Code::SkippedText});
      break;
    }
    return warnings;
  }

 private:
  /// In a list with a puzzle on each line, prose is expected only on top, or as a title for each.
  Cells stray_lines() const {
    const auto is_line = [](const TextRow& row) { return width_of(row) > 30; };
    const auto has_title = [](const TextRow& row) { return !row.title.empty(); };
    if (!std::all_of(rows_.begin(), rows_.end(), is_line) ||
        std::all_of(rows_.begin(), rows_.end(), has_title))
      return {};
    Cells lines = omissions_.prose;
    std::erase_if(lines, [&](auto line) { return line.data() < rows_[0].source.data(); });
    return lines;
  }

  InputError error_of(const RowFault& fault, std::size_t index) {
    const std::string which = index == 0 ? "" : "in puzzle " + with_commas(index + 1) + ", ";
    return {fault.code, locator_.of(fault.where), which + fault.what()};
  }

  Puzzle take_puzzle(Rows& rest, bool is_set_off) {
    std::size_t count = rows_of_line_puzzle(rest);
    Puzzle puzzle;
    if (count > 0) {
      puzzle = line_puzzle_of(rest.first(count));
    } else {
      count = size_of_grid(rest);
      require_shape(rest, count, is_set_off);
      puzzle = puzzle_of(rest.first(count), count);
    }
    puzzle.line = locator_.of(rest[0].source).line;
    rest = rest.subspan(count);
    return puzzle;
  }

  Locator locator_;
  Omissions omissions_;
  std::vector<TextRow> rows_;
};

}  // namespace

std::vector<Puzzle> read_puzzles(std::string_view text) { return Reader(text).read_all(); }

Batch read_batch(std::string_view text) {
  Reader reader(text);
  Batch batch;
  try {
    for (Puzzle& puzzle : reader.read_all()) batch.entries.emplace_back(std::move(puzzle));
  } catch (const InputError&) {
    batch.entries = reader.read_each();
    const auto is_puzzle = [](const Batch::Entry& entry) { return entry.index() == 0; };
    if (std::none_of(batch.entries.begin(), batch.entries.end(), is_puzzle)) throw;
  }
  batch.prose_lines = reader.prose_count();
  batch.warnings = reader.warnings();
  return batch;
}

std::string to_line(const Grid& grid, std::string_view symbols) {
  std::string line;
  for (const int digit : grid)
    line += digit == 0 ? '.' : symbols[static_cast<std::size_t>(digit) - 1];
  return line;
}

}  // namespace clausal::sudoku
