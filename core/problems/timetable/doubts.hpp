#pragma once

// The places where a timetable can be read, but may well mean something else.

#include <map>

#include "problems/timetable/calendar.hpp"

namespace clausal::timetable {

/// Keeps the first doubt of each kind.
class Doubts {
 public:
  void note_name(const std::string& name, Position position);
  /// The days of one period, where a weekday may stand beside its date.
  void note_days(const std::vector<Cell>& days);
  void note_period(const Time& start, const Time& end);

  void add_to(std::vector<Warning>& warnings) const;

 private:
  std::map<std::string, std::string> spellings_;
  std::optional<Warning> lookalike_;
  std::optional<Warning> wrong_weekday_;
  /// Of the periods that say neither am nor pm.
  std::optional<Time> earliest_bare_start_;
  /// Of the periods that say one of them.
  std::optional<int> latest_marked_end_;
};

}  // namespace clausal::timetable
