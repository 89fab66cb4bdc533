#include <algorithm>

#include "formats/text.hpp"
#include "problems/timetable/calendar.hpp"
#include "problems/timetable/dates.hpp"
#include "problems/timetable/doubts.hpp"
#include "problems/timetable/row_words.hpp"
#include "problems/timetable/timetable.hpp"

namespace clausal::timetable {
namespace {

constexpr std::size_t kMostBookings = 5'000;

/// What a header says of a column. A row's cells are read in this order.
enum class Role { Name, Day, Start, End, Times, Weekday, Duration, Other };

bool is_one_day(const Cell& cell) {
  const TableRow words = words_in(cell);
  return words.size() == 1 && is_day(words[0]);
}

Role role_of(const Cell& title) {
  if (is_one_day(title)) return Role::Weekday;
  if (mentions(title, "duration length dauer duracion duree")) return Role::Duration;
  if (mentions(title, "start starts begin begins from inicio desde beginn von debut inizio"))
    return Role::Start;
  if (mentions(title, "end ends finish to until fin hasta ende bis fim fine")) return Role::End;
  if (mentions(title, "day days weekday date dia fecha tag wochentag datum jour giorno data"))
    return Role::Day;
  if (mentions(title, "time times hours when busy slot slots period horario hora zeit heures"))
    return Role::Times;
  return mentions(title, kPersonTitles) ? Role::Name : Role::Other;
}

bool has_digit(const TableRow& row) {
  return std::any_of(row.begin(), row.end(), [](const Cell& cell) {
    return std::any_of(cell.text.begin(), cell.text.end(), is_digit);
  });
}

bool is_timetable_header(const TableRow& row) {
  // "Ana, Mon, Tue" is a row that lacks its times, and no header.
  const auto is_known = [](const Cell& cell) { return role_of(cell) != Role::Other; };
  return !has_digit(row) && std::count_if(row.begin(), row.end(), is_known) > 1 &&
         (row[0].text.empty() || std::any_of(row.begin(), row.end(), [&](const Cell& cell) {
            return is_known(cell) && !weekday(cell);
          }));
}

bool names_a_day(const TableRow& row) {
  return std::any_of(row.begin() + 1, row.end(), [](const Cell& cell) {
    const TableRow words = words_in(cell);
    return std::any_of(words.begin(), words.end(), is_day);
  });
}

HeaderGuess guess_header(const std::vector<TableRow>& rows) {
  const TableRow& top = rows[0];
  const bool is_titled = top[0].text.empty() || is_one_of(top[0], kPersonTitles);
  if (has_digit(top))
    return is_titled && top.size() > 1 && std::all_of(top.begin() + 1, top.end(), is_one_day)
               ? HeaderGuess::Header
               : HeaderGuess::Data;
  if (is_timetable_header(top) || is_titled) return HeaderGuess::Header;
  if (top.size() == 1)
    return mentions(top[0], kPersonTitles) ? HeaderGuess::PerhapsData : HeaderGuess::Data;
  const bool is_free = std::all_of(top.begin() + 1, top.end(),
                                   [](const Cell& cell) { return words_in(cell).empty(); });
  if (is_free) return HeaderGuess::Data;
  if (!std::all_of(top.begin() + 1, top.end(), is_one_day)) return HeaderGuess::PerhapsHeader;
  return std::any_of(rows.begin() + 1, rows.end(), names_a_day) ? HeaderGuess::PerhapsData
                                                                : HeaderGuess::Header;
}

std::string clock_text(int minutes) {
  return std::to_string(minutes / 60) + ":" + std::to_string(100 + minutes % 60).substr(1);
}

class TimetableReader {
 public:
  explicit TimetableReader(TableReading& reading) : reading_(reading) {}

