// The shape of the board. Cells count row by row from 0, and lengths are in cells.

export const SIZES = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 25];

export type Point = readonly [x: number, y: number];

export const SIDEWAYS: Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
export const SLANTWISE: Point[] = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

export const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

export function boxOf(size: number): { height: number; width: number } {
  let height = Math.floor(Math.sqrt(size));
  while (size % height !== 0) height--;
  return { height, width: size / height };
}

export const cornerOf = (cell: number, size: number): Point => [
  cell % size,
  Math.floor(cell / size),
];

export const moved = ([x, y]: Point, [dx, dy]: Point, times = 1): Point => [
  x + dx * times,
  y + dy * times,
];

export const centreOf = (cell: number, size: number): Point =>
  moved(cornerOf(cell, size), [0.5, 0.5]);

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The step of length 1 from one point towards another. */
export function heading(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

export function middleOf(cells: readonly number[], size: number): Point {
  return cells.reduce<Point>(
    (sum, cell) => moved(sum, centreOf(cell, size), 1 / cells.length),
    [0, 0],
  );
}

export function cellUnder([x, y]: Point, size: number): number | undefined {
  const isInside = x >= 0 && y >= 0 && x < size && y < size;
  return isInside ? Math.floor(y) * size + Math.floor(x) : undefined;
}

export const neighbourOf = (cell: number, step: Point, size: number): number | undefined =>
  cellUnder(moved(centreOf(cell, size), step), size);

export const offsetOf = (from: number, to: number, size: number): Point =>
  moved(cornerOf(to, size), cornerOf(from, size), -1);

/** At a side or at a corner. */
export const touches = (a: number, b: number, size: number): boolean =>
  Math.max(...offsetOf(a, b, size).map(Math.abs)) === 1;

/** Every straight run of cells that crosses the whole board by one of these steps. */
export function raysOf(steps: Point[], size: number): number[][] {
  return steps.flatMap((step) =>
    range(size * size)
      .filter((cell) => neighbourOf(cell, moved([0, 0], step, -1), size) === undefined)
      .map((start) =>
        range(size).flatMap((times) => neighbourOf(start, moved([0, 0], step, times), size) ?? []),
      ),
  );
}

/** The box of each cell. */
export function boxesOf(size: number): number[] {
  const { height, width } = boxOf(size);
  return range(size * size).map((cell) => {
    const [x, y] = cornerOf(cell, size);
    return Math.floor(y / height) * height + Math.floor(x / width);
  });
}

export const pathThrough = (points: readonly Point[]): string =>
  points.map(([x, y], at) => `${at ? "L" : "M"}${+x.toFixed(3)} ${+y.toFixed(3)}`).join("");

export const areaOf = (cells: readonly number[], size: number): string =>
  cells.map((cell) => `M${cornerOf(cell, size).join(" ")}h1v1h-1z`).join("");

/** The border of a set of cells, moved inwards by `inset`, with one stroke for each side of a cell. */
export function outlineOf(cells: readonly number[], size: number, inset = 0): string {
  const inside = new Set<number | undefined>(cells);
  const sideOf = (cell: number, out: Point) => {
    const has = (step: Point) => inside.has(neighbourOf(cell, step, size));
    if (has(out)) return "";
    const end = (along: Point) => {
      const reach = !has(along) ? 0.5 - inset : has(moved(along, out)) ? 0.5 + inset : 0.5;
      return moved(moved(centreOf(cell, size), out, 0.5 - inset), along, reach);
    };
    return pathThrough([end([out[1], -out[0]]), end([-out[1], out[0]])]);
  };
  return cells.flatMap((cell) => SIDEWAYS.map((out) => sideOf(cell, out))).join("");
}

/** Two strokes that point along `direction` and meet at `tip`. */
export function arrowheadAt(tip: Point, direction: Point, length: number): string {
  const base = moved(tip, direction, -length);
  const across: Point = [-direction[1], direction[0]];
  return pathThrough([moved(base, across, length * 0.8), tip, moved(base, across, -length * 0.8)]);
}
