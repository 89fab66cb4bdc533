import { range } from "../../boards/sudoku/geometry";
import { movedCell } from "../../ui/grid-keys";
import { isTyping } from "../../ui/hooks";
import { putDown, tool, typeForRule } from "../edit/drawing";
import { givens, mode, size } from "../grid";
import { closeLesson, lesson } from "../play/explanation";
import { cursor, select, selection, setSelected } from "./selection";
import { highlighted, PENS, type Pen, pen, typeDigit, write } from "./typing";

const PEN_KEYS = ["z", "x", "c", "v"];

const hasControl = (event: KeyboardEvent) => event.ctrlKey || event.metaKey;

function move(event: KeyboardEvent): boolean {
  // Here Shift selects, and does not lengthen the stride.
  const cell = movedCell(new KeyboardEvent("", { key: event.key }), cursor.peek(), size.peek());
  if (cell === undefined) return false;
  if (event.shiftKey) {
    setSelected(cursor.peek(), true);
    setSelected(cell, true);
  } else if (hasControl(event)) {
    cursor.value = cell;
  } else {
    select([cell]);
  }
  return true;
}

function changeSelection(event: KeyboardEvent): boolean {
  if (event.key === " " && (event.shiftKey || hasControl(event))) {
    setSelected(cursor.peek(), !selection.peek().includes(cursor.peek()));
  } else if (event.key === "a" && hasControl(event)) {
    selection.value = range(size.peek() ** 2);
  } else if (event.key === "Escape" && lesson.peek()) {
    closeLesson();
  } else if (event.key === "Escape") {
    putDown();
    select([]);
    highlighted.value = 0;
  } else {
    return false;
  }
  return true;
}

function penFor(event: KeyboardEvent): Pen {
  if (mode.peek() !== "play") return "digit";
  if (hasControl(event)) return "centre";
  // Some layouts need Shift for a plain digit, and Caps Lock is no wish for a mark.
  return event.shiftKey && !/^\d$/.test(event.key) ? "corner" : pen.peek();
}

function digitOf(event: KeyboardEvent): number | undefined {
  const isLetter = /^[a-p]$/i.test(event.key) && !hasControl(event);
  if (/^\d$/.test(event.key) || isLetter) {
    const digit = Number.parseInt(event.key, 36);
    // Ctrl+0 is the browser's, for its zoom.
    const isOurs = isLetter ? digit <= size.peek() : !hasControl(event) || digit || size.peek() > 9;
    return isOurs ? digit : undefined;
  }
  const onKey = event.code.match(/^Digit(\d)$/)?.[1];
  return onKey && event.shiftKey ? Number(onKey) : undefined;
}

function type(event: KeyboardEvent): boolean {
  const [cell, n] = [cursor.peek(), size.peek()];
  const isEditing = mode.peek() === "edit";
  // Setting a small puzzle goes like typing a line of text: each key moves on a cell.
  const flows = isEditing && n <= 9 && selection.peek().length === 1;
  const isBlank = event.key === "." || (event.key === " " && isEditing);
  const digit = isBlank ? 0 : digitOf(event);
  if (digit !== undefined) {
    typeDigit(digit, penFor(event));
    if (flows) select([(cell + 1) % (n * n)]);
  } else if (event.key === "Backspace" || event.key === "Delete") {
    if (flows && event.key === "Backspace" && !givens.peek()[cell]) select([Math.max(cell - 1, 0)]);
    write(0);
  } else {
    return false;
  }
  return true;
}

function changePen(event: KeyboardEvent): boolean {
  if (mode.peek() !== "play" || hasControl(event)) return false;
  const next = (PENS.findIndex(([name]) => name === pen.peek()) + 1) % PENS.length;
  const chosen = PENS[event.key === " " ? next : PEN_KEYS.indexOf(event.key.toLowerCase())];
  if (chosen) pen.value = chosen[0];
  return chosen !== undefined;
}

/** Digits and arrows also reach the board after a click on the controls beside it. */
export function onKeyDown(event: KeyboardEvent, board: SVGSVGElement): void {
  const { target, key } = event;
  const isBeside =
    target instanceof Element &&
    (target === document.body || target.matches(".sudoku-controls button")) &&
    !isTyping(event) &&
    /^(Arrow|Digit|Numpad\d|Backspace|Delete|Escape)/.test(event.code) &&
    selection.peek().length > 0;
  if (event.altKey || !(target === board || isBeside)) return;
  const isTaken =
    move(event) ||
    changeSelection(event) ||
    (tool.peek() ? !hasControl(event) && typeForRule(key) : type(event) || changePen(event));
  if (!isTaken) return;
  event.preventDefault();
  board.focus({ preventScroll: true });
}
