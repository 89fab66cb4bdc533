// What is on the board.

import { computed, signal } from "@preact/signals";
import type { SudokuDescription } from "clausal";
import { isOfWholeGrid } from "../boards/sudoku/rules";
import { Draft } from "../state/draft";
import { nowAndOnChange } from "../state/on-change";
import { Task } from "../state/task";
import { clashesOf, restoreMarks } from "./play/edits";
import { blankPuzzle, fromVersion1, noWork, type SudokuState, schema } from "./stored";

export const draft = new Draft<SudokuState>({
  name: "sudoku",
  version: 2,
  schema,
  migrations: { 1: fromVersion1 },
  blank: { ...blankPuzzle(9), ...noWork(9), encoding: "extended", amo: "auto" },
});

const field = <Key extends keyof SudokuState>(key: Key) => computed(() => draft.state.value[key]);
export const size = field("size");
export const amo = field("amo");
export const rules = field("rules");
export const givens = field("givens");
export const entries = field("entries");
export const centre = field("centre");
export const corner = field("corner");
export const ignored = field("ignored");
export const encoding = field("encoding");

export type Mode = "play" | "edit" | "solver";
export const mode = signal<Mode>("play");

export const shape = computed(() => ({ size: size.value, rules: rules.value }));

/** The givens and the rules, as the solver takes them. */
export const puzzle = computed(() => ({ ...shape.value, amo: amo.value, cells: givens.value }));

export const isBlank = computed(
  () => !givens.value.some(Boolean) && rules.value.every(isOfWholeGrid),
);
export const hasWork = computed(() =>
  [entries, centre, corner].some((cells) => cells.value.some(Boolean)),
);

/** The digits in sight. The player's are put aside while the puzzle is edited. */
export const digits = computed(() =>
  mode.value === "edit" || !entries.value.some(Boolean)
    ? givens.value
    : givens.value.map((given, cell) => given || (entries.value[cell] ?? 0)),
);

export const describing = new Task();
/** The rules' names and sentences. It is absent until the solver has answered for these rules. */
export const description = signal<SudokuDescription | undefined>(undefined);

nowAndOnChange([shape], () => {
  description.value = undefined;
  describing.run(async ({ clausal, current }) => {
    description.value = await current(clausal.describeSudoku(shape.peek()));
  });
});

export const peers = computed(() => description.value?.peers ?? []);
export const clashes = computed(() => clashesOf(digits.value, peers.value));

/** Commits a change, unless it changes nothing. `amends` joins it to the last undo step. */
export function edit(change: Partial<SudokuState>, amends = false): void {
  const state = draft.state.peek();
  const restored = change.entries && restoreMarks({ ...state, ...change }, peers.peek());
  const changed = Object.entries({ ...change, ...restored }).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(state[key as keyof SudokuState]),
  );
  if (changed.length === 0) return;
  if (amends) draft.update(Object.fromEntries(changed));
  else draft.commit(Object.fromEntries(changed));
}
