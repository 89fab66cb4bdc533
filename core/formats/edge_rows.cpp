#include "formats/edge_rows.hpp"

#include <algorithm>
#include <span>

#include "formats/edge_extras.hpp"
#include "formats/edge_header.hpp"
#include "formats/edge_links.hpp"
#include "formats/text.hpp"

namespace clausal {
namespace {

/// "(1, 2)" or "[('a', 'b'), ('b', 'c')]". Empty if the line has anything outside the brackets.
std::vector<TableRow> bracketed_pairs(const Record& record) {
  if (trimmed(record.text).find_first_of("([{") != 0) return {};
  std::vector<TableRow> pairs;
  const Cell line = record.whole();
  const std::string& text = line.text;
  Locator locator(text);
  for (std::size_t at = 0; (at = text.find_first_not_of("()[]{},; ", at)) != kNowhere;) {
    const std::size_t open = text.find_last_not_of(' ', at - 1);
    const std::size_t close = text.find_first_of(")]}", at);
    if (std::string_view("([{").find(text[open]) == kNowhere || close == kNowhere) return {};
    Cell inside{text.substr(at, close - at),
                {line.position.line, line.position.column + locator.at(at).column - 1}};
    std::replace(inside.text.begin(), inside.text.end(), '\'', '"');
    pairs.push_back(split(inside, inside.text.find(',') == kNowhere ? " " : ","));
    if (pairs.back().size() < 2) return {};
    at = close;
  }
  return pairs;
}

bool has_arrow(const Cell& cell) {
  const auto has = [&](std::string_view sign) { return cell.text.find(sign) != kNowhere; };
  return (has("->") || has("=>")) != (has("<-") || has("<=")) || has("→") || has("←");
}

/// Where the colon is in "a: b, c".
std::size_t colon_in(const Cell& cell) {
  return cell.was_quoted ? kNowhere : (cell.text + " ").find(": ");
}

class EdgeRowReader {
 public:
  EdgeRowReader(std::vector<Warning>& warnings, TableReading& reading)
      : warnings_(warnings),
        reading_(reading),
        lists_neighbours_(reading.choices.graph_form == GraphForm::Neighbours) {}

  std::vector<TableRow> read(const Records& records, std::vector<TableRow> table) && {
    if (table.empty()) return {};
    drop_row_numbers(table, warnings_, reading_);
    if (!lists_neighbours_) drop_edge_weights(table, warnings_, reading_);
    is_delimited_ =
        std::any_of(table.begin(), table.end(), [](const TableRow& row) { return row.size() > 1; });
    if (lists_neighbours_) reading_.offer(GraphForm::Edges);
    drop_titles(table, is_edge_header, warnings_, reading_);
    read_header(table);
    for (const TableRow& row : table) {
      const Record& record = records.source_of(row[0]);
      const std::vector<TableRow> pairs = bracketed_pairs(record);
      for (const TableRow& pair : pairs) add_edge(pair);
      if (!pairs.empty()) continue;
      read_row(row);
      warn_of_empty_column(record, row);
    }
    drop_absent_neighbours(rows_, warnings_, reading_);
    return std::move(rows_);
  }

 private:
  /// The names in a row, as far as they show before it is read.
  TableRow names_in(const TableRow& row) const {
    if (const std::size_t colon = colon_in(row[0]); colon != kNowhere)
      return neighbours_in(row, colon);
    if (row.size() > 1) return row;
    const TableRow ends = split_at_links(row[0]);
    return ends.size() > 1 || is_delimited_ ? ends : split(row[0]);
  }

