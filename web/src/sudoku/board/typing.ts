// What a digit does, from the keypad or the keyboard.

import { signal } from "@preact/signals";
import { notify } from "../../state/notices";
import { nowAndOnChange } from "../../state/on-change";
import { draft, edit, mode, peers, puzzle } from "../grid";
import { enter, erase, toggleMark } from "../play/edits";
import { leaveSteps, shownStep } from "../play/explanation";
import { cleansMarks } from "../play/preferences";
import type { SudokuState } from "../stored";
import { selection } from "./selection";

export const PENS = [
  ["digit", "Digit"],
  ["corner", "Corner"],
  ["centre", "Centre"],
  ["highlight", "Highlight"],
] as const;
export type Pen = (typeof PENS)[number][0];

export const pen = signal<Pen>("digit");
/** The digit that was asked for, or 0. */
export const highlighted = signal(0);

nowAndOnChange([puzzle, mode], () => {
  highlighted.value = 0;
  pen.value = "digit";
});

/** On large boards, a second digit typed within this time joins the first: 1 then 6 is 16. */
const JOIN_MS = 900;

/** With the digit 0 it erases. */
function changeOf(state: SudokuState, digit: number, using: Pen): Partial<SudokuState> {
  const cells = selection.peek();
  if (mode.peek() === "edit") {
    const put = (old: number[], value: number) =>
      old.map((kept, cell) => (cells.includes(cell) ? value : kept));
    return { givens: put(state.givens, digit), entries: put(state.entries, 0) };
  }
  if (digit === 0) return erase(state, cells, using === "corner" ? using : "centre");
  if (using === "corner" || using === "centre") return toggleMark(state, cells, digit, using);
  return enter(state, cells, digit, cleansMarks.peek() ? peers.peek() : []);
}

/** `before` is the state without the last edit, if this one is to take that one's place. */
export function write(digit: number, using = pen.peek(), before?: SudokuState): void {
  const [state, cells] = [draft.state.peek(), selection.peek()];
  if (using === "highlight" || cells.length === 0) {
    highlighted.value = highlighted.peek() === digit ? 0 : digit;
  } else if (shownStep.peek()) {
    // The player's own board is out of sight, and must not change unseen.
    leaveSteps();
  } else if (mode.peek() !== "edit" && cells.every((cell) => state.givens[cell])) {
    notify("That digit is a given. Choose Edit to change it.");
  } else {
    edit(changeOf(before ?? state, digit, using), before !== undefined && before !== state);
  }
}

interface Typed {
  digit: number;
  at: number;
  cells: number[];
  using: Pen;
  before: SudokuState;
  after: SudokuState;
}
let last: Typed | undefined;

export function typeDigit(digit: number, using: Pen): void {
  const [state, cells, at] = [draft.state.peek(), selection.peek(), performance.now()];
  const first = last;
  last = undefined;
  const goesOn =
    first?.cells === cells &&
    first.after === state &&
    first.using === using &&
    at - first.at < JOIN_MS;
  if (goesOn && first.digit * 10 + digit <= state.size) {
    write(first.digit * 10 + digit, using, first.before);
  } else if (digit <= state.size) {
    write(digit, using);
    if (digit > 0) last = { digit, at, cells, using, before: state, after: draft.state.peek() };
  }
}
