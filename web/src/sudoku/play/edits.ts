// What a player's keys do to their digits and marks.

import { allDigits, bitOf, maskOf } from "../../boards/sudoku/digits";
import { allowedDigits } from "../../boards/sudoku/rules/allowed-digits";
import { blankCells, type Puzzle, type Work } from "../stored";

export type Game = Pick<Puzzle, "size" | "rules" | "givens"> & Work;
/** For each cell, those that it must differ from. */
export type Peers = readonly (readonly number[])[];
export type Marks = "centre" | "corner";

const digitIn = ({ givens, entries }: Game, cell: number) => givens[cell] || entries[cell] || 0;

export function workOf({ entries, centre, corner }: Work): Work {
  return { entries: [...entries], centre: [...centre], corner: [...corner] };
}

export function clashesOf(digits: readonly number[], peers: Peers): Set<number> {
  return new Set(
    digits.flatMap((digit, cell) =>
      digit && peers[cell]?.some((peer) => digits[peer] === digit) ? [cell] : [],
    ),
  );
}

/** The candidates that the puzzle gives each cell, or 0 where it gives none. */
export function givenMasksOf({ size, rules }: Pick<Game, "size" | "rules">): number[] {
  const masks = blankCells(size);
  for (const { kind, cells: [cell = 0] = [], values = [] } of rules) {
    if (kind === allowedDigits.kind)
      masks[cell] = (masks[cell] || allDigits(size)) & maskOf(values);
  }
  return masks;
}

/** The centre marks of each blank cell, for which its given candidates stand in. */
export function marksOf(game: Game): number[] {
  return givenMasksOf(game).map((given, cell) =>
    digitIn(game, cell) ? 0 : game.centre[cell] || given,
  );
}

/** The digit leaves the marks of the cells' `peers`. Their own marks stay, hidden under it. */
export function enter(game: Game, cells: readonly number[], digit: number, peers: Peers): Work {
  const [work, marks] = [workOf(game), marksOf(game)];
  const open = cells.filter((cell) => !game.givens[cell]);
  for (const cell of open) work.entries[cell] = digit;
  for (const peer of open.flatMap((cell) => peers[cell] ?? [])) {
    if (open.includes(peer)) continue;
    const mask = marks[peer] || (game.centre[peer] ?? 0);
    if (mask & bitOf(digit)) work.centre[peer] = mask & ~bitOf(digit);
    work.corner[peer] = (work.corner[peer] ?? 0) & ~bitOf(digit);
  }
  return work;
}

/** Takes the mark away if all the blank ones of these cells have it, and otherwise adds it. */
export function toggleMark(
  game: Game,
  cells: readonly number[],
  digit: number,
  which: Marks,
): Work {
  const work = workOf(game);
  const masks = which === "centre" ? marksOf(game) : game.corner;
  const blank = cells.filter((cell) => !digitIn(game, cell));
  const allHaveIt = blank.every((cell) => (masks[cell] ?? 0) & bitOf(digit));
  for (const cell of blank) {
    const mask = masks[cell] ?? 0;
    work[which][cell] = allHaveIt ? mask & ~bitOf(digit) : mask | bitOf(digit);
  }
  return work;
}

/** One layer at a time: the digits, then the marks of the `first` kind, then the others. */
export function erase(game: Game, cells: readonly number[], first: Marks): Work {
  const work = workOf(game);
  const layers = [work.entries, work[first], work.centre, work.corner];
  const top = layers.find((layer) => cells.some((cell) => layer[cell]));
  if (top) for (const cell of cells) top[cell] = 0;
  return work;
}

/** Marks each blank cell with the digits that would be no repeat. Those ruled out already stay out. */
export function fillMarks(game: Game, peers: Peers): Work {
  const centre = marksOf(game).map((marks, cell) => {
    if (digitIn(game, cell)) return game.centre[cell] ?? 0;
    const seen = maskOf(peers[cell]?.map((peer) => digitIn(game, peer)) ?? []);
    const free = allDigits(game.size) & ~seen;
    return marks & free || free;
  });
  return { ...workOf(game), centre };
}
