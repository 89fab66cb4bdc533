#include "problems/sudoku/line_forms.hpp"

#include <algorithm>

#include "formats/text.hpp"

namespace clausal::sudoku {
namespace {

/// Fewer characters than this are an identifier rather than a damaged puzzle.
constexpr std::size_t kLeastDamagedLength = 60;

bool is_link(std::string_view word) {
  if (word.find("://") != kNowhere) return true;
  const std::size_t path = word.find_first_of("/?");
  const std::size_t dot = word.rfind('.', path);
  return path != kNowhere && dot != kNowhere && dot + 2 < path && is_letter(word[dot + 1]) &&
         is_letter(word[dot + 2]);
}

std::string_view first_link(std::string_view line) {
  if (line.find_first_of("/?") == kNowhere) return {};
  for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
    if (word.starts_with('#') || word.starts_with("//")) break;
    if (is_link(word)) return word;
  }
  return {};
}

/// The runs of digits and blanks, apart from the digits of escapes such as %3D.
std::vector<std::string_view> long_runs_in(std::string_view link) {
  constexpr std::string_view kCharacters = "0123456789._*-";
  std::vector<std::string_view> runs;
  for (std::size_t at = 0; at < link.size();) {
    const std::size_t end = std::min(link.find_first_not_of(kCharacters, at), link.size());
    std::string_view run = link.substr(at, end - at);
    // The dot of ".html" is no blank, and nor is a dash beside blanks that are dots.
    if (run.ends_with('.') && end < link.size() && is_letter(link[end])) run.remove_suffix(1);
    if (run.find("..") != kNowhere) {
      run.remove_prefix(run.find_first_not_of("_-"));
      run = run.substr(0, run.find_last_not_of("_-") + 1);
    }
    // Where 0 is the blank, a dot or a dash beside the digits belongs to the link or the sentence.
    const std::size_t first = run.find_first_not_of("._*-");
    const std::size_t last = run.find_last_not_of("._*-");
    if (run.find('0') != kNowhere && is_integer(run.substr(first, last + 1 - first)))
      run = run.substr(first, last + 1 - first);
    if (run.size() >= kLeastDamagedLength) runs.push_back(run);
    at = end + (end < link.size() && link[end] == '%' ? 3 : 1);
  }
  return runs;
}

TextRow row_of_characters(std::string_view line, std::string_view puzzle, TextRow::Form form) {
  TextRow row{line, {}, {}, form};
  for (std::size_t at = 0, end = 0; at < puzzle.size(); at = end) {
    for (++end; end < puzzle.size() && is_continuation_byte(puzzle[end]);) ++end;
    if (puzzle[at] != '+') row.cells.push_back(puzzle.substr(at, end - at));
  }
  return row;
}

}  // namespace

std::optional<TextRow> link_row(std::string_view line) {
  const std::vector<std::string_view> runs = long_runs_in(first_link(line));
  if (runs.empty()) return std::nullopt;
  // A link may have the solution too.
  const auto blanks = [](std::string_view run) {
    return std::count_if(run.begin(), run.end(), [](char c) { return c < '1' || c > '9'; });
  };
  const auto puzzle = std::max_element(runs.begin(), runs.end(),
                                       [&](auto a, auto b) { return blanks(a) < blanks(b); });
  return row_of_characters(line, *puzzle, TextRow::Form::Link);
}

std::string_view variant_in_link(std::string_view line) {
  const std::string_view link = first_link(line);
  const std::string lower = lower_case(link);
  for (std::string_view names =
           "sudokux sudoku-x sudoku_x xsudoku x-sudoku diagonal killer jigsaw irregular windoku "
           "hypersudoku hyper-sudoku thermo sandwich kropki knight antiking anti-king consecutive "
           "coloursudoku";
       !names.empty();) {
    const std::string_view name = take_word(names);
    if (const std::size_t at = lower.find(name); at != kNowhere)
      return link.substr(at, name.size());
  }
  return {};
}

std::optional<TextRow> hodoku_row(std::string_view line) {
  std::string_view rest = trimmed(line);
  const auto take_field = [&] {
    const std::string_view field = rest.substr(0, rest.find(':'));
    rest.remove_prefix(std::min(field.size() + 1, rest.size()));
    return field;
  };
  if (!take_field().empty()) return std::nullopt;
  take_field();
  take_field();
  const std::string_view puzzle = trimmed(take_field());
  if (puzzle.size() < kLeastDamagedLength ||
      std::all_of(puzzle.begin(), puzzle.end(), [](char c) { return c == '-'; }))
    return std::nullopt;
  TextRow row = row_of_characters(line, puzzle, TextRow::Form::Hodoku);
  row.deleted = take_field();
  return row;
}

}  // namespace clausal::sudoku
