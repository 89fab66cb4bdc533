#pragma once

#include "problems/sudoku/steps/pieces.hpp"
#include "problems/sudoku/steps/sheet.hpp"

namespace clausal::sudoku {

/// Whether a step's picture proves it: the clauses in which only its marked and removed candidates
/// are open must refute the opposite of each conclusion. In a puzzle with one solution all the
/// clauses together prove any true step, however wrong its reasons; these few do not.
bool follows_from_picture(const Step& step, const Sheet& sheet, Pieces& pieces);

}  // namespace clausal::sudoku