  void read_header(std::vector<TableRow>& table) {
    const TableRow header = names_in(table[0]);
    const Cell first = table[0][0];
    HeaderGuess guess = HeaderGuess::Data;
    if (colon_in(first) != kNowhere) {
      if (is_edge_header(header)) guess = HeaderGuess::PerhapsData;
    } else if (first.text.find_first_of("([{") != 0 && !has_links(table[0])) {
      guess = guess_edge_header(table, [&](const TableRow& row) { return names_in(row); });
    } else if (columns_of_ends(header) && is_one_of(header[0], "from source")) {
      guess = HeaderGuess::PerhapsHeader;
    }
    const bool can_be_data = header.size() <= 2 || guess < HeaderGuess::PerhapsHeader;
    if (!reading_.has_header(guess, first.position, can_be_data ? "an edge" : "", warnings_))
      return;
    table.erase(table.begin());
    if (header.size() == 2 && is_one_of(header[1], "neighbours neighbors borders"))
      lists_neighbours_ = true;
    const auto columns = columns_of_ends(header);
    if (header.size() < 3 || !columns || (!is_delimited_ && *columns == kFirstColumns)) return;
    const auto [from, to] = *columns;
    reading_.remark("only the columns " + in_quotes(header[from].text) + " and " +
                    in_quotes(header[to].text) + " count");
    for (TableRow& row : table) {
      const TableRow cells = is_delimited_ ? row : split(row[0]);
      if (from >= cells.size())
        row.back().refuse(Code::MissingValue, "this row ends before the edge does");
      row = to < cells.size() && !cells[to].text.empty() ? TableRow{cells[from], cells[to]}
                                                         : TableRow{cells[from]};
    }
  }

  static bool has_links(const TableRow& row) { return split_at_links(row[0]).size() > 1; }

  /// "New York," is one name in a table whose second column is empty, and "a b," is an edge.
  void warn_of_empty_column(const Record& record, const TableRow& row) {
    if (!is_delimited_ && (record.text.ends_with(',') || record.text.ends_with('\t')) &&
        !rows_.empty() && rows_.back().size() > 1 && colon_in(row[0]) == kNowhere &&
        !has_links(row) && reading_.remark("the second column is empty"))
      warnings_.push_back(
          {row[0].position,
           "the second column is empty, so " + in_quotes(row[0].text) + " was read as an edge",
           Code::AmbiguousText});
  }

  void read_row(const TableRow& row) {
    const Cell& first = row[0];
    // The frame of a list that is spread over lines.
    if (row.size() == 1 && !first.was_quoted && is_one_of(first, "{ } [ ]")) return;
    if (const std::size_t colon = colon_in(first); colon != kNowhere)
      return add_neighbours(row, colon);
    if (row.size() == 1 && has_links(row)) return add_chain(first);
    TableRow cells = row;
    // Among rows with delimiters, a single cell is a single name.
    if (cells.size() == 1 && !is_delimited_) cells = split(first);
    if (cells.size() == 1 && !is_delimited_) cells = split_at_hyphen(cells[0]);
    if (!cells.empty() && !add_links(cells)) add_edge(cells);
  }

  void add_chain(const Cell& cell) {
    const TableRow names = split_at_links(cell);
    if (has_arrow(cell)) warn_of_direction(cell.position, warnings_, reading_);
    for (std::size_t next = 1; next < names.size(); ++next)
      rows_.push_back({names[next - 1], names[next]});
  }

  /// "a -> b, c"
  void add_fan(const TableRow& cells) {
    add_chain(cells[0]);
    for (const Cell& other : std::span(cells).subspan(1)) {
      if (!other.text.empty()) rows_.back().push_back(other);
    }
    if (reading_.remark("a link leads to several neighbours"))
      warnings_.push_back({cells[1].position,
                           in_quotes(cells[1].text) + " was read as one more neighbour of " +
                               in_quotes(rows_.back()[0].text),
                           Code::AmbiguousText});
  }

  /// "A-B, B-C" is two edges, but "Saint-Denis, Saint-Malo" is one.
  bool add_links(const TableRow& cells) {
    constexpr std::size_t kLongestCode = 3;
    const auto has_link_sign = [](const Cell& cell) {
      return cell.text.find(" - ") == kNowhere && split_at_links(cell).size() > 1;
    };
    if (cells.size() == 1) return false;
    if (std::all_of(cells.begin(), cells.end(), has_link_sign)) {
      for (const Cell& cell : cells) add_chain(cell);
      return true;
    }
    if (has_link_sign(cells[0]) && is_delimited_ &&
        std::none_of(cells.begin() + 1, cells.end(), has_link_sign)) {
      add_fan(cells);
      return true;
    }
    std::vector<TableRow> links;
    for (const Cell& cell : cells) {
      TableRow ends = split_at_links(cell);
      if (ends.size() == 1) ends = split_at_hyphen(cell);
      if (ends.size() != 2 || std::max(ends[0].text.size(), ends[1].text.size()) > kLongestCode)
        return false;
      links.push_back(std::move(ends));
    }
    if (links.size() == 2 && reading_.remark("a hyphen joins two vertices"))
      warnings_.push_back(
          {cells[0].position,
           in_quotes(cells[0].text) + " was read as an edge; if it is a name, put it in quotes",
           Code::AmbiguousText});
    rows_.insert(rows_.end(), links.begin(), links.end());
    return true;
  }

