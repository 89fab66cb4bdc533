import {
  arrowheadAt,
  centreOf,
  heading,
  moved,
  neighbourOf,
  offsetOf,
  type Point,
  pathThrough,
  raysOf,
  SLANTWISE,
} from "../geometry";
import { onRay } from "../placements";
import type { RuleKind } from "../rule-kind";
import { Label } from "../shapes";

/** A diagonal of one cell cuts across a corner of the grid. */
function stepOf([first = 0, second]: number[], size: number): Point {
  if (second !== undefined) return offsetOf(first, second, size);
  const isOutside = (step: Point) => neighbourOf(first, step, size) === undefined;
  return SLANTWISE.find(([x, y]) => isOutside([x, y]) && isOutside([-x, -y])) ?? [1, 1];
}

const behind = (cells: number[], size: number, steps: number): Point =>
  moved(centreOf(cells[0] ?? 0, size), stepOf(cells, size), -steps);

export const littleKiller: RuleKind = {
  kind: "little-killer",
  label: "Little killer",
  layer: "top",
  isGenerated: true,
  outside: {
    rays: (size) => raysOf(SLANTWISE, size),
    clueAt: (cells, size) => behind(cells, size, 0.8),
  },
  placement: onRay(
    "Choose a place outside the grid. Or select a cell at the edge, and then one further along its diagonal.",
    SLANTWISE,
  ),
  Drawing({ cells, value, size }) {
    const [tail, tip] = [behind(cells, size, 0.76), behind(cells, size, 0.57)];
    return (
      <>
        <path
          class="pen ink"
          d={pathThrough([tail, tip]) + arrowheadAt(tip, heading(tail, tip), 0.1)}
        />
        <Label at={behind(cells, size, 1)} height={0.4} class="clue">
          {value ?? "?"}
        </Label>
      </>
    );
  },
};
