// Putting another puzzle on the board.

import { batch } from "@preact/signals";
import { isOfWholeGrid } from "../../boards/sudoku/rules";
import { select } from "../board/selection";
import { draft, hasWork, isBlank, mode, rules, size } from "../grid";
import { setSeconds } from "../play/timer";
import { blankPuzzle, noWork, type Puzzle, type Work } from "../stored";

export function openPuzzle(puzzle: Puzzle & Partial<Work>, announcement: string): void {
  batch(() => {
    select([]);
    draft.replace({ ...noWork(puzzle.size), ...puzzle }, announcement);
    if (mode.value !== "solver") mode.value = isBlank.value ? "edit" : "play";
    setSeconds(0);
  });
}

export function startEmpty(n: number): void {
  const kept = rules.peek().filter(isOfWholeGrid);
  openPuzzle({ ...blankPuzzle(n), rules: kept }, `Started an empty ${n} × ${n} board.`);
}

/** The player's work if there is any in sight, and otherwise the whole board. */
export function clear(): void {
  if (hasWork.peek() && mode.peek() !== "edit") {
    draft.replace(noWork(size.peek()), "Cleared your digits and marks.");
  } else {
    openPuzzle(blankPuzzle(size.peek()), "Cleared the board.");
  }
}