  Timetable read(std::string_view text) && {
    std::vector<TableRow> rows = read_table(text);
    drop_titles(rows, is_timetable_header, timetable_.warnings, reading_);
    for (const TableRow& row : rows) {
      if (&row == rows.data() &&
          reading_.has_header(guess_header(rows), row[0].position,
                              is_timetable_header(row) || row[0].text.empty() ? "" : "a person",
                              timetable_.warnings)) {
        read_header(row);
      } else {
        read_row(row);
      }
    }
    if (timetable_.bookings.empty())
      throw InputError(Code::EmptyInput, {},
                       "nobody is busy here; a row looks like \"Ana, Mon 9:00-11:00\"");
    order_days();
    doubts_.add_to(timetable_.warnings);
    const std::size_t people = timetable_.people.size();
    reading_.summary = with_commas(people) + (people == 1 ? " person, " : " people, ") +
                       counted(timetable_.bookings.size(), "booking");
    return std::move(timetable_);
  }

 private:
  struct Period {
    std::vector<Cell> days;
    Time start;
    Time end;
  };

  static std::size_t index_in(std::vector<std::string>& list, const std::string& name) {
    const auto found = std::find(list.begin(), list.end(), name);
    if (found != list.end()) return static_cast<std::size_t>(found - list.begin());
    list.push_back(name);
    return list.size() - 1;
  }

  /// The week in its order, or dates as they came.
  void order_days() {
    const std::vector<std::string> given = timetable_.days;
    const auto rank = [](const std::string& day) {
      return std::find(kWeek.begin(), kWeek.end(), day);
    };
    if (rank(given[0]) == kWeek.end()) return;
    std::sort(timetable_.days.begin(), timetable_.days.end(),
              [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    for (Booking& booking : timetable_.bookings)
      booking.day = index_in(timetable_.days, given[booking.day]);
  }

  bool has_column(Role role) const {
    return std::find(roles_.begin(), roles_.end(), role) != roles_.end();
  }

  void read_header(const TableRow& row) {
    header_ = row;
    for (const Cell& title : row) {
      const Role role = role_of(title);
      roles_.push_back(role == Role::Name && has_column(Role::Name) &&
                               !mentions(title, "last family")
                           ? Role::Other
                           : role);
    }
    if (!has_column(Role::Name)) {
      const auto other = std::find(roles_.begin(), roles_.end(), Role::Other);
      if (other == roles_.end() && !row[0].text.empty())
        timetable_.warnings.push_back(
            {row[0].position,
             "no column has names, so " + in_quotes(row[0].text) + " was taken for them",
             Code::GuessedHeader});
      *(other == roles_.end() ? roles_.begin() : other) = Role::Name;
    }
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (roles_[column] == Role::Duration && !has_column(Role::End))
        row[column].refuse(Code::NotSupported,
                           "give the time at which each booking ends, in place of how long it is");
    }
  }

  Role role_at(std::size_t column) const {
    return column < roles_.size() ? roles_[column] : column == 0 ? Role::Name : Role::Times;
  }

  void read_row(const TableRow& row) {
    std::vector<std::size_t> order = all_parts(row.size());
    std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
      return std::pair(turn_of(a, row), a) < std::pair(turn_of(b, row), b);
    });
    const std::vector<Sequel> sequels = sequels_in(row);
    std::string name;
    periods_.clear();
    days_.clear();
    for (const std::size_t column : order) {
      const Role role = turn_of(column, row);
      const Cell& cell = row[column];
      if (role == Role::Name) {
        const std::size_t end = roles_.size() > 1 && row.size() > 1
                                    ? cell.text.size()
                                    : end_of_name(cell, row.size() == 1);
        name += (name.empty() ? "" : " ") + cell.part(0, end).text;
        read_words(words_in(cell.part(end), sequels[column]));
      } else if (role == Role::Weekday) {
        days_ = words_in(header_[column]);
        are_days_used_ = true;
        read_words(words_in(cell));
      } else if (role == Role::Other || role == Role::Duration) {
        warn_of_ignored(column);
      } else {
        // Other columns have no bearing on one that holds only days.
        read_words(role == Role::Day ? words_in(cell) : words_in(cell, sequels[column]),
                   role == Role::Day);
      }
    }
    if (name.empty()) row[0].refuse(Code::MissingValue, "expected a name");
    if (start_)
      start_->word.refuse(Code::BadPeriod,
                          "this time has no end; write a range such as 9:00-11:00");
    if (timetable_.people.size() == kMostBookings)
      row[0].refuse(Code::PastLimit,
                    "a timetable is limited to " + with_commas(kMostBookings) + " people");
    if (periods_.empty() && !days_.empty() && !are_days_used_ &&
        reading_.remark("days without a time were skipped"))
      timetable_.warnings.push_back(
          {days_[0].position, "this day has no time, so nothing was booked", Code::MissingValue});
    const std::size_t first = timetable_.bookings.size();
    doubts_.note_name(name, row[0].position);
    book(index_in(timetable_.people, name));
    reading_.show(row[0].position.line, [&] { return name + shown_bookings(first); });
  }

