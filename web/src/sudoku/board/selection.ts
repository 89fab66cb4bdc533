import { batch, signal } from "@preact/signals";
import { nowAndOnChange } from "../../state/on-change";
import { size } from "../grid";

/** In the order in which they were selected, which is that of a line that is being drawn. */
export const selection = signal<number[]>([]);
/** Where the arrow keys go on from. */
export const cursor = signal(0);
/** A tap adds to the selection, as a click with Shift does. */
export const selectsSeveral = signal(false);

export function select(cells: number[]): void {
  batch(() => {
    selection.value = cells;
    cursor.value = cells.at(-1) ?? cursor.value;
  });
}

export function setSelected(cell: number, isSelected: boolean): void {
  batch(() => {
    const cells = selection.value;
    if (cells.includes(cell) !== isSelected)
      selection.value = isSelected ? [...cells, cell] : cells.filter((other) => other !== cell);
    cursor.value = cell;
  });
}

nowAndOnChange([size], () => {
  selection.value = [];
  cursor.value = 0;
});
