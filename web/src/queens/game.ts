// The rules of both games, and a player's moves. A square is its index, row by row from 0.

import type { QueensBoard, QueensHint, Square } from "clausal";
import { allSquares, xOf, yOf } from "../boards/queens/outlines";

export interface Marks {
  queens: number[];
  /** The crosses. */
  blocked: number[];
}

export interface Game extends Marks {
  n: number;
  /** The regions. The classic game has none. */
  rows?: string[];
}

export const NO_MARKS: Marks = { queens: [], blocked: [] };

export const hasMarks = ({ queens, blocked }: Marks): boolean => queens.length + blocked.length > 0;

export function toSquare(n: number, index: number): Square {
  return { row: yOf(n, index) + 1, column: xOf(n, index) + 1 };
}

export function toIndex(n: number, { row, column }: Square): number {
  return (row - 1) * n + column - 1;
}

export const boardOf = ({ n, rows }: Game): QueensBoard => rows ?? n;

export function choicesOf({ n, queens, blocked }: Game) {
  return {
    queens: queens.map((index) => toSquare(n, index)),
    blocked: blocked.map((index) => toSquare(n, index)),
  };
}

export function regionAt({ n, rows }: Game, square: number): string | undefined {
  return rows?.[yOf(n, square)]?.[xOf(n, square)];
}

export function attacks(game: Game, from: number, to: number): boolean {
  const down = Math.abs(yOf(game.n, from) - yOf(game.n, to));
  const across = Math.abs(xOf(game.n, from) - xOf(game.n, to));
  if (down === 0 || across === 0) return from !== to;
  if (!game.rows) return down === across;
  return (down === 1 && across === 1) || regionAt(game, from) === regionAt(game, to);
}

export const isAttacked = (game: Game, square: number): boolean =>
  game.queens.some((queen) => attacks(game, queen, square));

/** The squares without a mark that a queen rules out. */
export function ruledOut(game: Game): number[] {
  const marked = new Set([...game.queens, ...game.blocked]);
  return allSquares(game.n).filter((square) => !marked.has(square) && isAttacked(game, square));
}

export function clashes(game: Game): [number, number][] {
  return game.queens.flatMap((queen) =>
    game.queens
      .filter((other) => queen < other && attacks(game, queen, other))
      .map((other): [number, number] => [queen, other]),
  );
}

export function isSolved(game: Game): boolean {
  const regions = game.rows ? new Set(game.rows.join("")).size : game.n;
  return new Set(game.queens).size === game.n && regions === game.n && clashes(game).length === 0;
}

/** Gives the squares this mark, or none, in place of any that they have. */
export function marked(marks: Marks, squares: number[], kind?: keyof Marks): Marks {
  const changed = new Set(squares);
  const next = (list: keyof Marks) => [
    ...marks[list].filter((square) => !changed.has(square)),
    ...(list === kind ? changed : []),
  ];
  return { queens: next("queens"), blocked: next("blocked") };
}

export function toggled(marks: Marks, square: number, kind: keyof Marks): Marks {
  return marked(marks, [square], marks[kind].includes(square) ? undefined : kind);
}

/** From nothing to a cross, to a queen, and back. An automatic cross counts as a cross. */
export function cycled(game: Game, square: number, crossesItself: boolean): Marks {
  if (game.queens.includes(square)) return marked(game, [square]);
  const isCrossed = game.blocked.includes(square) || (crossesItself && isAttacked(game, square));
  return marked(game, [square], isCrossed ? "queens" : "blocked");
}

export function afterHint(game: Game, { placed, crossed, cleared }: QueensHint): Marks {
  const indices = (squares: Square[]) => squares.map((square) => toIndex(game.n, square));
  const added = marked(marked(game, indices(placed), "queens"), indices(crossed), "blocked");
  return marked(added, indices(cleared));
}

/** The marks that are still on a board of another size. */
export function resized({ n: before, queens, blocked }: Game, n: number): Marks {
  const kept = (indices: number[]) =>
    indices
      .map((index) => toSquare(before, index))
      .filter(({ row, column }) => row <= n && column <= n)
      .map((square) => toIndex(n, square));
  return { queens: kept(queens), blocked: kept(blocked) };
}

export function painted(rows: string[], squares: number[], letter: string): string[] {
  return rows.map((row, y) =>
    Array.from(row, (old, x) => (squares.includes(y * rows.length + x) ? letter : old)).join(""),
  );
}

/** Both ends, and the squares between them that a quick drag has jumped over. */
export function squaresAlong(n: number, from: number, to: number): number[] {
  const [across, down] = [xOf(n, to) - xOf(n, from), yOf(n, to) - yOf(n, from)];
  const steps = Math.max(Math.abs(across), Math.abs(down), 1);
  return Array.from(
    { length: steps + 1 },
    (_, step) => from + n * Math.round((down * step) / steps) + Math.round((across * step) / steps),
  );
}
