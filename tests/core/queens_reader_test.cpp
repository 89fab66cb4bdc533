#include "catch.hpp"
#include "formats/text_decoding.hpp"
#include "problems/queens/reader.hpp"

namespace clausal::queens {
namespace {

/// The rows, and then each warning or the error, with its code and place.
std::string outcome_of(const std::string& text) {
  const auto told = [](Code code, Position at) {
    return std::string(name_of(code)) + "@" + std::to_string(at.line) + ":" +
           std::to_string(at.column);
  };
  try {
    const RegionsFile file = read_regions(decode_text(text));
    std::string outcome;
    for (const std::string& row : to_letters(file.size, file.regions))
      outcome.append(row).append("/");
    for (const Warning& warning : file.warnings)
      outcome.append(" ").append(told(warning.code, warning.position));
    return outcome;
  } catch (const InputError& error) {
    return told(error.code(), error.position());
  }
}

}  // namespace

TEST_CASE("a board with regions is read as people paste it") {
  for (const char* text : {
           "AAAA\nBBCC\nBDDC\nDDDC",
           "\xEF\xBB\xBF\r\n  aaaa\r\n\r\nbbcc\r\nbddc \r\ndddc\r\n\r\n",
           "0000\n1122\n1332\n3332\n",
           "1 1 1 1\n2 2 9 9\n2 10 10 9\n10 10 10 9\n",
           "A,A,A,A,\nB,B,C,C,\nB,D,D,C,\nD,D,D,C,\n,,,,\n",
           "A\tA\tA\tA\nB\tB\tC\tC\nB\tD\tD\tC\nD\tD\tD\tC\n",
           "AA AA\nBB CC\nBD DC\nDD DC\n",
           "|A|A|A|A|\n|-|-|-|-|\n|B|B|C|C|\n|B|D|D|C|\n|D|D|D|C|\n",
           "```\nAAAA\nBBCC\nBDDC\nDDDC\n```\n",
           "🟪🟪🟪🟪\n🟧🟧🟦🟦\n🟧🟩🟩🟦\n🟩🟩\xEF\xB8\x8F🟩🟦\n",
           "blue;blue;blue;blue\ngold;gold;pink;pink\ngold;red;red;pink\nred;red;red;pink\n",
           "[[0,0,0,0],[1,1,2,2],[1,3,3,2],[3,3,3,2]]",
           "[\n [\n  0,\n  0,\n  0,\n  0\n ],\n [1,1,2,2],[1,3,3,2],[3,3,3,2]\n]",
           R"(["AAAA", "BBCC", "BDDC", "DDDC"])",
           "['A','A','A','A'],\n['B','B','C','C'],\n['B','D','D','C'],\n['D','D','D','C']",
       }) {
    INFO(text);
    CHECK(outcome_of(text) == "AAAA/BBCC/BDDC/DDDC/");
  }
}

TEST_CASE("what is odd or wrong in a board with regions has a code and a place") {
  std::string too_large;
  for (int row = 0; row < 27; ++row) too_large.append(27, 'A').append("\n");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"Queens #12\n\nAAB\nAAB\nCCB", "AAB/AAB/CCB/ skipped-text@1:1"},
      {"Mon\nAAB\nAAB\nCCB", "AAB/AAB/CCB/ skipped-text@1:1"},
      {"AAA\nBBC\nBCC\nend", "AAA/BBC/BCC/ skipped-text@4:1"},
      {R"({"grid": [[1,2],[1,2]]})", "AB/AB/ skipped-text@1:1"},
      {"AaB\nAAB\nCCB", "AAB/AAB/CCB/ ambiguous-text@1:2"},
      {"AAa\nAAa\nBBa", "AAC/AAC/BBC/ ambiguous-text@1:3"},
      {"ABA\nBBB\nCCC", "ABA/BBB/CCC/ split-region@1:3"},
      {"AAB\nAAB\nAAB", "AAB/AAB/AAB/ region-count@1:1"},
      {"AB\nCD", "AB/CD/ region-count@1:1"},
      {" \n", "empty-input@1:1"},
      {"AAB\nAB\nCCB", "bad-grid-shape@2:1"},
      {"AAB\nAAB\nCCBB", "bad-grid-shape@3:4"},
      {"AAB\nAAB\nCCB\nCC", "bad-grid-shape@4:1"},
      {"AAB\nAAB\nCCB\n\nAAB\nAAB\nCCB", "bad-grid-shape@5:1"},
      {"AAB\nA.B\nCCB", "bad-cell@2:2"},
      {"hello world\ngood day", "bad-cell@1:1"},
      {"[[1,2],[1,2]", "unclosed-bracket@1:1"},
      {"ABCDEF\nGHIJKL\nMNOPQR\nSTUVWX\nYZ0000\n000000", "past-limit@5:3"},
      {too_large, "past-limit@27:1"},
  };
  for (const auto& [text, expected] : cases) {
    INFO(text);
    CHECK(outcome_of(text) == expected);
  }
}

}  // namespace clausal::queens
