// Where puzzles come from: the generator, pasted text and files.

import { computed, signal } from "@preact/signals";
import type { Input, Reasoning, SudokuFile, SudokuVerdict } from "clausal";
import { Task } from "../state/task";
import { givens, options, setPuzzle, shape, sudoku } from "./grid";

export const MOST_SEED = 999_999_999;

export const difficulty = signal<Reasoning>("propagation");
export const seed = signal(1);
export const generating = new Task();
/** The board is blank and about to be filled, so a verdict on it would only mislead. */
export const awaitsPuzzle = computed(
  () => generating.isRunning.value && !sudoku.value.cells.some(Boolean),
);

export function generate(isWanted = () => true): void {
  const board = shape.peek();
  const wanted = {
    ...options.peek(),
    size: board.size,
    difficulty: difficulty.peek(),
    seed: seed.peek(),
  };
  generating.run(async ({ clausal, controls, current }) => {
    const made = await current(clausal.generateSudoku({ ...wanted, ...controls }));
    const rulesChanged = JSON.stringify(board) !== JSON.stringify(shape.peek());
    if (!made.cells || controls.signal.aborted || rulesChanged || !isWanted()) return;
    const shortfall =
      made.difficulty === wanted.difficulty
        ? ""
        : ` None that needs ${wanted.difficulty} turned up at this size.`;
    setPuzzle(
      { size: wanted.size, cells: made.cells },
      `Puzzle ${wanted.seed} needs ${made.difficulty}.${shortfall}`,
    );
  });
}

export function generateAnother(): void {
  seed.value = Math.floor(Math.random() * 1_000_000);
  generate();
}

export interface Batch {
  name: string;
  total: number;
  /** Grows in place; the signal is set anew after each addition. */
  verdicts: SudokuVerdict[];
  timeMs: number;
}

export const importing = new Task();
const imported = signal<SudokuFile | undefined>(undefined);
/** The text that was read last, for as long as its givens are on the board. */
export const importedOnBoard = computed(() =>
  imported.value?.cells.join() === givens.value.join() ? imported.value : undefined,
);
export const batch = signal<Batch | undefined>(undefined);
export const batching = new Task();

function solveBatch(input: Input, name: string, total: number): void {
  const started = performance.now();
  const verdicts: SudokuVerdict[] = [];
  const onVerdicts = (more: SudokuVerdict[]) => {
    if (batch.peek()?.verdicts !== verdicts) return;
    verdicts.push(...more);
    batch.value = { name, total, verdicts, timeMs: performance.now() - started };
  };
  batch.value = { name, total, verdicts, timeMs: 0 };
  batching.run(async ({ clausal, controls }) => {
    await clausal.sudoku(input, { ...options.peek(), ...controls, onVerdicts });
  });
}

export function closeBatch(): void {
  batching.cancel();
  batch.value = undefined;
}

function load(input: Input, name: string, andThen?: (file: SudokuFile) => void): Promise<void> {
  return importing.run(async ({ clausal, current }) => {
    const file = await current(clausal.readSudoku(input, { parsed: true }));
    setPuzzle(file, file.count === 1 ? `Loaded ${name}.` : `Loaded the first puzzle of ${name}.`);
    imported.value = file;
    andThen?.(file);
  });
}

export function openFromBatch(puzzle: string, name: string): Promise<void> {
  return load(puzzle, name);
}

/**
 * Puts the first puzzle on the board, and solves them all if there are several. A board cannot hold
 * candidates, so a puzzle with those is solved as a batch too.
 */
export function importPuzzles(
  input: string | File,
  name = typeof input === "string" ? "the pasted text" : input.name,
): Promise<void> {
  return load(input, name, (file) => {
    if (file.count > 1 || file.masks) solveBatch(input, name, file.count);
  });
}
