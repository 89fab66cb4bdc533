#include "catch.hpp"
#include "cnf/random.hpp"
#include "problems/sudoku/reader.hpp"
#include "support.hpp"

using namespace clausal;

namespace {

std::string in_lines(const std::string& text, std::size_t width) {
  std::string lines;
  for (std::size_t at = 0; at < text.size(); at += width) lines += text.substr(at, width) + "\n";
  return lines;
}

std::string boxed(const std::string& places) {
  std::string text;
  for (std::size_t cell = 0; cell < 81; ++cell) {
    if (cell % 27 == 0) text += ".-------.-------.-------.\n";
    std::string list = places.substr(9 * cell, 9);
    std::erase(list, '.');
    text += (cell % 3 == 0 ? "| " : "") + list + (cell % 9 == 8 ? " |\n" : "  ");
  }
  return text;
}

std::string keypads(const std::string& places) {
  std::string text;
  for (std::size_t line = 0; line < 27; ++line) {
    for (std::size_t column = 0; column < 9; ++column)
      text += places.substr((line / 3 * 9 + column) * 9 + line % 3 * 3, 3) + " ";
    text += "\n";
  }
  return text;
}

std::string with_zeros(std::string text) {
  std::replace(text.begin(), text.end(), '.', '0');
  return text;
}

/// The line of each entry, with a ! for a bad one, and then that of each warning, with a ?.
std::string outline_of(const std::string& text) {
  const sudoku::Batch batch = sudoku::read_batch(text);
  std::string outline;
  for (const sudoku::Batch::Entry& entry : batch.entries) {
    const auto* bad = std::get_if<sudoku::BadPuzzle>(&entry);
    outline += bad != nullptr ? std::to_string(bad->error.position().line) + "! "
                              : std::to_string(std::get<sudoku::Puzzle>(entry).line) + " ";
  }
  for (const Warning& warning : batch.warnings)
    outline += std::to_string(warning.position.line) + "? ";
  return outline;
}

}  // namespace

TEST_CASE("candidates are read back from each of their forms", "[random]") {
  for (const std::uint64_t seed : testing::seeds(30)) {
    Random random(seed);
    sudoku::Marks marks(81);
    for (std::uint32_t& mask : marks) {
      const std::uint32_t others = random.below(3) == 0 ? 0 : random.below(512);
      mask = (1U << random.below(9)) | others;
    }
    if (random.coin()) std::fill_n(marks.begin() + 9 * random.below(9), 9, 511);
    const std::string line = sudoku::to_candidate_line(marks);
    for (const std::string& text : {line, with_zeros(line), in_lines(line, 81), boxed(line),
                                    keypads(line), "Hard: " + line + " # 9.1"}) {
      CAPTURE(seed, text);
      const auto puzzles = sudoku::read_puzzles(testing::concatenated({text, "\n", text}));
      REQUIRE(puzzles.size() == 2);
      CHECK(puzzles[1].marks == marks);
    }
  }
}

TEST_CASE("a puzzle is read back from a link and from HoDoKu's form", "[random]") {
  for (const std::uint64_t seed : testing::seeds(30)) {
    Random random(seed);
    sudoku::Grid givens(81);
    for (int& digit : givens) digit = random.coin() ? 0 : 1 + static_cast<int>(random.below(9));
    givens[11] = 0;
    const std::string line = sudoku::to_line(givens, "123456789");
    std::string placed;
    for (const char cell : line) placed.append(cell != '.' && random.coin() ? "+" : "") += cell;
    const std::string hodoku = ":0300:5:" + placed + ":723:511 512:";
    for (const std::string& text :
         {hodoku, "https://example.org/s?id=7&p=" + line + "&x=1", "example.org/play/" + line,
          "https://example.org/2024/" + line + ".html",
          "Try http://example.org/#" + with_zeros(line) + ".",
          "https://example.org/?s=" + std::string(81, '1') + "&q=p%3D" + with_zeros(line)}) {
      CAPTURE(seed, text);
      CHECK(sudoku::read_puzzles(text).at(0).givens == givens);
    }
    CHECK(sudoku::read_puzzles(hodoku)[0].marks[11] == 0b110'111'111);
  }
}

TEST_CASE("a batch goes on after a bad puzzle, and drops no line in silence") {
  const std::string line = "12..5..8..5.7...2.7....3..62.4...8....." + std::string(42, '.');
  const std::string good = line + "\n";
  const std::string cut = good.substr(1);
  const std::string grid = in_lines(line, 9);
  const std::string full = in_lines(sudoku::to_candidate_line(sudoku::Marks(81, 0x1F3)), 81);
  const auto [text, outline] = GENERATE_COPY(table<std::string, std::string>({
      {good + cut + good, "1 2! 3 "},
      {cut + good, "1! 2 "},
      {good + "O" + cut + good, "1 2! 3 "},
      {good + "12..5\n12..5..\n" + good, "1 2! 3! 4 "},
      {good + "Hard 7: " + cut + good, "1 2! 3 "},
      {good + "Hard 7: " + good.substr(20) + good, "1 2! 3 "},
      {good + "7," + cut, "1 2! "},
      {good + std::string(81, '1') + "," + cut, "1 2! "},
      {good + std::string(81, 'z') + "\n", "1 2! "},
      {good + "https://example.org/?p=" + cut, "1 2! "},
      {good + ":0000:x:" + line + ":51::", "1 2! "},
      {good + "https://example.org/sudokux.aspx?bd=" + good, "1 2 2? "},
      {good + "no puzzle today\n" + good, "1 3 2? "},
      {good + "# https://example.org/?p=" + good, "1 "},
      {"First\n" + good + "Second\n" + good, "2 4 "},
      {line + " 3" + cut, "1 1? "},
      {grid.substr(10) + "\n" + grid, "8! 10 "},
      {grid.substr(10) + "\n" + grid + "1........\n\n" + grid, "8! 19! 21 "},
      {grid + grid.substr(1) + grid, "1 10! 19 "},
      {full + full.substr(1) + good, "1 10! 19 "},
      {"9" + full.substr(1) + good, "1! 10 "},
  }));
  CAPTURE(text);
  CHECK(outline_of(text) == outline);
}

TEST_CASE("no puzzle is pieced together from the rows of two") {
  const std::string grid = in_lines("12..5..8." + std::string(72, '.'), 9);
  CHECK_THROWS_AS(sudoku::read_batch(grid.substr(10) + grid), InputError);
  CHECK_THROWS_AS(sudoku::read_batch(grid.substr(10) + "\n" + grid + "1........\n"), InputError);
}
