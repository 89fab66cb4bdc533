// Hints, checks and the finish. All of it is about the board as it is, and ends with the next edit.

import { batch, signal } from "@preact/signals";
import type { SudokuCheck } from "clausal";
import { nowAndOnChange } from "../../state/on-change";
import { Task } from "../../state/task";
import { counted } from "../../ui/format";
import { centre, digits, draft, edit, entries, mode, peers, puzzle } from "../grid";
import { marksOf } from "./edits";
import { afterMending, afterStep, candidatesOf } from "./moves";
import type { Lesson } from "./picture";
import { cleansMarks } from "./preferences";

/** What is said in place of a hint. */
export interface Remark {
  tone: "checked" | "warning" | "note";
  text: string;
  wrong?: number[];
}

export const coaching = new Task();
export const hint = signal<Lesson | undefined>(undefined);
export const remark = signal<Remark | undefined>(undefined);

export function dismiss(): void {
  batch(() => {
    coaching.cancel();
    hint.value = remark.value = undefined;
  });
}

nowAndOnChange([puzzle, entries, centre, mode], dismiss);

export const finishing = new Task();
export const isSolved = signal(false);

nowAndOnChange([puzzle, digits, mode], () => {
  finishing.cancel();
  isSolved.value = false;
  if (mode.value !== "play" || digits.value.includes(0)) return;
  finishing.run(async ({ clausal, controls, current }) => {
    const play = { ...puzzle.peek(), entries: entries.peek() };
    const found = await current(clausal.checkSudoku(play, controls));
    isSolved.value = found.isSolved;
    if (!found.isSolved && found.status !== "unknown")
      remark.value ??= { tone: "warning", text: "The grid is full, but a rule is broken." };
  });
});

function whyNoAdvice({ status }: SudokuCheck): Remark | undefined {
  if (status === "unknown") return { tone: "note", text: "Stopped before an answer." };
  if (status === "none")
    return { tone: "warning", text: "This puzzle has no solution, whatever you enter." };
  return undefined;
}

function askForHint(): void {
  dismiss();
  const game = draft.state.peek();
  coaching.run(async ({ clausal, controls, current }) => {
    const play = { ...puzzle.peek(), entries: game.entries, marks: marksOf(game) };
    const advice = await current(clausal.sudokuStep(play, controls));
    const { step, mistakes, masks } = advice;
    const about = mistakes[0] ? { mistake: mistakes[0] } : step && { step };
    if (about) {
      hint.value = { about, stage: "look", candidates: candidatesOf(game, masks) };
      return;
    }
    const text = advice.isSolved
      ? "The grid is complete and correct."
      : controls.signal.aborted
        ? "Stopped before a step was found."
        : "Nothing more is forced: from here there are several solutions.";
    remark.value = whyNoAdvice(advice) ?? { tone: "note", text };
  });
}

function makeMove(lesson: Lesson): void {
  const [{ about, candidates }, game] = [lesson, draft.state.peek()];
  edit(
    "step" in about
      ? afterStep(game, about.step, candidates, peers.peek(), cleansMarks.peek())
      : afterMending(game, about.mistake),
  );
  hint.value = { ...lesson, stage: "move", link: undefined };
}

/** Where to look, then why, then the move. */
export function pressHint(): void {
  const lesson = hint.peek();
  if (lesson?.stage === "look") hint.value = { ...lesson, stage: "reason" };
  else if (lesson?.stage === "reason") makeMove(lesson);
  else askForHint();
}

function remarkOn({ status, mistakes }: SudokuCheck, entered: number): Remark {
  const wrong = mistakes.map(({ cell }) => cell);
  if (wrong.length === 1) return { tone: "warning", text: "The circled digit is wrong.", wrong };
  if (wrong.length > 1) {
    const fault = status === "unique" ? "are wrong" : "cannot all stand";
    return { tone: "warning", text: `The ${wrong.length} circled digits ${fault}.`, wrong };
  }
  if (entered === 0) return { tone: "note", text: "You have not entered a digit yet." };
  const text =
    status === "unique"
      ? `No mistake in your ${counted(entered, "digit")}.`
      : "Your digits fit a solution, though the puzzle has several.";
  return { tone: "checked", text };
}

export function checkDigits(): void {
  dismiss();
  coaching.run(async ({ clausal, controls, current }) => {
    const play = { ...puzzle.peek(), entries: entries.peek() };
    const found = await current(clausal.checkSudoku(play, controls));
    // A stopped call may know of the puzzle's solutions, and not yet of the mistakes.
    const status = controls.signal.aborted ? "unknown" : found.status;
    remark.value =
      whyNoAdvice({ ...found, status }) ?? remarkOn(found, play.entries.filter(Boolean).length);
  });
}
