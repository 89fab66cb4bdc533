import { cellAt } from "../ui/grid-keys";
import { squaresAlong } from "./game";

/** A pointer that slips less than this, over the edge of a square, or twice this within it, means a tap. */
const LEAST_DRAG_PIXELS = 10;

interface Listener {
  onTap(square: number): void;
  /** A right click, or a long press. */
  onOtherTap(square: number): void;
  /** Returns what to do with each run of squares that the drag passes. */
  onDrag(start: number): (squares: number[]) => void;
}

/** Tells taps from drags on a board of `n` rows that fills the events' element. */
export class Gestures {
  #press:
    | {
        pointer: number;
        x: number;
        y: number;
        square: number;
        stroke?: (squares: number[]) => void;
      }
    | undefined;

  constructor(readonly listener: Listener) {}

  down(event: PointerEvent, n: number): void {
    if (event.button !== 0 || !event.isPrimary) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.#press = {
      pointer: event.pointerId,
      x: event.clientX,
      y: event.clientY,
      square: cellAt(event, n),
    };
  }

  move(event: PointerEvent, n: number): void {
    const [press, square] = [this.#press, cellAt(event, n)];
    if (press?.pointer !== event.pointerId) return;
    const least = LEAST_DRAG_PIXELS * (square === press.square ? 2 : 1);
    if (!press.stroke && Math.hypot(event.clientX - press.x, event.clientY - press.y) < least)
      return;
    press.stroke ??= this.listener.onDrag(press.square);
    press.stroke(squaresAlong(n, press.square, square));
    press.square = square;
  }

  up(event: PointerEvent): void {
    const press = this.#press;
    if (press?.pointer !== event.pointerId) return;
    this.cancel();
    if (!press.stroke) this.listener.onTap(press.square);
  }

  menu(event: MouseEvent, n: number): void {
    event.preventDefault();
    if (this.#press?.stroke) return;
    this.cancel();
    this.listener.onOtherTap(cellAt(event, n));
  }

  cancel(): void {
    this.#press = undefined;
  }
}
