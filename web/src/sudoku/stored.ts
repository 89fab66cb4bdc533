// What a draft and a link hold.

import { CHOICES } from "clausal";
import * as v from "valibot";
import { SIZES } from "../boards/sudoku/geometry";
import { cellsOf, rulesSchema } from "../boards/sudoku/rules";
import { atMostOneSchema, oneOf } from "../state/choices";

export const blankCells = (size: number): number[] => new Array<number>(size * size).fill(0);

const perCell = v.array(v.pipe(v.number(), v.integer(), v.minValue(0)));
const words = v.optional(v.string(), "");

export const schema = v.pipe(
  v.object({
    size: v.picklist(SIZES),
    rules: rulesSchema,
    /** Both go row by row, with 0 for a blank. A given hides an entry in the same cell. */
    givens: perCell,
    entries: perCell,
    /** The player's pencil marks, as a mask for each cell. */
    centre: v.optional(perCell),
    corner: v.optional(perCell),
    /** The marks that a digit of the player's has cleared. They come back when it goes. */
    clearedCentre: v.optional(perCell),
    clearedCorner: v.optional(perCell),
    title: words,
    author: words,
    /** The setter's own words. */
    ruleset: words,
    /** The rules of an imported puzzle that are not known. Every answer is for the puzzle without them. */
    ignored: v.optional(v.array(v.string()), []),
    encoding: oneOf(CHOICES.SudokuEncoding),
    amo: atMostOneSchema,
  }),
  v.transform(({ centre, corner, clearedCentre, clearedCorner, ...state }) => ({
    ...state,
    centre: centre ?? blankCells(state.size),
    corner: corner ?? blankCells(state.size),
    clearedCentre: clearedCentre ?? blankCells(state.size),
    clearedCorner: clearedCorner ?? blankCells(state.size),
  })),
  v.check(({ size, rules, givens, entries, centre, corner, clearedCentre, clearedCorner }) => {
    const fits = (most: number) => (cells: number[]) =>
      cells.length === size * size && cells.every((value) => value <= most);
    return (
      [givens, entries].every(fits(size)) &&
      [centre, corner, clearedCentre, clearedCorner].every(fits(2 ** size - 1)) &&
      rules.flatMap(cellsOf).every((cell) => cell < size * size)
    );
  }),
);
export type SudokuState = v.InferOutput<typeof schema>;

/** Version 1 had a flag in place of the list of rules. */
export const fromVersion1 = v.pipe(
  v.looseObject({ diagonal: v.boolean() }),
  v.transform(({ diagonal, ...rest }): unknown => ({
    ...rest,
    rules: diagonal ? [{ kind: "diagonal" }] : [],
  })),
  schema,
);

export type Work = Pick<
  SudokuState,
  "entries" | "centre" | "corner" | "clearedCentre" | "clearedCorner"
>;
export type Puzzle = Omit<SudokuState, keyof Work | "encoding" | "amo">;

export const noWork = (size: number): Work => ({
  entries: blankCells(size),
  centre: blankCells(size),
  corner: blankCells(size),
  clearedCentre: blankCells(size),
  clearedCorner: blankCells(size),
});

export const blankPuzzle = (size: number): Puzzle => ({
  size,
  rules: [],
  givens: blankCells(size),
  title: "",
  author: "",
  ruleset: "",
  ignored: [],
});
