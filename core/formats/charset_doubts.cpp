#include "formats/charset_doubts.hpp"

#include <algorithm>

#include "formats/dimacs_names.hpp"
#include "formats/limits.hpp"
#include "formats/text.hpp"

namespace clausal {
namespace {

/// Judges by the first line that is no comment: a header, or a clause.
bool has_dimacs_comments(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); at += rest_of_line(text, at).size() + 1) {
    std::string_view line = trimmed(rest_of_line(text, at));
    if (line.empty() || line[0] == 'c' || line[0] == 'C') continue;
    std::string_view word = take_word(line);
    if (word == "p" || word == "P") {
      const std::string format = lower_case(take_word(line));
      return format == "cnf" || format == "edge" || format == "col";
    }
    while (is_integer(word) && word != "0") word = take_word(line);
    return word == "0";
  }
  return false;
}

/// The offset of the first guess that may change what is read.
std::optional<std::size_t> first_telling_guess(const DecodedText& decoded) {
  const std::string_view text = decoded.text;
  const bool is_dimacs = has_dimacs_comments(text);
  const bool is_opb =
      trimmed(text).starts_with('*') && text.substr(0, kSampleBytes).find("#variable") != kNowhere;
  for (const std::size_t offset : decoded.guesses) {
    const std::size_t start = text.substr(0, offset).rfind('\n') + 1;
    std::string_view line = rest_of_line(text, start);
    if (is_opb && trimmed(line).starts_with('*')) continue;
    const std::size_t mark = line.find_first_of("cC#");
    if (!is_dimacs || mark == kNowhere || start + mark >= offset) return offset;
    const auto named = name_comment(line.substr(mark + 1));
    const bool is_name =
        named && (named->form <= NameComment::Form::Keyword || named->name.find(' ') == kNowhere);
    if (is_name) return offset;
  }
  return std::nullopt;
}

/// The first words of a sample, as a code page has them.
std::string opening_of(const std::string& sample) {
  constexpr std::size_t kMostBytes = 40;
  const std::string_view word = trimmed(rest_of_line(sample, 0));
  std::size_t size = std::min(word.size(), kMostBytes);
  while (size < word.size() && is_continuation_byte(word[size])) --size;
  return std::string(word.substr(0, size));
}

}  // namespace

std::optional<CharsetDoubt> doubt_charset(const DecodedText& decoded) {
  constexpr std::size_t kMostOthers = 3;
  if (decoded.guesses.empty()) return std::nullopt;
  const auto offset = first_telling_guess(decoded);
  if (!offset) return std::nullopt;

  CharsetDoubt doubt;
  std::vector<std::string> readings = {from_code_page(decoded.sample, decoded.charset)};
  for (const Charset charset : likely_charsets(decoded.sample)) {
    std::string reading = from_code_page(decoded.sample, charset);
    if (std::find(readings.begin(), readings.end(), reading) != readings.end()) continue;
    // The word to show is the first that tells the two apart.
    const auto differs =
        std::mismatch(reading.begin(), reading.end(), readings[0].begin(), readings[0].end()).first;
    const std::size_t start =
        reading.substr(0, static_cast<std::size_t>(differs - reading.begin())).rfind('\n') + 1;
    doubt.others.push_back({charset, opening_of(reading.substr(start))});
    readings.push_back(std::move(reading));
    if (doubt.others.size() == kMostOthers) break;
  }
  doubt.warning = {Locator(decoded.text).at(*offset),
                   "the file is not UTF-8, and its encoding is uncertain; it is read as " +
                       std::string(title_of(decoded.charset)) + ", which gives " +
                       in_quotes(opening_of(readings[0])),
                   Code::GuessedCharset};
  return doubt;
}

}  // namespace clausal
