// Puzzles from pasted text and from files.

import { computed, signal } from "@preact/signals";
import type { Input, SudokuFile, SudokuVerdict } from "clausal";
import type { Rule } from "../../boards/sudoku/rule-kind";
import { isOfWholeGrid, kindOf } from "../../boards/sudoku/rules";
import { nowAndOnChange } from "../../state/on-change";
import { Task } from "../../state/task";
import { listed, number } from "../../ui/format";
import { amo, draft, givens } from "../grid";
import { blankCells } from "../stored";
import { puzzleIn } from "./from-file";
import { generating } from "./generating";
import { openPuzzle } from "./opening";

export interface Batch {
  name: string;
  total: number;
  /** Those that were ticked when it was loaded. */
  rules: Rule[];
  /** The text, if it is a list of links, whose rules the verdicts do not have. */
  lines?: string[];
  /** Grows in place; the signal is set anew after each addition. */
  verdicts: SudokuVerdict[];
  timeMs: number;
}

export const importing = new Task();
nowAndOnChange([givens], () => {
  importing.error.value = undefined;
});

const imported = signal<SudokuFile | undefined>(undefined);
/** The text that was read last, for as long as its givens are on the board. */
export const importedOnBoard = computed(() =>
  imported.value?.cells === givens.value ? imported.value : undefined,
);
export const batch = signal<Batch | undefined>(undefined);
export const batching = new Task();

function solveBatch(input: Input, about: Omit<Batch, "verdicts" | "timeMs">): void {
  const started = performance.now();
  const verdicts: SudokuVerdict[] = [];
  const onVerdicts = (more: SudokuVerdict[]) => {
    if (batch.peek()?.verdicts !== verdicts) return;
    verdicts.push(...more);
    batch.value = { ...about, verdicts, timeMs: performance.now() - started };
  };
  batch.value = { ...about, verdicts, timeMs: 0 };
  batching.run(async ({ clausal, controls }) => {
    await clausal.sudoku(input, { rules: about.rules, amo: amo.peek(), ...controls, onVerdicts });
  });
}

export function closeBatch(): void {
  batching.cancel();
  batch.value = undefined;
}

/** Rules that were ticked hold for the next text too, but not those that came with a whole variant. */
function tickedRules(): Rule[] {
  const { rules, title } = draft.state.peek();
  return !title && importedOnBoard.peek()?.rules === undefined && rules.every(isOfWholeGrid)
    ? rules
    : [];
}

function open(file: SudokuFile, name: string, ticked: Rule[]): void {
  const labels = file.rules ? [] : ticked.map((rule) => kindOf(rule).label);
  const kept = labels.length > 0 ? `, and kept ${listed(labels)}` : "";
  generating.cancel();
  openPuzzle(
    { ...puzzleIn(file, ticked), entries: file.entries ?? blankCells(file.size) },
    `Loaded ${file.count === 1 ? name : `the first puzzle of ${name}`}${kept}.`,
  );
  imported.value = file;
}

/** One puzzle of a batch, to be read again. */
export function textOf({ verdicts, lines }: Batch, index: number): string {
  const { candidates, puzzle = "", line = 1 } = verdicts[index] as SudokuVerdict;
  const end = verdicts[index + 1]?.line;
  return lines?.slice(line - 1, end && end - 1).join("\n") ?? candidates ?? puzzle;
}

export function openFromBatch(from: Batch, index: number): Promise<void> {
  return importing.run(async ({ clausal, current }) => {
    const file = await current(clausal.readSudoku(textOf(from, index), { parsed: true }));
    open(file, `puzzle ${number(index + 1)}`, from.rules);
  });
}

/** Puts the first puzzle on the board, and solves them all if there are several. */
export function importPuzzles(
  input: string | File,
  name = typeof input === "string" ? "the pasted text" : input.name,
): Promise<void> {
  return importing.run(async ({ clausal, current }) => {
    const file = await current(clausal.readSudoku(input, { parsed: true }));
    const rules = file.rules ? [] : tickedRules();
    open(file, name, rules);
    if (file.count === 1) return;
    const lines = file.rules && (await current(clausal.readText(input))).text.split(/\r\n?|\n/);
    solveBatch(input, { name, total: file.count, rules, lines });
  });
}
