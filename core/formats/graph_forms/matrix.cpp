// Adjacency matrices, with labels along the top, down the side, in both places or in neither.

#include <algorithm>
#include <span>

#include "formats/graph_forms/forms.hpp"
#include "formats/text.hpp"

namespace clausal::graph_forms {
namespace {

enum class Entry { Absent, Present, Weight, Invalid };

Entry entry_of(const Cell& cell) {
  if (cell.text.empty() || cell.text == "0") return Entry::Absent;
  if (cell.text == "1") return Entry::Present;
  if (is_integer(cell.text) && saturated_number(cell.text) > 1) return Entry::Weight;
  if (const std::optional<Decimal> number = read_decimal(cell))
    return *number == 0 ? Entry::Absent : *number == kDecimalOne ? Entry::Present : Entry::Weight;
  if (is_one_of(cell, "- . false no inf infinity ∞ none null nan")) return Entry::Absent;
  return is_one_of(cell, "x true yes ✓") ? Entry::Present : Entry::Invalid;
}

bool is_entry(const Cell& cell) { return entry_of(cell) != Entry::Invalid; }
bool is_bit(const Cell& cell) { return cell.text == "0" || cell.text == "1"; }
/// A letter such as x is a label where it could be either.
bool is_label(const Cell& cell) {
  return !is_entry(cell) || (cell.text.size() == 1 && is_letter(cell.text[0]));
}

template <typename Test>
bool all_cells(std::span<const TableRow> rows, std::size_t from_column, Test test) {
  return std::all_of(rows.begin(), rows.end(), [&](const TableRow& row) {
    return row.size() >= from_column &&
           std::all_of(row.begin() + static_cast<std::ptrdiff_t>(from_column), row.end(), test);
  });
}

/// A label keeps its colon, and "0110" is four entries.
TableRow entries_in(const TableRow& given, std::size_t row_count) {
  TableRow row = given.size() == 1 ? split(given[0]) : given;
  const std::size_t colon = row.empty() ? kNowhere : row[0].text.find(": ");
  if (colon != kNowhere && !row[0].was_quoted) {
    row.insert(row.begin() + 1, row[0].part(colon + 1));
    row[0].text.resize(colon + 1);
  }
  if (row.size() != 1 || row_count < 3 || row[0].text.size() != row_count ||
      row[0].text.find_first_not_of("01") != kNowhere)
    return row;
  TableRow digits;
  digits.reserve(row_count);
  for (std::uint32_t at = 0; at < row_count; ++at)
    digits.push_back({{row[0].text[at]}, {row[0].position.line, row[0].position.column + at}});
  return digits;
}

Cell without_colon(Cell label) {
  if (!label.was_quoted && label.text.ends_with(':')) label.text.pop_back();
  return label;
}

struct Matrix {
  /// Empty if the vertices are only numbered.
  TableRow labels;
  /// In the order of the labels. A row may end early.
  std::vector<TableRow> rows;

