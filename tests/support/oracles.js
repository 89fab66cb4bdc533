// Checks that owe nothing to the code under test.

export function clausesOf(dimacs) {
  const text = typeof dimacs === "string" ? dimacs : new TextDecoder().decode(dimacs);
  const lines = text.split("\n").filter((line) => /^-?\d/.test(line));
  return lines.map((line) => line.trim().split(" ").slice(0, -1).map(Number));
}

export function satisfies(model, clauses) {
  return clauses.every((clause) =>
    clause.some((literal) => model[Math.abs(literal) - 1] === literal),
  );
}

/** `solution` and `puzzle` have one character per cell. */
export function solvesSudoku(solution, puzzle) {
  const size = Math.sqrt(solution.length);
  const height = Math.floor(Math.sqrt(size));
  const seen = new Set();
  [...solution].forEach((digit, cell) => {
    const [row, column] = [Math.floor(cell / size), cell % size];
    const box = [Math.floor(row / height), Math.floor(column / (size / height))];
    seen.add(`row ${row} ${digit}`).add(`column ${column} ${digit}`).add(`box ${box} ${digit}`);
  });
  const keepsGivens = [...puzzle].every(
    (given, cell) => ".0".includes(given) || given === solution[cell],
  );
  return keepsGivens && new Set(solution).size === size && seen.size === 3 * size * size;
}

export function solvesQueens(columns, n) {
  const lines = columns.flatMap((column, row) => [
    `${column}`,
    `\\${column - row}`,
    `/${column + row}`,
  ]);
  return (
    columns.length === n &&
    columns.every((column) => column >= 1 && column <= n) &&
    new Set(lines).size === 3 * n
  );
}

/** Checks text LRAT with no RAT steps, as strictly as the verified checkers do. */
export function refutesByHints(clauses, lrat) {
  const known = new Map(clauses.map((clause, index) => [index + 1, clause]));
  for (const line of lrat.trim().split("\n")) {
    const [number, ...rest] = line.split(" ").map(Number);
    if (line.includes("d")) {
      for (const gone of rest) known.delete(gone);
      continue;
    }
    const clause = rest.slice(0, rest.indexOf(0));
    const falsified = new Set(clause);
    const follows = rest.slice(clause.length + 1, -1).every((hint, place, hints) => {
      const open = known.get(hint)?.filter((literal) => !falsified.has(literal));
      falsified.add(-open?.[0]);
      return open?.length === (place === hints.length - 1 ? 0 : 1);
    });
    if (!follows || rest.length === clause.length + 2) return false;
    if (clause.length === 0) return true;
    known.set(number, clause);
  }
  return false;
}
