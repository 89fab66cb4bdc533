#include "formats/table.hpp"

#include <algorithm>
#include <set>
#include <span>

#include "formats/accents.hpp"
#include "formats/text.hpp"

namespace clausal {
namespace {

/// In order of precedence.
constexpr std::string_view kDelimiters = "\t;,";
/// No decoded text has this character.
constexpr char kNoDelimiter = '\0';

/// What a spreadsheet shows where a formula has failed, in several languages.
bool is_spreadsheet_error(std::string_view cell) {
  return cell.starts_with('#') &&
         is_one_of({std::string(cell), {}},
                   "#n/a #n/d #nv #n/b #ref! #value! #name? #div/0! #num! #null! #spill! #error! "
                   "#wert! #bezug! #valeur! #valor! #¡valor! #¡ref!");
}

/// The line under the header of a Markdown table.
bool is_rule(std::string_view line) {
  return line.find_first_not_of("|-: ") == kNowhere && line.find("--") != kNowhere &&
         line.find('|') != kNowhere;
}

bool is_content(std::string_view line) {
  line = trimmed(line);
  if (line.starts_with('#'))
    return is_spreadsheet_error(line.substr(0, line.find_first_of(kDelimiters)));
  return !line.empty() && !line.starts_with("//") && !line.starts_with("sep=") &&
         !line.starts_with("```") && !is_rule(line);
}

/// A semicolon that only ends the line separates nothing.
std::string_view without_terminator(std::string_view line) {
  return trimmed(line).ends_with(';') ? line.substr(0, line.rfind(';')) : line;
}

/// The line at the start of `text`, and the further lines that a quoted cell runs over.
std::string_view first_record(std::string_view text) {
  const auto ends_cell = [&](std::size_t at) {
    return at == text.size() || text[at] == '\n' || kDelimiters.find(text[at]) != kNowhere;
  };
  std::size_t at = 0;
  for (bool starts_cell = true; at < text.size() && text[at] != '\n'; ++at) {
    if (starts_cell && text[at] == '"') {
      std::size_t close = text.find('"', at + 1);
      while (close != kNowhere && text.substr(close).starts_with("\"\""))
        close = text.find('"', close + 2);
      if (close != kNowhere && ends_cell(close + 1)) at = close;
    }
    starts_cell = ends_cell(at);
  }
  return text.substr(0, at);
}

bool has_unquoted(std::string_view record, char wanted) {
  bool is_quoted = false;
  for (const char c : trimmed(record)) {
    is_quoted = is_quoted != (c == '"');
    if (!is_quoted && c == wanted) return true;
  }
  return false;
}

char delimiter_of(std::string_view text, const std::vector<Record>& records) {
  for (std::size_t at = 0; at < text.size(); at += rest_of_line(text, at).size() + 1) {
    if (is_rule(rest_of_line(text, at))) return '|';
  }
  char best = kNoDelimiter;
  std::ptrdiff_t best_count = 0;
  for (const char delimiter : kDelimiters) {
    const std::ptrdiff_t count =
        std::count_if(records.begin(), records.end(),
                      [&](const Record& record) { return has_unquoted(record.text, delimiter); });
    // A tab or semicolon in the odd cell does not outrank the commas of all rows.
    if (count > 0 && (best == kNoDelimiter ||
                      (count >= 2 * best_count && !has_unquoted(records[0].text, best)))) {
      best = delimiter;
      best_count = count;
    }
  }
  return best;
}

/// Takes one cell, and the delimiter after it, from the start of `line`.
Cell take_cell(std::string_view& line, char delimiter, Locator& locator) {
  while (!line.empty() && line[0] != delimiter && is_space(line[0])) line.remove_prefix(1);
  Cell cell{{}, locator.of(line)};
  std::size_t end = 1;
  for (; line.starts_with('"') && end < line.size() && !cell.was_quoted; ++end) {
    cell.was_quoted = line[end] == '"' && !line.substr(end).starts_with("\"\"");
    if (cell.was_quoted) continue;
    if (line[end] == '"') ++end;
    cell.text += line[end];
  }
  const std::size_t next = std::min(line.find(delimiter, cell.was_quoted ? end : 0), line.size());
  // Quotes that do not enclose the whole cell are just part of it.
  cell.was_quoted = cell.was_quoted && trimmed(line.substr(end, next - end)).empty();
  if (!cell.was_quoted) cell.text = trimmed(line.substr(0, next));
  line.remove_prefix(std::min(next + 1, line.size()));
  return cell;
}

std::string on_one_line(std::string_view text, std::string_view line_break) {
  std::string joined;
  for (std::size_t at = 0; at < text.size(); at += rest_of_line(text, at).size() + 1)
    joined.append(at == 0 ? "" : line_break).append(rest_of_line(text, at));
  return joined;
}

TableRow cells_of(const Record& record, char delimiter, std::string_view line_break) {
  TableRow row;
  Locator locator(record.text);
  std::string_view rest = record.text;
  if (delimiter == '|' && trimmed(rest).starts_with('|')) rest = trimmed(rest).substr(1);
  while (!rest.empty()) {
    Cell& cell = row.emplace_back(take_cell(rest, delimiter, locator));
    cell.position.line += record.line - 1;
    if (cell.text.find('\n') != kNowhere) cell.text = on_one_line(cell.text, line_break);
    if (is_spreadsheet_error(cell.text))
      cell.refuse(Code::SpreadsheetError,
                  "this cell holds the spreadsheet error " + cell.text + ", not a value");
  }
  while (!row.empty() && row.back().text.empty()) row.pop_back();
  return row;
}

std::vector<TableRow> rows_of(const Records& records, char delimiter, std::string_view line_break) {
  std::vector<TableRow> rows;
  for (const Record& record : records) {
    TableRow row = cells_of(record, delimiter, line_break);
    if (!row.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace

Cell Cell::part(std::size_t begin, std::size_t length) const {
  const std::string_view piece = trimmed(std::string_view(text).substr(begin, length));
  const auto skipped =
      std::count_if(text.data(), piece.data(), [](char c) { return !is_continuation_byte(c); });
  return {std::string(piece),
          {position.line, position.column + static_cast<std::uint32_t>(skipped)}};
}

Cell Record::whole() const {
  TableRow row = cells_of(*this, kNoDelimiter, " ");
  return row.empty() ? Cell{{}, {line, 1}} : std::move(row[0]);
}

Records::Records(std::string_view text) : text_(text) {
  if (text.size() > kMostTableBytes)
    throw InputError(
        Code::PastLimit, {},
        "a problem's text is limited to " + std::to_string(kMostTableBytes / 1'000'000) + " MB");
  std::uint32_t line = 1;
  for (std::size_t at = 0; at < text.size();) {
    std::string_view record = rest_of_line(text, at);
    if (is_content(record)) {
      record = first_record(text.substr(at));
      records_.push_back({without_terminator(record), line});
    }
    at += record.size() + 1;
    line += 1 + static_cast<std::uint32_t>(std::count(record.begin(), record.end(), '\n'));
  }
}

std::vector<TableRow> Records::rows(std::string_view line_break) const {
  return rows_of(*this, delimiter_of(text_, records_), line_break);
}

const Record& Records::source_of(const Cell& cell) const {
  return *std::prev(std::partition_point(
      begin(), end(), [&](const Record& record) { return record.line <= cell.position.line; }));
}

void Records::refuse_error_lines() const {
  for (const Record& record : records_) {
    // Reading a cell is what refuses it, and only one with a # can be an error.
    if (record.text.find('#') != kNowhere) record.whole();
  }
}

std::vector<TableRow> read_table(std::string_view text, std::string_view line_break) {
  return Records(text).rows(line_break);
}
std::vector<TableRow> read_lines(std::string_view text) {
  return rows_of(Records(text), kNoDelimiter, " ");
}

void drop_titles(std::vector<TableRow>& rows, bool (*is_header)(const TableRow&),
                 std::vector<Warning>& warnings) {
  constexpr std::ptrdiff_t kMostTitles = 8;
  const auto last = rows.begin() + std::min(std::ssize(rows), kMostTitles + 1);
  const auto header = std::find_if(rows.begin(), last, is_header);
  if (header == rows.begin() || header == last) return;
  // Rows whose words come again further down are data, whatever they look like.
  const auto titles = static_cast<std::size_t>(header - rows.begin());
  std::set<std::string_view> above;
  for (const TableRow& row : std::span(rows).first(titles + 1)) {
    for (const Cell& cell : row) above.insert(cell.text);
  }
  above.erase("");
  for (const TableRow& row : std::span(rows).subspan(titles + 1)) {
    if (std::any_of(row.begin(), row.end(),
                    [&](const Cell& cell) { return above.contains(cell.text); }))
      return;
  }
  warnings.push_back({rows[0][0].position,
                      "line " + std::to_string(header->front().position.line) +
                          " was taken for the header, and what stands above it was ignored",
                      Code::GuessedHeader});
  rows.erase(rows.begin(), header);
}

void drop_titles(std::vector<TableRow>& rows, bool (*is_header)(const TableRow&),
                 std::vector<Warning>& warnings, TableReading& reading) {
  const std::size_t count = rows.size();
  if (reading.choices.first_row != FirstRow::Data) drop_titles(rows, is_header, warnings);
  if (rows.size() < count) reading.remark("skipped " + counted(count - rows.size(), "title row"));
}

TableRow split(const Cell& cell, std::string_view separators) {
  if (cell.was_quoted) return {cell};
  TableRow parts;
  Locator locator(cell.text);
  for (std::string_view rest = trimmed(cell.text); !rest.empty(); rest = trimmed(rest)) {
    const std::size_t close = rest[0] == '"' ? rest.find('"', 1) : kNowhere;
    const bool is_quoted = close != kNowhere;
    const std::size_t end =
        is_quoted ? close : std::min(rest.find_first_of(separators), rest.size());
    const std::string_view piece =
        is_quoted ? rest.substr(1, end - 1) : trimmed(rest.substr(0, end));
    if (!piece.empty())
      parts.push_back({std::string(piece),
                       {cell.position.line, cell.position.column + locator.of(rest).column - 1},
                       is_quoted});
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  return parts;
}

bool is_one_of(const Cell& cell, std::string_view words) {
  std::string key = folded(cell.text);
  std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == ':'; });
  return is_among(key, words);
}

TableRow words_of_title(const Cell& cell) {
  return split({cell.text, cell.position}, " _-./()[]#0123456789");
}

bool mentions(const Cell& cell, std::string_view words) {
  const TableRow parts = words_of_title(cell);
  return std::any_of(parts.begin(), parts.end(),
                     [&](const Cell& part) { return is_one_of(part, words); });
}

bool looks_like_syntax(const Cell& name) {
  const std::string& text = name.text;
  if (name.was_quoted || text.empty()) return false;
  const auto has = [&](std::string_view part) { return text.find(part) != kNowhere; };
  const auto is_wordlike = [](char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; };
  return text.find_first_of("{}[]<>=|;:~^`\\\"\t") != kNowhere || has("(") != has(")") ||
         (text.ends_with(')') && !has(" (")) || has("--") || has(" - ") || has(" #") ||
         has(" //") || has("→") || has("↔") || text.starts_with("- ") ||
         std::string_view("'*%").find(text[0]) != kNowhere ||
         std::none_of(text.begin(), text.end(), is_wordlike);
}

std::optional<Decimal> read_decimal(const Cell& cell) {
  std::string_view text = cell.text;
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t e = std::min(text.find_first_of("eE"), text.size());
  const std::string_view exponent = e < text.size() ? text.substr(e + 1) : "0";
  const std::size_t point = std::min(text.find_first_of(".,"), e);
  std::string digits(text.substr(0, e));
  if (point < e) digits.erase(point, 1);
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit) ||
      !is_integer(exponent))
    return std::nullopt;

  const auto shift =
      static_cast<std::int64_t>(std::min<std::uint64_t>(saturated_number(exponent), 1000));
  const std::int64_t kept =
      static_cast<std::int64_t>(point) + (exponent.starts_with('-') ? -shift : shift) + 9;
  const auto digit_at = [&](std::int64_t place) {
    return place >= 0 && place < std::ssize(digits) ? digits[place] - '0' : 0;
  };
  Decimal value = 0;
  for (std::int64_t place = 0; place < kept; ++place) {
    if (value >= kDecimalOne * kDecimalOne / 10)
      cell.refuse(Code::PastLimit, in_quotes(cell.text) + " is past the limit of a billion");
    value = 10 * value + digit_at(place);
  }
  value += digit_at(kept) >= 5 ? 1 : 0;
  return is_negative ? -value : value;
}

}  // namespace clausal
