#pragma once

// Dates that have the name of their month.

#include "formats/table.hpp"

namespace clausal::timetable {

/// What the later cells of a row have before their next day. It tells Tuesday in "mar 9, 11" from
/// March in "mar 9, 11, 12".
enum class Sequel { WholePeriods, EndsPeriod };

/// From 0 for January. A name in one of several languages, or a start that only it has.
std::optional<std::size_t> month(const Cell& word);

/// The words of 3-Mar-25 or Mar/3/2025, with the year in full. Empty for anything else.
TableRow parts_of_named_date(const Cell& chunk);
/// Makes one word, such as "3 Mar 2025" or "3 Mar", of the words of each such date.
TableRow with_named_dates(const TableRow& words, Sequel sequel = Sequel::WholePeriods);
bool is_named_date(std::string_view word);
bool is_year(const Cell& word);
/// As 2025-3-3, or as 3 Mar if it has no year. Throws InputError if there is no such day.
std::string comparable_date(const Cell& named_date);

}  // namespace clausal::timetable
