// What the solver says about the board. It is asked again after every edit.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { SudokuPropagation, SudokuReduction, SudokuSolutions } from "clausal";
import { nowAndOnChange } from "../../state/on-change";
import { setter } from "../../state/setter";
import { Task } from "../../state/task";
import { digits, encoding, givens, mode, puzzle } from "../grid";
import { awaitsPuzzle } from "../puzzles/generating";

export const GISTS = {
  none: "no solution",
  unique: "exactly one solution",
  multiple: "several solutions",
};

/** A player is not told unasked whether their digits are right, so in play only the givens count. */
const judged = computed(() => (mode.value === "play" ? givens.value : digits.value));
export const sudoku = computed(() => ({ ...puzzle.value, cells: judged.value }));

/** Solutions are counted this far at once, and that many can be stepped through. */
export const FIRST_LIMIT = 1000;
export const FULL_LIMIT = 1_000_000;

export type Overlay = "nothing" | "solution" | "candidates" | "propagation" | "reduction";
export const reductionLevel = signal(1);
export const overlay = signal<Overlay>("nothing");

export const judging = new Task();
/** Absent until the solver has answered for the board as it is now. */
export const verdict = signal<SudokuSolutions | undefined>(undefined);
/** The latest answer, which the headline keeps for a moment so that it does not flicker. */
export const headline = signal<SudokuSolutions | undefined>(undefined);
export const solutionIndex = signal(0);
const STALE_HEADLINE_MS = 120;

export function judge(limit = FIRST_LIMIT): Promise<void> {
  const board = sudoku.peek();
  const publish = (found: SudokuSolutions) =>
    batch(() => {
      verdict.value = headline.value = found;
    });
  return judging.run(async ({ clausal, controls, current }) => {
    let found = verdict.peek();
    if (found?.status !== "multiple") {
      found = await current(clausal.sudokuSolutions(board, controls));
      publish(found);
    }
    if (found.status !== "multiple" || controls.signal.aborted || mode.peek() === "play") return;
    const known = found;
    const onProgress = ({ count }: { count: number }) =>
      publish({ ...known, count: Math.max(count, known.count) });
    const more = await current(
      clausal.sudokuSolutions(board, { ...controls, limit, keep: FIRST_LIMIT, onProgress }),
    );
    // The solutions that the user may have seen already keep their places.
    const seen = new Set(known.solutions.map(String));
    const solutions = [
      ...known.solutions,
      ...more.solutions.filter((solution) => !seen.has(String(solution))),
    ].slice(0, FIRST_LIMIT);
    publish({
      ...known,
      solutions,
      count: Math.max(more.count, verdict.peek()?.count ?? 0),
      complete: more.complete,
    });
  });
}

// All of this is about one board, and starts again for the next.
nowAndOnChange([sudoku, awaitsPuzzle], () => {
  verdict.value = undefined;
  solutionIndex.value = 0;
  if (overlay.value === "solution") overlay.value = "nothing";
  if (awaitsPuzzle.value) {
    judging.cancel();
    headline.value = undefined;
  } else {
    judge();
  }
  const timer = setTimeout(() => {
    headline.value = verdict.peek();
  }, STALE_HEADLINE_MS);
  return () => clearTimeout(timer);
});

// In play nothing is laid over the board, and the solutions are not counted.
nowAndOnChange([mode], () => {
  const found = verdict.value;
  if (mode.value === "play") overlay.value = "nothing";
  else if (found?.status === "multiple" && found.count < FIRST_LIMIT && !found.complete) judge();
});

export const overlaying = new Task();
export const candidates = signal<number[] | undefined>(undefined);
export const propagation = signal<(SudokuPropagation & Partial<SudokuReduction>) | undefined>(
  undefined,
);

effect(() => {
  const [board, shown, style, level] = [
    sudoku.value,
    overlay.value,
    encoding.value,
    reductionLevel.value,
  ];
  untracked(() => {
    candidates.value = propagation.value = undefined;
    overlaying.run(async ({ clausal, controls, current }) => {
      if (shown === "candidates")
        candidates.value = (await current(clausal.sudokuCandidates(board, controls))).masks;
      if (shown === "propagation")
        propagation.value = await current(clausal.propagateSudoku(board, style));
      if (shown === "reduction")
        propagation.value = await current(
          clausal.reduceSudoku(board, {
            ...controls,
            encoding: style,
            level,
            onProgress: setter(propagation),
          }),
        );
    });
  });
});

export const shownSolution = computed(() =>
  overlay.value === "solution" ? verdict.value?.solutions[solutionIndex.value] : undefined,
);

export function showSolution(): void {
  overlay.value = "solution";
  const wasStopped =
    !judging.isRunning.peek() && (verdict.peek()?.status ?? "unknown") === "unknown";
  if (wasStopped) judge();
}
