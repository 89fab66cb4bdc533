#include "problems/timetable/doubts.hpp"

#include <algorithm>

#include "formats/accents.hpp"
#include "formats/text.hpp"
#include "problems/timetable/dates.hpp"

namespace clausal::timetable {
namespace {

/// From 0 for Monday. Nothing unless the year, the month and the day are all beyond doubt.
std::optional<std::size_t> weekday_of_date(const Cell& date) {
  constexpr std::array<std::uint64_t, 12> kShifts = {6, 2, 1, 4, 6, 2, 4, 0, 3, 5, 1, 3};
  TableRow parts = split({is_named_date(date.text) ? comparable_date(date) : date.text, {}}, "-/.");
  if (parts.size() != 3) return std::nullopt;
  if (date.text.find('.') != kNowhere && is_year(parts[2])) std::swap(parts[0], parts[2]);
  const std::uint64_t month = saturated_number(parts[1].text);
  if (!is_year(parts[0]) || month < 1 || month > 12) return std::nullopt;
  // A leap day belongs to the year that began in the March before it.
  const std::uint64_t year = saturated_number(parts[0].text) - (month < 3 ? 1 : 0);
  return (year + year / 4 - year / 100 + year / 400 + kShifts[month - 1] +
          saturated_number(parts[2].text)) %
         7;
}

}  // namespace

void Doubts::note_name(const std::string& name, Position position) {
  std::string key = folded(name);
  std::erase_if(key, [](char c) { return c == ' ' || c == '.'; });
  const std::string& first = spellings_.try_emplace(key, name).first->second;
  if (first != name && key.size() > 1 && !lookalike_)
    lookalike_ = Warning{position,
                         in_quotes(name) + " and " + in_quotes(first) +
                             " are written differently, so they are two people",
                         Code::LookalikeNames};
}

void Doubts::note_days(const std::vector<Cell>& days) {
  std::vector<Cell> dates;
  std::vector<Cell> names;
  for (const Cell& day : days) (is_date(day) ? dates : names).push_back(day);
  if (dates.size() != names.size()) return;
  for (std::size_t at = 0; at < dates.size() && !wrong_weekday_; ++at) {
    const std::optional<std::size_t> actual = weekday_of_date(dates[at]);
    if (actual && actual != weekday(names[at]))
      wrong_weekday_ = Warning{names[at].position,
                               in_quotes(dates[at].text) + " is a " + std::string(kWeek[*actual]) +
                                   ", so " + in_quotes(names[at].text) + " was ignored",
                               Code::AmbiguousText};
  }
}

void Doubts::note_period(const Time& start, const Time& end) {
  if (start.half_day || end.half_day) {
    latest_marked_end_ = std::max(latest_marked_end_.value_or(0), period_of(start, end).second);
  } else if (!start.word.text.starts_with('0') && end.minutes <= kMinutesInDay / 2 &&
             (!earliest_bare_start_ || start.minutes < earliest_bare_start_->minutes)) {
    earliest_bare_start_ = start;
  }
}

void Doubts::add_to(std::vector<Warning>& warnings) const {
  constexpr int kStartOfDay = 7 * 60;
  if (lookalike_) warnings.push_back(*lookalike_);
  if (wrong_weekday_) warnings.push_back(*wrong_weekday_);
  if (!earliest_bare_start_ || !latest_marked_end_) return;
  // Few work at night, and a later hour is in doubt if others are busy twelve hours after it.
  const Time& start = *earliest_bare_start_;
  if (start.minutes < std::max(kStartOfDay, *latest_marked_end_ - kMinutesInDay / 2))
    warnings.push_back({start.word.position,
                        in_quotes(start.word.text) +
                            " was read as am, like every such hour without am or pm; if it is "
                            "after noon, add pm",
                        Code::AmbiguousText});
}

}  // namespace clausal::timetable
