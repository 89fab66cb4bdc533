// Paths in units of one square. A square is its index, row by row from 0.

export const xOf = (n: number, square: number): number => square % n;
export const yOf = (n: number, square: number): number => Math.floor(square / n);

export const allSquares = (n: number): number[] =>
  Array.from({ length: n * n }, (_, square) => square);

export function areaPath(n: number, squares: readonly number[]): string {
  return squares.map((square) => `M${xOf(n, square)} ${yOf(n, square)}h1v1h-1z`).join("");
}

/** The edges between squares of different groups. Off the board, the group is `undefined`. */
export function borderPath(n: number, groupOf: (square: number) => unknown): string {
  const at = (x: number, y: number) =>
    Math.min(x, y) < 0 || Math.max(x, y) >= n ? undefined : groupOf(y * n + x);
  let path = "";
  for (let y = 0; y <= n; y++) {
    for (let x = 0; x <= n; x++) {
      if (at(x, y) !== at(x - 1, y)) path += `M${x} ${y}v1`;
      if (at(x, y) !== at(x, y - 1)) path += `M${x} ${y}h1`;
    }
  }
  return path;
}

/** The first square of each connected piece of each region. */
export function pieceStarts(rows: readonly string[]): number[] {
  const n = rows.length;
  const reached = new Set<number>();
  const reach = (x: number, y: number, letter: string | undefined): void => {
    if (rows[y]?.[x] !== letter || reached.has(y * n + x)) return;
    reached.add(y * n + x);
    for (const step of [-1, 1]) {
      reach(x + step, y, letter);
      reach(x, y + step, letter);
    }
  };
  return allSquares(n).filter((square) => {
    const [x, y, isNew] = [xOf(n, square), yOf(n, square), !reached.has(square)];
    reach(x, y, rows[y]?.[x]);
    return isNew;
  });
}
