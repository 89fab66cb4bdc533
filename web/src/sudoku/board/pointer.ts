// Selecting with a mouse, a pen or a finger.

import {
  cellUnder,
  centreOf,
  distance,
  heading,
  moved,
  type Point,
} from "../../boards/sudoku/geometry";
import { chooseOutside, tool } from "../edit/drawing";
import { digits, mode, size } from "../grid";
import { select, selection, selectsSeveral, setSelected } from "./selection";

/** A drag takes a cell only this near its centre, so that it can pass a corner diagonally. */
const REACH = 0.45;
/** A fast drag is followed in strides of this length, so that it skips no cell. */
const STRIDE = 0.2;

let drag: { at: Point; adds: boolean } | undefined;

function pointOf(event: MouseEvent): Point {
  const toBoard = (event.currentTarget as SVGSVGElement).getScreenCTM()?.inverse();
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toBoard);
  return [x, y];
}

function onPointerDown(event: PointerEvent): void {
  drag = undefined;
  if (event.button !== 0 || !event.isPrimary) return;
  const at = pointOf(event);
  const cell = cellUnder(at, size.peek());
  if (cell === undefined) {
    if (mode.peek() === "edit") chooseOutside(at);
    else select([]);
    return;
  }
  const keeps = event.shiftKey || event.ctrlKey || event.metaKey || selectsSeveral.peek();
  drag = { at, adds: !keeps || !selection.peek().includes(cell) };
  if (keeps) setSelected(cell, drag.adds);
  else select([cell]);
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
}

function pass(at: Point, adds: boolean): void {
  const cell = cellUnder(at, size.peek());
  if (cell === undefined || distance(at, centreOf(cell, size.peek())) > REACH) return;
  const cells = selection.peek();
  // Going back along a line that is being drawn shortens it.
  if (adds && tool.peek()?.placement?.isOrdered && cells.at(-2) === cell)
    select(cells.slice(0, -1));
  else setSelected(cell, adds);
}

function onPointerMove(event: PointerEvent): void {
  if (!drag || !event.isPrimary) return;
  const [from, to] = [drag.at, pointOf(event)];
  for (let gone = STRIDE; gone < distance(from, to); gone += STRIDE)
    pass(moved(from, heading(from, to), gone), drag.adds);
  pass(to, drag.adds);
  drag.at = to;
}

function endDrag(): void {
  drag = undefined;
}

function onDblClick(event: MouseEvent): void {
  const digit = digits.peek()[cellUnder(pointOf(event), size.peek()) ?? -1];
  if (digit && mode.peek() === "play")
    selection.value = digits.peek().flatMap((other, cell) => (other === digit ? [cell] : []));
}

export const pointerHandlers = {
  onPointerDown,
  onPointerMove,
  onPointerUp: endDrag,
  onPointerCancel: endDrag,
  onDblClick,
};
