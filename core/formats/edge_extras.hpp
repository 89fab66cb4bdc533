#pragma once

// What lists put around an edge, and would otherwise become part of a name.

#include "formats/table.hpp"

namespace clausal {

/// The "1." of "1. A-B", if most rows have one.
void drop_row_numbers(std::vector<TableRow>& table, std::vector<Warning>& warnings,
                      TableReading& reading);
/// The 5 of "A-B 5", "A-B, 5" or "A B: 5", and NetworkX's attributes.
void drop_edge_weights(std::vector<TableRow>& table, std::vector<Warning>& warnings,
                       TableReading& reading);
/// The "none" of "C: none". Each of `rows` is a vertex and its neighbours.
void drop_absent_neighbours(std::vector<TableRow>& rows, std::vector<Warning>& warnings,
                            TableReading& reading);

}  // namespace clausal
