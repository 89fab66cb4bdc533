// What a player's keys do to their digits and marks.

import { allDigits, bitOf, maskOf } from "../../boards/sudoku/digits";
import { allowedDigits } from "../../boards/sudoku/rules/allowed-digits";
import { blankCells, type Puzzle, type Work } from "../stored";

export type Game = Pick<Puzzle, "size" | "rules" | "givens"> & Work;
/** For each cell, those that it must differ from. */
export type Peers = readonly (readonly number[])[];
export type Marks = "centre" | "corner";

const digitIn = ({ givens, entries }: Game, cell: number) => givens[cell] || entries[cell] || 0;

const CLEARED = { centre: "clearedCentre", corner: "clearedCorner" } as const;
const MARKS: Marks[] = ["centre", "corner"];

const seenFrom = (cell: number, digits: readonly number[], peers: Peers) =>
  maskOf(peers[cell]?.map((peer) => digits[peer] ?? 0) ?? []);

/** The digits that the player's own rule out in a cell, and no given does. */
export const ruledOutByPlayer = ({ givens, entries }: Game, cell: number, peers: Peers): number =>
  seenFrom(cell, entries, peers) & ~seenFrom(cell, givens, peers);

export function workOf(work: Work): Work {
  return {
    entries: [...work.entries],
    centre: [...work.centre],
    corner: [...work.corner],
    clearedCentre: [...work.clearedCentre],
    clearedCorner: [...work.clearedCorner],
  };
}

/** Gives a cell these `marks`, but keeps those that are `ruledOut` aside for `restoreMarks`. */
export function setMarks(
  work: Work,
  which: Marks,
  cell: number,
  marks: number,
  ruledOut: number,
): void {
  const cleared = work[CLEARED[which]];
  work[which][cell] = marks & ~ruledOut;
  cleared[cell] = (cleared[cell] ?? 0) | (marks & ruledOut);
}

/** Brings back each cleared mark that no digit rules out any more. */
export function restoreMarks(game: Game, peers: Peers): Work {
  const work = workOf(game);
  const digits = game.givens.map((_, cell) => digitIn(game, cell));
  for (const which of MARKS) {
    game[CLEARED[which]].forEach((cleared, cell) => {
      if (!cleared) return;
      const seen = seenFrom(cell, digits, peers);
      work[which][cell] = (game[which][cell] ?? 0) | (cleared & ~seen);
      work[CLEARED[which]][cell] = cleared & seen;
    });
  }
  return work;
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
    if (mask & bitOf(digit)) setMarks(work, "centre", peer, mask, bitOf(digit));
    setMarks(work, "corner", peer, game.corner[peer] ?? 0, bitOf(digit));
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
    // What the player has taken away stays away, and a cell that they have emptied stays empty.
    const cleared = work[CLEARED[which]];
    cleared[cell] = work[which][cell] ? (cleared[cell] ?? 0) & ~bitOf(digit) : 0;
  }
  return work;
}

/** One layer at a time: the digits, then the marks of the `first` kind, then the others. */
export function erase(game: Game, cells: readonly number[], first: Marks): Work {
  const work = workOf(game);
  const layers = ["entries", first, ...MARKS] as const;
  const top = layers.find((layer) => cells.some((cell) => work[layer][cell]));
  if (!top) return work;
  for (const cell of cells) {
    work[top][cell] = 0;
    if (top !== "entries") work[CLEARED[top]][cell] = 0;
  }
  return work;
}

/** Marks each blank cell with the digits that would be no repeat. Those ruled out already stay out. */
export function fillMarks(game: Game, peers: Peers): Work {
  const work = workOf(game);
  marksOf(game).forEach((marks, cell) => {
    if (digitIn(game, cell)) return;
    const free = allDigits(game.size) & ~seenFrom(cell, game.givens, peers);
    const ruledOut = ruledOutByPlayer(game, cell, peers);
    setMarks(work, "centre", cell, marks & free & ~ruledOut ? marks & free : free, ruledOut);
  });
  return work;
}
