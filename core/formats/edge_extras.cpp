#include "formats/edge_extras.hpp"

#include <algorithm>
#include <set>

#include "formats/edge_links.hpp"
#include "formats/edge_rows.hpp"
#include "formats/text.hpp"

namespace clausal {
namespace {

/// The "1.", "2)", "(3)" or "d)" that starts the row, or nothing.
std::string_view row_number_of(const TableRow& row) {
  std::string_view rest = row[0].text;
  const std::string_view mark = take_word(rest);
  if (row[0].was_quoted || mark.size() < 2 || (rest.empty() && row.size() == 1)) return {};
  const std::size_t open = mark[0] == '(' ? 1 : 0;
  const std::string_view inside = mark.substr(open, mark.size() - open - 1);
  const bool is_number = is_integer(inside) && is_digit(inside[0]);
  const bool is_one_letter = inside.size() == 1 && is_letter(inside[0]);
  return (mark.back() == ')' && (is_number || is_one_letter)) ||
                 (mark.back() == '.' && is_number && open == 0)
             ? mark
             : "";
}

/// A number, perhaps in brackets or with a unit.
bool is_edge_weight(std::string_view text) {
  if (text.size() > 2 && (text[0] == '(' || text[0] == '[')) text = text.substr(1, text.size() - 2);
  if (text.starts_with('-')) text.remove_prefix(1);
  const std::size_t end = std::min(text.find_first_not_of("0123456789.,"), text.size());
  return end > 0 && is_digit(text[0]) &&
         (end == text.size() || is_among(trimmed(text.substr(end)), "km m mi min h ms"));
}

struct WeightedEdge {
  std::size_t row;
  Cell edge;
  TableRow ends;
  Cell weight;
  /// It has a sign such as "--", which no name has.
  bool has_link;
  /// Only a space stands before the weight, which could then end a name.
  bool is_spaced;
};

std::optional<WeightedEdge> weighted_edge_in(const TableRow& row, std::size_t index) {
  if (row.size() > 2 || row[0].was_quoted || row.back().was_quoted) return std::nullopt;
  WeightedEdge found{index, row[0], {}, row.back(), false, false};
  if (row.size() == 1) {
    const std::string& text = row[0].text;
    std::size_t cut = text.find_last_of(":=");
    if (cut == kNowhere || !is_edge_weight(row[0].part(cut + 1).text)) {
      cut = text.rfind(' ');
      if (cut != kNowhere && !is_edge_weight(text.substr(cut + 1))) cut = text.rfind(' ', cut - 1);
      found.is_spaced = true;
    }
    if (cut == kNowhere) return std::nullopt;
    found.edge = row[0].part(0, cut);
    found.weight = row[0].part(cut + 1);
  }
  if (!is_edge_weight(found.weight.text) || found.edge.text.find(':') != kNowhere)
    return std::nullopt;
  found.ends = split_at_links(found.edge);
  found.has_link = found.ends.size() > 1;
  if (!found.has_link) {
    found.ends = split(found.edge);
    // The reader of rows takes "A B 5" as it is.
    if (found.ends.size() > 1 && found.is_spaced) return std::nullopt;
    if (found.ends.size() == 1) found.ends = split_at_hyphen(found.edge);
  }
  if (found.ends.size() != 2 || found.ends[0].text.empty() || found.ends[1].text.empty())
    return std::nullopt;
  // "Room 1: 5" and "Room 1 -- Room 2" have numbers in their names.
  const std::string& from = found.ends[0].text;
  if (is_integer(from) != is_integer(found.ends[1].text) ||
      (found.is_spaced && from.find(' ') != kNowhere && is_digit(from.back())))
    return std::nullopt;
  return found;
}

/// Otherwise they may be names, as in "Jean-Luc, 5" and "Ann -- Room 5".
bool are_surely_edges(const std::vector<WeightedEdge>& edges) {
  constexpr std::size_t kLongestCode = 3;
  std::set<std::string_view> starts;
  for (const WeightedEdge& edge : edges) starts.insert(edge.ends[0].text);
  const auto goes_on = [&](const WeightedEdge& edge) { return starts.contains(edge.ends[1].text); };
  const auto is_plain = [](const WeightedEdge& edge) {
    return (edge.has_link && !edge.is_spaced) ||
           std::max(edge.ends[0].text.size(), edge.ends[1].text.size()) <= kLongestCode;
  };
  return std::any_of(edges.begin(), edges.end(), goes_on) ||
         std::all_of(edges.begin(), edges.end(), is_plain);
}

void warn_of_weight(const Cell& weight, std::vector<Warning>& warnings, TableReading& reading) {
  if (reading.remark(kWeightsRemark))
    warnings.push_back({weight.position, "this was taken for a weight, and weights were ignored",
                        Code::IgnoredColumn});
}

void drop_attributes(TableRow& row, std::vector<Warning>& warnings, TableReading& reading) {
  const std::size_t open = std::min(row[0].text.find(" {'"), row[0].text.find(" {\""));
  if (open == kNowhere || row[0].was_quoted || !row.back().text.ends_with('}') ||
      row[0].text.find(':') < open || row[0].text.find(':') == kNowhere)
    return;
  warn_of_weight(row[0].part(open), warnings, reading);
  row = {row[0].part(0, open)};
}

}  // namespace

void drop_row_numbers(std::vector<TableRow>& table, std::vector<Warning>& warnings,
                      TableReading& reading) {
  std::set<std::string_view> marks;
  std::size_t count = 0;
  for (const TableRow& row : table) {
    if (row_number_of(row).empty()) continue;
    marks.insert(row_number_of(row));
    ++count;
  }
  if (2 * count <= table.size()) return;
  // Numbers that repeat may belong to the names, as in "1. FC Köln".
  const bool is_doubtful = marks.size() < count;
  for (TableRow& row : table) {
    const std::string mark(row_number_of(row));
    if (mark.empty()) continue;
    if (reading.remark("the rows are numbered") && is_doubtful)
      warnings.push_back(
          {row[0].position,
           in_quotes(mark) + " was skipped; if it is part of a name, put that name in quotes",
           Code::SkippedText});
    row[0] = row[0].part(mark.size());
    if (row[0].text.empty()) row.erase(row.begin());
  }
}

void drop_edge_weights(std::vector<TableRow>& table, std::vector<Warning>& warnings,
                       TableReading& reading) {
  std::vector<WeightedEdge> edges;
  bool is_delimited = false;
  for (std::size_t index = 0; index < table.size(); ++index) {
    drop_attributes(table[index], warnings, reading);
    if (auto edge = weighted_edge_in(table[index], index)) {
      edges.push_back(std::move(*edge));
    } else {
      is_delimited = is_delimited || table[index].size() > 1;
    }
  }
  if (edges.empty() || 2 * edges.size() < table.size()) return;
  const WeightedEdge& first = edges[0];
  // "1 -> 2, 3" may list neighbours, and surely does among rows of other lengths.
  if (first.has_link && table[first.row].size() == 2 && is_integer(first.ends[0].text)) {
    if (edges.size() < table.size()) return;
    reading.offer(GraphForm::Neighbours);
  }
  if (!are_surely_edges(edges)) {
    warnings.push_back(
        {first.weight.position,
         in_quotes(first.weight.text) +
             " was not taken for a weight; if it is one, write rows such as \"a, b, 5\"",
         Code::AmbiguousText});
    return;
  }
  warn_of_weight(first.weight, warnings, reading);
  for (const WeightedEdge& edge : edges)
    table[edge.row] = is_delimited && !edge.has_link ? edge.ends : TableRow{edge.edge};
  const Cell& title = table[0].back();
  if (first.row > 0 && mentions(title, "weight weights cost distance length capacity") &&
      reading.has_header(HeaderGuess::Header, title.position, "an edge", warnings))
    table.erase(table.begin());
}

void drop_absent_neighbours(std::vector<TableRow>& rows, std::vector<Warning>& warnings,
                            TableReading& reading) {
  const auto means_none = [](const Cell& cell) {
    constexpr std::size_t kLongest = 14;
    return !cell.was_quoted && cell.text.size() <= kLongest &&
           is_one_of(cell,
                     "none (none) null nobody nothing empty n/a - ∅ {} [] keine ninguno aucun");
  };
  // A word that has neighbours of its own is a name.
  if (std::any_of(rows.begin(), rows.end(),
                  [&](const TableRow& row) { return means_none(row[0]); }))
    return;
  for (TableRow& row : rows) {
    if (row.size() != 2 || !means_none(row[1])) continue;
    if (reading.remark("a word for \"none\" is no vertex"))
      warnings.push_back({row[1].position,
                          in_quotes(row[1].text) +
                              " was taken to mean no neighbours; if it is a name, put it in quotes",
                          Code::SkippedText});
    row.pop_back();
  }
}

}  // namespace clausal
