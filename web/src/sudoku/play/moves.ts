// What a step of the solver's does to a board.

import type { SudokuExplanation, SudokuMistake, SudokuStep } from "clausal";
import { allDigits, bitOf } from "../../boards/sudoku/digits";
import type { Work } from "../stored";
import { enter, type Game, marksOf, type Peers, ruledOutByPlayer, setMarks, workOf } from "./edits";

/** What a step reasons from: the solver's `masks`, less what a cell's marks leave out. */
export function candidatesOf(game: Game, masks: readonly number[]): number[] {
  return marksOf(game).map((marks, cell) => (masks[cell] ?? 0) & (marks || ~0));
}

/** A cell that loses a candidate gets the rest as its marks, or the next hint would be the same. */
export function afterStep(
  game: Game,
  step: SudokuStep,
  candidates: number[],
  peers: Peers,
  cleansMarks: boolean,
): Work {
  let work = workOf(game);
  const [left, marks] = [[...candidates], marksOf(game)];
  for (const { cell, digit } of step.removed) {
    const ruledOut = ruledOutByPlayer(game, cell, peers) & (marks[cell] || allDigits(game.size));
    left[cell] = (left[cell] ?? 0) & ~bitOf(digit);
    setMarks(work, "centre", cell, left[cell] | ruledOut, ruledOut);
    work.corner[cell] = (work.corner[cell] ?? 0) & ~bitOf(digit);
  }
  for (const { cell, digit } of step.placed)
    work = enter({ ...game, ...work }, [cell], digit, cleansMarks ? peers : []);
  return work;
}

export function afterMending(game: Game, { cell, digit, isEntry }: SudokuMistake): Work {
  const work = workOf(game);
  if (isEntry) work.entries[cell] = 0;
  else work.centre[cell] = (marksOf(game)[cell] ?? 0) | bitOf(digit);
  return work;
}

/** The board as it is before one step of an explanation. */
export function boardBefore(
  givens: readonly number[],
  { steps, masks, peers }: SudokuExplanation,
  index: number,
): { digits: number[]; candidates: number[] } {
  const [digits, candidates] = [[...givens], [...masks]];
  const remove = (cell: number, digit: number) => {
    candidates[cell] = (candidates[cell] ?? 0) & ~bitOf(digit);
  };
  for (const { placed, removed } of steps.slice(0, index)) {
    for (const { cell, digit } of removed) remove(cell, digit);
    for (const { cell, digit } of placed) {
      digits[cell] = digit;
      candidates[cell] = 0;
      for (const peer of peers[cell] ?? []) remove(peer, digit);
    }
  }
  return { digits, candidates };
}
