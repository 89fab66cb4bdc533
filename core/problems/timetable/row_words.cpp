#include "problems/timetable/row_words.hpp"

#include <algorithm>

#include "formats/text.hpp"
#include "problems/timetable/calendar.hpp"
#include "problems/timetable/dates.hpp"

namespace clausal::timetable {
namespace {

/// "May 3 9-11" does. In "May 9-11" the times would not pair up, so May is part of a name.
bool begins_with_date(std::string_view text, Position position) {
  constexpr std::size_t kBytesSearched = 200;
  const TableRow words = words_in({std::string(text.substr(0, kBytesSearched)), position});
  if (words.empty() || !is_named_date(words[0].text)) return false;
  const auto is_time = [](const Cell& word) { return is_digit(word.text[0]); };
  return std::count_if(words.begin() + 1, std::find_if(words.begin() + 1, words.end(), is_day),
                       is_time) %
             2 ==
         0;
}

}  // namespace

TableRow words_in(const Cell& cell, Sequel sequel) {
  TableRow words;
  for (Cell chunk : split({cell.text, cell.position}, " \t;&+")) {
    if (chunk.text.ends_with(',')) chunk.text.pop_back();
    if (const TableRow parts = parts_of_named_date(chunk); !parts.empty()) {
      words.push_back(with_named_dates(parts)[0]);
      continue;
    }
    if (is_date(chunk)) {
      words.push_back(chunk);
      continue;
    }
    for (std::size_t at = 0; at < chunk.text.size();) {
      const bool is_time = is_digit(chunk.text[at]);
      const std::size_t end = std::clamp(chunk.text.find_first_of(is_time ? "-" : "-/,", at),
                                         at + 1, chunk.text.size());
      Cell word = chunk.part(at, end - at);
      at = end;
      if (!is_time) std::erase_if(word.text, [](char c) { return c == '.' || c == ':'; });
      if (is_one_of(word, "am pm") && !words.empty() && is_digit(words.back().text[0])) {
        words.back().text += word.text;
      } else if (!word.text.empty() && !is_one_of(word, "/ , and y und et at from free off none")) {
        words.push_back(std::move(word));
      }
    }
  }
  return with_named_dates(words, sequel);
}

std::vector<Sequel> sequels_in(const TableRow& row) {
  std::vector<Sequel> sequels(row.size());
  bool is_odd = false;
  for (std::size_t column = row.size(); column-- > 0;) {
    sequels[column] = is_odd ? Sequel::EndsPeriod : Sequel::WholePeriods;
    const TableRow words = words_in(row[column], sequels[column]);
    for (auto word = words.rbegin(); word != words.rend(); ++word)
      is_odd = !is_day(*word) && is_odd != (is_digit(word->text[0]) && !is_year(*word));
  }
  return sequels;
}

bool is_dash(const Cell& word) { return is_one_of(word, "- to until through bis"); }
bool is_day(const Cell& word) { return is_date(word) || weekday(word); }

std::size_t end_of_name(const Cell& cell, bool is_whole_row) {
  if (cell.was_quoted) return cell.text.size();
  if (const std::size_t colon = (cell.text + " ").find(": "); colon != std::string::npos)
    return colon;
  const TableRow words = split(cell);
  for (std::size_t i = 0, from = 0; i < words.size(); from += words[i++].text.size()) {
    from = cell.text.find(words[i].text, from);
    const bool has_more = i + 1 < words.size();
    if (i > 0 && has_more && (is_digit(words[i].text[0]) || month(words[i])) &&
        begins_with_date(std::string_view(cell.text).substr(from), words[i].position))
      return from;
    const TableRow parts = words_in(words[i]);
    const bool is_time =
        is_digit(words[i].text[0]) && (words[i].text.find_first_of(":-/") != std::string::npos ||
                                       (is_whole_row && has_more && !weekday(words[i + 1])));
    const bool is_weekday =
        !parts.empty() && is_surely_weekday(parts[0]) && (has_more || parts.size() > 1);
    if (i > 0 && (is_time || is_weekday)) return from;
    if (i > 0 && has_more && weekday(words[i]) && is_digit(words[i + 1].text[0]))
      words[i].refuse(Code::AmbiguousText,
                      in_quotes(words[i].text) +
                          " could be a day or part of the name; put a comma after the name");
  }
  return cell.text.size();
}

}  // namespace clausal::timetable
