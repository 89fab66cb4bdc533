#include "problems/timetable/dates.hpp"

#include <algorithm>

#include "formats/accents.hpp"
#include "formats/text.hpp"
#include "problems/timetable/calendar.hpp"

namespace clausal::timetable {
namespace {

/// English first; then German, Spanish, French, Italian, Portuguese and Dutch.
constexpr std::array<std::string_view, 12> kMonthNames = {
    "January januar janner enero janvier gennaio janeiro januari",
    "February februar febrero fevrier febbraio fevereiro februari",
    "March marz maerz mrz marzo mars marco maart mrt",
    "April abril avril aprile",
    "May mai mayo maggio maio mei",
    "June juni junio juin giugno junho",
    "July juli julio juillet luglio julho",
    "August agosto aout augustus",
    "September septiembre setiembre septembre settembre setembro",
    "October oktober octubre octobre ottobre outubro",
    "November noviembre novembre novembro",
    "December dezember diciembre decembre dicembre dezembro"};

/// 3, 3., 3rd or 1er. Zero if it is no day of a month.
std::uint64_t day_of_month(const Cell& word) {
  const std::size_t end = std::min(word.text.find_first_not_of("0123456789"), word.text.size());
  const bool is_day =
      end <= 2 && saturated_number(word.text) <= 31 &&
      (end == word.text.size() || is_one_of(word.part(end), ". st nd rd th er º ° .º"));
  return is_day ? saturated_number(word.text) : 0;
}

class DateJoiner {
 public:
  DateJoiner(const TableRow& words, Sequel sequel) : words_(words), sequel_(sequel) {}

  TableRow join() && {
    while (at_ < words_.size()) {
      if (take_day_first() || take_month_first()) continue;
      const Cell& word = joined_.emplace_back(words_[at_++]);
      if (is_digit(word.text[0]) && !is_date(word)) is_in_period_ = !is_in_period_;
    }
    return std::move(joined_);
  }

 private:
  std::size_t past_filler(std::size_t at) const {
    return at < words_.size() && is_one_of(words_[at], "of de del") ? at + 1 : at;
  }
  bool has_month(std::size_t at) const { return at < words_.size() && month(words_[at]); }
  bool has_day(std::size_t at) const { return at < words_.size() && day_of_month(words_[at]) > 0; }

  bool take_day_first() {
    const std::size_t name = past_filler(at_ + 1);
    return !is_in_period_ && has_day(at_) && has_month(name) && take(at_, name);
  }

  /// "mar" is also Tuesday, as in "mar 9-11" and "mar 3 mars".
  bool take_month_first() {
    if (!has_day(at_ + 1) || !has_month(at_)) return false;
    if (weekday(words_[at_]) && !(at_ + 2 < words_.size() && is_year(words_[at_ + 2]))) {
      if (has_month(past_filler(at_ + 2)) && !weekday(words_[past_filler(at_ + 2)])) return false;
      bool has_whole_periods = true;
      std::size_t at = at_ + 2;
      for (; at < words_.size() && !weekday(words_[at]) && !has_month(at); ++at)
        has_whole_periods = has_whole_periods != is_digit(words_[at].text[0]);
      if (at == words_.size() && sequel_ == Sequel::EndsPeriod)
        has_whole_periods = !has_whole_periods;
      if (!has_whole_periods) return false;
    }
    return take(at_ + 1, at_);
  }

  bool take(std::size_t day, std::size_t name) {
    Cell date{std::to_string(day_of_month(words_[day])) + " " +
                  std::string(kMonthNames[*month(words_[name])].substr(0, 3)),
              words_[at_].position};
    at_ = std::max(day, name) + 1;
    if (const std::size_t year = past_filler(at_); year < words_.size() && is_year(words_[year])) {
      date.text += " " + words_[year].text;
      at_ = year + 1;
    }
    joined_.push_back(std::move(date));
    return true;
  }

  const TableRow& words_;
  Sequel sequel_;
  TableRow joined_;
  std::size_t at_ = 0;
  bool is_in_period_ = false;
};

}  // namespace

std::optional<std::size_t> month(const Cell& word) {
  std::string key = folded(word.text);
  if (key.ends_with('.')) key.pop_back();
  if (key.size() < 3 || !is_letter(key[0])) return std::nullopt;
  std::optional<std::size_t> found;
  for (std::size_t index = 0; index < kMonthNames.size(); ++index) {
    for (std::string_view names = kMonthNames[index]; !names.empty();) {
      if (!lower_case(take_word(names)).starts_with(key)) continue;
      if (found && found != index) return std::nullopt;
      found = index;
    }
  }
  return found;
}

TableRow parts_of_named_date(const Cell& chunk) {
  TableRow parts = split(chunk, "-/.");
  if (parts.size() == 3 && is_year(parts[0])) std::swap(parts[0], parts[2]);
  if (parts.size() == 3 && month(parts[0])) std::swap(parts[0], parts[1]);
  if (parts.size() < 2 || parts.size() > 3 || day_of_month(parts[0]) == 0 || !month(parts[1]))
    return {};
  if (parts.size() == 3 && parts[2].text.size() == 2) parts[2].text.insert(0, "20");
  return parts.size() == 2 || is_year(parts[2]) ? parts : TableRow{};
}

TableRow with_named_dates(const TableRow& words, Sequel sequel) {
  return DateJoiner(words, sequel).join();
}

bool is_named_date(std::string_view word) {
  return word.find(' ') != kNowhere && is_digit(word[0]);
}

bool is_year(const Cell& word) {
  return word.text.size() == 4 && std::all_of(word.text.begin(), word.text.end(), is_digit);
}

std::string comparable_date(const Cell& named_date) {
  constexpr std::array<std::uint64_t, 12> kLengths = {31, 29, 31, 30, 31, 30,
                                                      31, 31, 30, 31, 30, 31};
  const TableRow parts = split(named_date);
  const std::size_t index = month(parts[1]).value_or(0);
  const bool lacks_leap_day =
      index == 1 && parts.size() > 2 && saturated_number(parts[2].text) % 4 != 0;
  if (day_of_month(parts[0]) > kLengths[index] - (lacks_leap_day ? 1 : 0))
    named_date.refuse(Code::OutOfRange, "there is no day " + in_quotes(named_date.text));
  if (parts.size() == 2) return named_date.text;
  return parts[2].text + "-" + std::to_string(index + 1) + "-" + parts[0].text;
}

}  // namespace clausal::timetable