  std::string shown_bookings(std::size_t first) const {
    std::string text;
    for (std::size_t at = first; at < timetable_.bookings.size(); ++at) {
      const Booking& booking = timetable_.bookings[at];
      const std::string& day = timetable_.days[booking.day];
      text.append(", ")
          .append(day)
          .append(day.empty() ? "" : " ")
          .append(clock_text(booking.start) + "-" + clock_text(booking.end));
    }
    return text;
  }

  /// A column with an unknown title counts if it holds days or clock times, or no other column
  /// does.
  Role turn_of(std::size_t column, const TableRow& row) const {
    if (role_at(column) != Role::Other) return role_at(column);
    const TableRow words = words_in(row[column]);
    if (!words.empty() && std::all_of(words.begin(), words.end(), is_day)) return Role::Day;
    const auto is_clock = [](const Cell& word) {
      return is_digit(word.text[0]) && word.text.find(':') != std::string::npos;
    };
    const bool has_times =
        has_column(Role::End) || has_column(Role::Times) || has_column(Role::Weekday);
    return !has_times || std::any_of(words.begin(), words.end(), is_clock) ? Role::Times
                                                                           : Role::Other;
  }

  void warn_of_ignored(std::size_t column) {
    const Position at = header_[column].position;
    if (std::none_of(timetable_.warnings.begin(), timetable_.warnings.end(),
                     [&](const Warning& given) {
                       return given.position.line == at.line && given.position.column == at.column;
                     }))
      timetable_.warnings.push_back(
          {at, "the column " + in_quotes(header_[column].text) + " was ignored",
           Code::IgnoredColumn});
  }

  void read_words(const TableRow& words, bool has_only_days = false) {
    for (std::size_t i = 0; i < words.size(); ++i) {
      const Cell& word = words[i];
      if (is_dash(word)) continue;
      if (is_day(word)) {
        const bool ends_range = i > 1 && is_dash(words[i - 1]) && is_day(words[i - 2]);
        if (ends_range && (is_date(word) || is_date(words[i - 2])))
          word.refuse(Code::NotSupported, "give each date by itself, not as a range");
        if (ends_range) {
          add_weekdays(word, *weekday(words[i - 2]) + 1, *weekday(word));
        } else {
          add_day(word);
        }
      } else if (is_year(word) && !days_.empty() && is_named_date(days_.back().text) &&
                 split(days_.back()).size() == 2) {
        days_.back().text += " " + word.text;  // A comma has cut "March 3, 2025" in two.
      } else if (is_one_of(word, "daily weekdays weekend weekends")) {
        add_weekdays(word, is_one_of(word, "daily weekdays") ? 0 : 5,
                     is_one_of(word, "weekdays") ? 4 : 6);
      } else if (is_digit(word.text[0]) && !has_only_days) {
        add_time(read_time(word));
      } else {
        word.refuse(Code::UnexpectedToken, std::string("expected a day such as Mon or 2026-03-02") +
                                               (has_only_days ? "" : ", or a time,") +
                                               " but found " + in_quotes(word.text));
      }
    }
  }

