#pragma once

// The words in the cells of a timetable.

#include "problems/timetable/dates.hpp"

namespace clausal::timetable {

/// Dates, days, times and dashes. An am or pm is joined to its time.
TableRow words_in(const Cell& cell, Sequel sequel = Sequel::WholePeriods);
/// One for each cell.
std::vector<Sequel> sequels_in(const TableRow& row);
bool is_dash(const Cell& word);
bool is_day(const Cell& word);

/// Where the name ends in a cell such as "Ana María Mon 9-11".
std::size_t end_of_name(const Cell& cell, bool is_whole_row);

}  // namespace clausal::timetable
