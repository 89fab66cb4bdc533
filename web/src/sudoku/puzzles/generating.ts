import { computed, signal } from "@preact/signals";
import type { GeneratedSudoku, Reasoning, SudokuGrade } from "clausal";
import * as v from "valibot";
import type { Rule } from "../../boards/sudoku/rule-kind";
import { orderOf, rulesSchema } from "../../boards/sudoku/rules";
import { nowAndOnChange } from "../../state/on-change";
import { Task, type TaskContext } from "../../state/task";
import { isBlank, shape } from "../grid";
import { blankPuzzle, type Puzzle } from "../stored";
import { openPuzzle } from "./opening";
import { kindsIn } from "./words";

export const MOST_SEED = 999_999_999;
export const randomSeed = (): number => Math.floor(Math.random() * 1_000_000);

/** A grade is in a player's techniques, and a difficulty in the solver's reasoning. */
export const scale = signal<"grade" | "difficulty">("grade");
export const grade = signal<SudokuGrade>("easy");
export const difficulty = signal<Reasoning>("propagation");
export const seed = signal(1);
export const wantedSize = signal(9);
export const wantedKinds = signal<string[]>([]);

// Unless the user says otherwise, the next puzzle is like the one on the board.
nowAndOnChange([shape], () => {
  wantedSize.value = shape.value.size;
  wantedKinds.value = kindsIn(shape.value).flatMap(({ kind, isGenerated }) =>
    isGenerated ? [kind] : [],
  );
});

export const generating = new Task();
nowAndOnChange([shape], () => {
  generating.error.value = undefined;
});

/** The board is blank and about to be filled, so a verdict on it would only mislead. */
export const awaitsPuzzle = computed(() => generating.isRunning.value && isBlank.value);

/** With `drawn`, the puzzle has those rules, and only its givens are new. */
export function recipe(drawn?: Rule[]) {
  return {
    size: drawn ? shape.peek().size : wantedSize.peek(),
    ...(drawn ? { rules: drawn, scatter: [] } : orderOf(wantedKinds.peek())),
    ...(scale.peek() === "grade" ? { grade: grade.peek() } : { difficulty: difficulty.peek() }),
  };
}

type Recipe = ReturnType<typeof recipe>;

/** Undefined if it was stopped. */
export async function makePuzzle(
  { clausal, controls, current }: TaskContext,
  wanted: Recipe & { seed: number },
): Promise<{ puzzle: Puzzle; made: GeneratedSudoku } | undefined> {
  const made = await current(clausal.generateSudoku({ ...wanted, ...controls }));
  if (!made.cells || controls.signal.aborted) return undefined;
  const rules = made.rules ? v.parse(rulesSchema, made.rules) : wanted.rules;
  return { made, puzzle: { ...blankPuzzle(wanted.size), rules, givens: made.cells } };
}

function outcomeOf(wanted: Recipe, made: GeneratedSudoku): string {
  const [verb, asked, found] =
    "grade" in wanted
      ? ["is", wanted.grade, made.grade]
      : ["needs", wanted.difficulty, made.difficulty];
  const shortfall = found === asked ? "" : ` None that ${verb} ${asked} turned up.`;
  return `${verb} ${found}.${shortfall}`;
}

export function generate(drawn?: Rule[], isWanted = () => true): void {
  const [board, wanted] = [shape.peek(), { ...recipe(drawn), seed: seed.peek() }];
  generating.run(async (context) => {
    const found = await makePuzzle(context, wanted);
    if (found && shape.peek() === board && isWanted())
      openPuzzle(found.puzzle, `Puzzle ${wanted.seed} ${outcomeOf(wanted, found.made)}`);
  });
}

export function generateAnother(): void {
  seed.value = randomSeed();
  generate();
}