  void add_weekdays(const Cell& where, std::size_t first, std::size_t last) {
    for (std::size_t day = first % 7;; day = (day + 1) % 7) {
      add_day({std::string(kWeek[day]), where.position});
      if (day == last) return;
    }
  }

  void add_day(const Cell& word) {
    if (start_) {
      const auto is_same = [&](const Cell& day) { return day.text == word.text; };
      if (std::any_of(days_.begin(), days_.end(), is_same)) return;
      word.refuse(Code::BadPeriod, "a booking must end on the day on which it begins");
    }
    if (std::exchange(are_days_used_, false)) days_.clear();
    if (days_.size() == kMostBookings) refuse_size(word);
    days_.push_back(word);
  }

  void add_time(const Time& time) {
    if (!start_) {
      start_ = time;
      return;
    }
    if ((planned_ += std::max<std::size_t>(days_.size(), 1)) > 2 * kMostBookings)
      refuse_size(time.word);
    periods_.push_back({days_, *std::exchange(start_, {}), time});
    are_days_used_ = true;
  }

  [[noreturn]] static void refuse_size(const Cell& where) {
    where.refuse(Code::PastLimit,
                 "a timetable is limited to " + with_commas(kMostBookings) + " bookings");
  }

  void book(std::size_t person) {
    const bool has_days_left = !days_.empty() && !are_days_used_;
    for (auto& [days, start, end] : periods_) {
      // The days may follow the times, as in "9-11, Mon", if none came before them.
      if (has_days_left && !days.empty())
        days_[0].refuse(Code::MissingValue, "this day has no time after it");
      if (has_days_left) days = days_;
      doubts_.note_days(days);
      doubts_.note_period(start, end);
      // In "Mon 2026-03-02" the date says it all.
      if (std::any_of(days.begin(), days.end(), is_date))
        std::erase_if(days, [](const Cell& day) { return !is_date(day); });
      if (days.empty()) days.push_back({"", start.word.position});
      const auto [from, to] = period_of(start, end);
      for (const Cell& day : days) {
        if (timetable_.bookings.size() == kMostBookings) refuse_size(day);
        timetable_.bookings.push_back({person, index_of(day), from, to});
      }
    }
  }

  std::size_t index_of(const Cell& day) {
    const std::optional<std::size_t> in_week = weekday(day);
    const std::string date = is_named_date(day.text) ? comparable_date(day) : day.text;
    const std::string style = in_week               ? "weekday"
                              : is_named_date(date) ? "day and month"
                                                    : date_style(date);
    if (timetable_.days.empty()) style_ = style;
    if (style != style_)
      day.refuse(Code::MixedDays, style.empty() || style_.empty()
                                      ? "some times have a day and some have none"
                                      : "this day is not written like " +
                                            in_quotes(timetable_.days[0]) +
                                            ", so the two cannot be compared");
    const std::string name = in_week ? std::string(kWeek[*in_week]) : day.text;
    const std::size_t index = index_in(day_keys_, date_key(in_week ? name : date));
    if (index == timetable_.days.size()) timetable_.days.push_back(name);
    return index;
  }

  TableReading& reading_;
  Timetable timetable_;
  Doubts doubts_;
  TableRow header_;
  std::vector<Role> roles_;
  std::vector<std::string> day_keys_;
  std::string style_;
  std::size_t planned_ = 0;

  // The row being read.
  std::vector<Period> periods_;
  std::vector<Cell> days_;
  bool are_days_used_ = false;
  std::optional<Time> start_;
};

}  // namespace

Timetable read_timetable(std::string_view text, TableReading& reading) {
  return TimetableReader(reading).read(text);
}

Timetable read_timetable(std::string_view text) {
  TableReading reading;
  return read_timetable(text, reading);
}

}  // namespace clausal::timetable
