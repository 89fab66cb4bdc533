// The ways to put a rule on the board that several kinds share.

import { offsetOf, type Point, raysOf, touches } from "./geometry";
import type { Placement } from "./rule-kind";

type Field = Placement["field"];

export const isPath = (cells: readonly number[], size: number): boolean =>
  cells.length > 1 && cells.slice(1).every((cell, at) => touches(cells[at] ?? cell, cell, size));

export const inReadingOrder = (cells: readonly number[]): number[] =>
  cells.toSorted((a, b) => a - b);

export const onEachCell: Placement = {
  prompt: "Select one or more cells.",
  place: ({ cells }) => cells.map((cell) => ({ cells: [cell] })),
};

export const onArea = (prompt: string, field?: Field): Placement => ({
  prompt,
  field,
  place: ({ cells, numbers: [value] }) => [{ cells: inReadingOrder(cells), value }],
});

export const onPath = (prompt = "Select the line’s cells in order.", field?: Field): Placement => ({
  prompt,
  field,
  isOrdered: true,
  place: ({ cells, size, numbers: [value] }) => (isPath(cells, size) ? [{ cells, value }] : []),
});

export const onEdge = (field: Field, usual?: number): Placement => ({
  prompt: "Select two cells that share a side.",
  field,
  place({ cells, size, numbers: [value = usual] }) {
    const [a = 0, b = a] = cells;
    const isEdge = cells.length === 2 && Math.hypot(...offsetOf(a, b, size)) === 1;
    return isEdge ? [{ cells: inReadingOrder(cells), value }] : [];
  },
});

/** The run across the board that starts on the first selected cell and meets the last. */
export const onRay = (prompt: string, steps: Point[]): Placement => ({
  prompt,
  field: { label: "Sum", isNeeded: true },
  place({ cells, size, numbers: [value] }) {
    const [first = 0, last = 0] = [cells[0], cells.at(-1)];
    const found = raysOf(steps, size).find(
      (ray) => ray[0] === first && (first === last ? ray.length === 1 : ray.includes(last)),
    );
    return found ? [{ cells: found, value }] : [];
  },
});