  /// "a: b, c" or "a: b c"
  static TableRow neighbours_in(const TableRow& row, std::size_t colon) {
    TableRow names = split(row[0].part(colon + 1), row.size() == 1 ? " " : "");
    names.insert(names.begin(), row[0].part(0, colon));
    for (const Cell& other : std::span(row).subspan(1)) {
      if (!other.text.empty()) names.push_back(other);
    }
    return names;
  }

  void add_neighbours(const TableRow& row, std::size_t colon) {
    TableRow names = neighbours_in(row, colon);
    const Cell head = names[0];
    if (!is_one_of(head, "vertices nodes edges")) return rows_.push_back(std::move(names));
    names.erase(names.begin());
    reading_.remark(in_quotes(lower_case(head.text)) + " is a heading");
    if (names.size() == 1 && is_integer(names[0].text)) {
      if (reading_.remark("counts were skipped"))
        warnings_.push_back(
            {head.position, "this line was taken for a count, and skipped", Code::SkippedText});
    } else if (!is_one_of(head, "edges")) {
      for (const Cell& name : names) rows_.push_back({name});
    } else if (!names.empty() && (names.size() == 1 || !add_links(names))) {
      const TableRow ends = split_at_hyphen(names[0]);
      if (names.size() > 1 || ends.size() == 1)
        names[0].refuse(Code::UnexpectedToken, "expected edges such as a-b, or one on each line");
      rows_.push_back(ends);
    }
  }

  void add_edge(TableRow cells) {
    if (lists_neighbours_) {
      reading_.remark("each row has a vertex and its neighbours");
      TableRow& added = rows_.emplace_back(1, cells[0]);
      for (const Cell& cell : std::span(cells).subspan(1)) {
        for (Cell& name : split({cell.text, cell.position}, ",;")) added.push_back(std::move(name));
      }
      return;
    }
    if (cells.size() > 2 && cells[2].text != "{}") {  // NetworkX writes that for "no attributes".
      reading_.offer(GraphForm::Neighbours);
      if (!read_decimal(cells[2]) && !cells[2].text.starts_with("{'"))
        cells[2].refuse(
            Code::ExtraValue,
            "an edge has two ends; put a comma between names that have spaces, and write \"a: b, "
            "c\" for several neighbours");
      if (reading_.remark(kWeightsRemark))
        warnings_.push_back({cells[2].position,
                             "the third column was taken for weights, and ignored",
                             Code::IgnoredColumn});
    }
    cells.resize(std::min<std::size_t>(cells.size(), 2));
    rows_.push_back(std::move(cells));
  }

  static constexpr std::pair<std::size_t, std::size_t> kFirstColumns = {0, 1};

  std::vector<Warning>& warnings_;
  TableReading& reading_;
  std::vector<TableRow> rows_;
  bool is_delimited_ = false;
  bool lists_neighbours_;
};

}  // namespace

void warn_of_direction(Position position, std::vector<Warning>& warnings, TableReading& reading) {
  if (reading.remark("directions were dropped"))
    warnings.push_back(
        {position, "directions were dropped, so every edge goes both ways", Code::AmbiguousText});
}

std::vector<TableRow> read_edge_rows(const Records& records, std::vector<TableRow> table,
                                     std::vector<Warning>& warnings, TableReading& reading) {
  return EdgeRowReader(warnings, reading).read(records, std::move(table));
}

std::vector<TableRow> read_edge_rows(const Records& records, std::vector<Warning>& warnings) {
  TableReading reading;
  return read_edge_rows(records, records.rows(), warnings, reading);
}

std::vector<TableRow> read_edge_rows(std::string_view text, std::vector<Warning>& warnings) {
  const Records records(text);
  records.refuse_error_lines();
  return read_edge_rows(records, warnings);
}

}  // namespace clausal
