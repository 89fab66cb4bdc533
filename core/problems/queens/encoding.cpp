#include "problems/queens/encoding.hpp"

#include <stdexcept>

namespace clausal::queens {
namespace {

using Lines = std::vector<std::vector<Lit>>;

template <typename LineOf>
Lines group_squares(int size, int line_count, LineOf line_of) {
  Lines lines(line_count);
  for (int row = 0; row < size; ++row) {
    for (int column = 0; column < size; ++column) {
      lines[line_of(row, column)].push_back(literal(size, {row, column}));
    }
  }
  return lines;
}

void forbid_touching(Encoding& encoding, int size) {
  encoding.begin_group("No two queens touch at a corner.");
  for (int row = 1; row < size; ++row) {
    for (int column = 1; column < size; ++column) {
      encoding.cnf.add({~literal(size, {row - 1, column - 1}), ~literal(size, {row, column})});
      encoding.cnf.add({~literal(size, {row - 1, column}), ~literal(size, {row, column - 1})});
    }
  }
}

}  // namespace

Encoding encode_rules(int size, AtMostOne style, const Regions& regions) {
  if (style == AtMostOne::Auto)
    style = size <= static_cast<int>(kMostAutoPairwise) ? AtMostOne::Pairwise : AtMostOne::Ladder;
  Encoding encoding;
  encoding.title = std::to_string(size) + (size == 1 ? " queen" : " queens");
  if (!regions.empty()) encoding.title += " with regions";
  encoding.meaning = "One variable for each square: r3c2 is true when row 3, column 2 has a queen.";
  if (style != AtMostOne::Pairwise) encoding.meaning.append("\n").append(describe_helpers(style));
  encoding.cnf = Cnf(square_count(size));

  const auto at_least_one = [&](const Lines& lines, const char* sentence) {
    encoding.begin_group(sentence);
    for (const LitSpan line : lines) encoding.cnf.add(line);
  };
  const auto at_most_one = [&](const Lines& lines, const char* sentence) {
    encoding.begin_group(sentence);
    for (const LitSpan line : lines) add_at_most_one(encoding.cnf, line, style);
  };
  const Lines rows = group_squares(size, size, [](int row, int) { return row; });
  const Lines columns = group_squares(size, size, [](int, int column) { return column; });
  Lines areas;
  if (!regions.empty()) {
    areas = group_squares(size, kMaxRegions,
                          [&](int row, int column) { return regions[row * size + column]; });
    std::erase_if(areas, [](const std::vector<Lit>& area) { return area.empty(); });
  }
  at_least_one(rows, "Each row has a queen.");
  at_least_one(columns, "Each column has a queen.");
  if (!regions.empty()) at_least_one(areas, "Each region has a queen.");
  at_most_one(rows, "No two queens share a row.");
  at_most_one(columns, "No two queens share a column.");
  if (!regions.empty()) {
    at_most_one(areas, "No two queens share a region.");
    forbid_touching(encoding, size);
    return encoding;
  }
  const int diagonals = 2 * size - 1;
  at_most_one(
      group_squares(size, diagonals, [&](int row, int column) { return row - column + size - 1; }),
      "No two queens share a falling diagonal.");
  at_most_one(group_squares(size, diagonals, [](int row, int column) { return row + column; }),
              "No two queens share a rising diagonal.");
  return encoding;
}

Encoding encode(const Board& board, AtMostOne style, const Regions& regions) {
  Encoding encoding = encode_rules(board.size, style, regions);
  const std::vector<Lit> choices = choices_of(board);
  if (!choices.empty()) encoding.begin_group("Placed queens stay, and blocked squares are empty.");
  for (const Lit choice : choices) encoding.cnf.add({choice});
  for (Var var = 0; var < square_count(board.size); ++var) {
    const auto [row, column] = square_of(board.size, Lit::positive(var));
    encoding.names[var] = "r" + std::to_string(row + 1) + "c" + std::to_string(column + 1);
  }
  return encoding;
}

std::vector<Lit> choices_of(const Board& board) {
  std::vector<Lit> choices;
  choices.reserve(board.queens.size() + board.blocked.size());
  for (const Square square : board.queens) choices.push_back(literal(board.size, square));
  for (const Square square : board.blocked) choices.push_back(~literal(board.size, square));
  return choices;
}

Columns decode(const Model& model, const Board& board, const Regions& regions) {
  Columns columns(board.size, -1);
  for (Var var = 0; var < square_count(board.size); ++var) {
    if (!model[var]) continue;
    const auto [row, column] = square_of(board.size, Lit::positive(var));
    columns[row] = column;
  }
  if (!is_solution(columns, board, regions))
    throw std::logic_error("decoded queens break the rules");
  return columns;
}

}  // namespace clausal::queens