  Entry at(std::size_t from, std::size_t to) const {
    return to < rows[from].size() ? entry_of(rows[from][to]) : Entry::Absent;
  }
};

/// Labels that are the same along the top and down the side leave no doubt.
std::optional<Matrix> cross_labelled(const std::vector<TableRow>& rows) {
  const std::size_t size = rows.size() - 1;
  const TableRow& top = rows[0];
  const bool has_blank_corner = top[0].text.empty();
  const bool has_corner = top.size() == size + 1 &&
                          (has_blank_corner || (is_label(top[0]) && !top[0].text.ends_with(':')));
  if (size < 2 || (!has_corner && (top.size() != size || rows[1].size() != size + 1)))
    return std::nullopt;
  const auto body = std::span(rows).subspan(1);
  if (!has_blank_corner && !all_cells(body, 1, is_entry)) return std::nullopt;
  Matrix matrix{{top.begin() + (has_corner ? 1 : 0), top.end()}, std::vector<TableRow>(size)};
  std::map<std::string, std::size_t> unused;
  for (std::size_t column = 0; column < size; ++column) unused[matrix.labels[column].text] = column;
  for (const TableRow& row : body) {
    const auto label = unused.find(without_colon(row[0]).text);
    if (label == unused.end()) {
      if (size < 3 || !all_cells(body, 1, is_bit)) return std::nullopt;
      row[0].refuse(Code::UnknownName,
                    "a matrix has the same labels along the top and down the "
                    "side, but no column is left for " +
                        in_quotes(row[0].text));
    }
    matrix.rows[label->second].assign(row.begin() + 1, row.end());
    unused.erase(label);
  }
  return matrix;
}

/// With labels on one side at most, or below a line with its size.
std::optional<Matrix> square(const std::vector<TableRow>& rows, std::optional<FirstRow> first_row) {
  const auto have_width = [](std::span<const TableRow> part, std::size_t width) {
    return std::all_of(part.begin(), part.end(),
                       [&](const TableRow& row) { return row.size() == width; });
  };
  if (have_width(rows, rows.size()) && all_cells(rows, 0, is_entry)) return Matrix{{}, rows};
  const TableRow& top = rows[0];
  const auto body = std::span(rows).subspan(1);
  if (first_row != FirstRow::Data && have_width(body, body.size()) &&
      all_cells(body, 0, is_entry)) {
    if (top.size() == 1 && top[0].text == std::to_string(body.size()))
      return Matrix{{}, {body.begin(), body.end()}};
    const bool has_labels = std::all_of(top.begin(), top.end(), is_label) ||
                            (all_cells(body, 0, is_bit) && !is_bit(top.back()));
    if (top.size() == body.size() && has_labels) return Matrix{top, {body.begin(), body.end()}};
  }
  if (!have_width(rows, rows.size() + 1) || !all_cells(rows, 1, is_entry)) return std::nullopt;
  Matrix matrix;
  for (const TableRow& row : rows) {
    if (!is_label(row[0])) return std::nullopt;
    matrix.labels.push_back(without_colon(row[0]));
    matrix.rows.emplace_back(row.begin() + 1, row.end());
  }
  return matrix;
}

enum class Likeness { None, Possible, Likely };

/// Two columns can also be edges, three can be edges with weights, and any can be neighbours.
Likeness likeness_of(const Matrix& matrix) {
  const std::size_t size = matrix.rows.size();
  bool is_binary = true;
  bool is_hollow = true;
  bool is_symmetric = true;
  for (std::size_t row = 0; row < size; ++row) {
    is_hollow &= matrix.at(row, row) == Entry::Absent;
    for (std::size_t column = 0; column < size; ++column) {
      is_binary &= matrix.at(row, column) != Entry::Weight;
      is_symmetric &= matrix.rows[row][column].text == matrix.rows[column][row].text;
    }
  }
  const bool is_usual = is_binary || (is_hollow && is_symmetric);
  if (size < 3) return size == 2 && is_usual ? Likeness::Possible : Likeness::None;
  return is_usual || (size > 3 && (is_hollow || is_symmetric)) ? Likeness::Likely
                                                               : Likeness::Possible;
}

std::pair<std::optional<Matrix>, Likeness> matrix_in(const std::vector<TableRow>& rows,
                                                     std::optional<FirstRow> first_row) {
  if (std::optional<Matrix> matrix = cross_labelled(rows))
    return {std::move(matrix), Likeness::Likely};
  std::optional<Matrix> matrix = square(rows, first_row);
  const Likeness likeness = matrix ? likeness_of(*matrix) : Likeness::None;
  return {std::move(matrix), likeness};
}

void add_entry(const Matrix& matrix, Vertex row, Vertex column, Builder& builder) {
  const Cell& cell = matrix.rows[row][column];
  const Entry entry = entry_of(cell);
  if (column >= matrix.rows.size())
    cell.refuse(Code::ExtraValue, "this column of the matrix has no label");
  if (entry == Entry::Invalid)
    cell.refuse(Code::BadCell, "expected a number in the matrix but found " + in_quotes(cell.text));
  if (entry == Entry::Absent) return;
  if (entry == Entry::Weight && builder.reading().remark("every number but 0 is an edge"))
    builder.warn(Code::IgnoredColumn, cell.position,
                 "every number but 0 was taken for an edge, and its weight was ignored");
  const bool is_mutual = matrix.at(column, row) != Entry::Absent;
  if (!is_mutual) builder.drop_direction(cell.position);
  if (!is_mutual || row <= column) builder.connect(row, column, cell.position);
}

void add_matrix(const Matrix& matrix, std::uint64_t first, Builder& builder) {
  builder.reading().remark(matrix.labels.empty()
                               ? "as a matrix, with vertices numbered from " + std::to_string(first)
                               : "as a matrix with labels");
  if (matrix.labels.empty()) builder.number_vertices(matrix.rows.size(), first, {});
  for (const Cell& label : matrix.labels) {
    if (builder.has(label.text))
      label.refuse(Code::NameClash, "the matrix has the label " + in_quotes(label.text) + " twice");
    builder.named(label);
  }
  for (Vertex row = 0; row < matrix.rows.size(); ++row) {
    for (Vertex column = 0; column < matrix.rows[row].size(); ++column)
      add_entry(matrix, row, column, builder);
  }
}

bool is_totals_title(const Cell& cell) {
  return is_one_of(cell, "total totals sum sums summe degree degrees deg Σ");
}

/// Whether the last row, which has no title, has the sum of each column of a square above it.
bool ends_with_sums(const std::vector<TableRow>& rows) {
  const std::size_t size = rows.size() - 1;
  std::vector<std::uint64_t> sums(size);
  for (const TableRow& row : rows) {
    if (row.size() != size) return false;
    for (std::size_t column = 0; column < size; ++column) {
      const std::uint64_t value = saturated_number(row[column].text);
      if (!is_integer(row[column].text) || (&row == &rows.back() && value != sums[column]))
        return false;
      sums[column] += value;
    }
  }
  return true;
}

bool read_matrix_with_totals(const std::vector<TableRow>& given, std::uint64_t first,
                             Builder& builder) {
  if (given.size() < 3) return false;
  const bool has_row = is_totals_title(given.back()[0]) || ends_with_sums(given);
  const bool has_column = is_totals_title(given[0].back());
  if (!has_row && !has_column) return false;
  std::vector<TableRow> rows(given.begin(), given.end() - (has_row ? 1 : 0));
  for (TableRow& row : rows) {
    if (has_column && row.size() > 1) row.pop_back();
  }
  const auto [matrix, likeness] = matrix_in(rows, builder.reading().choices.first_row);
  if (likeness != Likeness::Likely) return false;
  builder.warn(Code::SkippedText, (has_row ? given.back()[0] : given[0].back()).position,
               "these were taken for the totals of a matrix, and skipped");
  add_matrix(*matrix, first, builder);
  if (matrix->labels.empty() && rows.size() <= 3) builder.reading().offer(GraphForm::Edges);
  return true;
}

[[noreturn]] void refuse_shape(const std::vector<TableRow>& rows) {
  for (const TableRow& row : rows) {
    if (row.size() != rows.size())
      row[0].refuse(row.size() < rows.size() ? Code::MissingValue : Code::ExtraValue,
                    "an adjacency matrix is square, but this one has " +
                        counted(rows.size(), "row") + ", and " + counted(row.size(), "value") +
                        " in this row");
  }
  rows[0][0].refuse(Code::BadCell, "expected only numbers in this matrix");
}

}  // namespace

bool read_matrix(const std::vector<TableRow>& table, std::uint64_t first, Builder& builder) {
  TableReading& reading = builder.reading();
  const std::optional<GraphForm> form = reading.choices.graph_form;
  const std::size_t width = std::max(entries_in(table[0], table.size()).size(),
                                     entries_in(table.back(), table.size()).size());
  // A long list of edges is never taken apart here.
  if (form != GraphForm::Matrix && table.size() > width * width + 1) return false;
  std::vector<TableRow> rows;
  rows.reserve(table.size());
  for (const TableRow& row : table) {
    if (rows.emplace_back(entries_in(row, table.size())).empty()) return false;
  }

  if (form.value_or(GraphForm::Matrix) == GraphForm::Matrix &&
      read_matrix_with_totals(rows, first, builder))
    return true;
  const auto [matrix, likeness] = matrix_in(rows, reading.choices.first_row);
  const TableRow& top = rows[0];
  if (!matrix && !form && reading.choices.first_row != FirstRow::Data && rows.size() > 3 &&
      std::none_of(top.begin(), top.end(), is_entry) && top.size() < rows.back().size()) {
    const auto below = matrix_in({rows.begin() + 1, rows.end()}, {});
    if (below.second == Likeness::Likely) {
      builder.warn(Code::SkippedText, top[0].position,
                   "this row was taken for a title, and skipped");
      add_matrix(*below.first, first, builder);
      return true;
    }
  }
  if (!matrix && (form == GraphForm::Matrix ||
                  (!form && rows.size() > 2 && width > 2 && all_cells(rows, 0, is_bit))))
    refuse_shape(rows);
  if (form ? form != GraphForm::Matrix : likeness != Likeness::Likely) {
    if (likeness != Likeness::None) reading.offer(GraphForm::Matrix);
    return false;
  }
  if (matrix->labels.empty() && rows.size() <= 3) reading.offer(GraphForm::Edges);
  add_matrix(*matrix, first, builder);
  return true;
}

}  // namespace clausal::graph_forms
