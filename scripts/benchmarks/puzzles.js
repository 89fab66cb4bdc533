import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClausal } from "clausal";
import { measure } from "./solvers.js";
import { median, printTable } from "./table.js";
import { solveSudokusCold } from "./variants.js";

async function timed(action) {
  const started = performance.now();
  const result = await action();
  return { ms: performance.now() - started, result };
}

async function generateList(clausal, scratch) {
  const lines = [];
  for (let seed = 0; seed < 500; seed++) {
    lines.push((await clausal.generateSudoku({ difficulty: "probing", seed })).cells.join(""));
  }
  writeFileSync(join(scratch, "generated.txt"), lines.join("\n"));
  return join(scratch, "generated.txt");
}

/** Lists of 9x9 puzzles race qqwing. Larger grids are timed one by one, each in a new worker. */
async function benchmarkSudoku(clausal, files) {
  const lists = [
    ["file", "puzzles", "cold ms", "warm ms", "qqwing ms", "cold speed-up", "slowest verdict ms"],
  ];
  const large = [["file", "verdict", "ms"]];
  for (const { name, path } of files) {
    const text = readFileSync(path, "utf8");
    const file = await clausal.readSudoku(text).catch(() => undefined);
    if (file?.size > 9) {
      const fresh = await createClausal();
      const { ms, result } = await timed(() => fresh.sudoku(text, { timeLimitMs: 20_000 }));
      large.push([name, result[0].status, ms.toFixed(0)]);
      fresh.close();
    } else if (file?.count >= 300) {
      const puzzles = (await clausal.sudoku(text)).map(({ puzzle }) => puzzle);
      const [cold, warm, theirs] = [[], [], []];
      for (let round = 0; round < 3; round++) {
        cold.push(solveSudokusCold(path).ms);
        warm.push((await timed(() => clausal.sudoku(text))).ms);
        const input = `${puzzles.join("\n")}\n`;
        theirs.push(
          1000 * (await measure(["qqwing", "--solve", "--count-solutions"], { input })).seconds,
        );
      }
      let slowest = 0;
      for (const puzzle of puzzles) {
        const cells = [...puzzle].map((cell) => Number(cell) || 0);
        slowest = Math.max(slowest, (await timed(() => clausal.sudokuSolutions({ cells }))).ms);
      }
      const speedUp = (median(theirs) / median(cold)).toFixed(2);
      lists.push([
        name,
        file.count,
        median(cold).toFixed(0),
        median(warm).toFixed(0),
        median(theirs).toFixed(0),
        speedUp,
        slowest.toFixed(1),
      ]);
    }
  }
  printTable("Sudoku: solve and prove unique, median of three", lists);
  if (large.length > 1) printTable("Large sudokus, with building the clauses", large);
}

async function benchmarkQueens() {
  const rows = [["task", "ms", "MB"]];
  for (const n of [50, 100, 200, 500]) {
    const clausal = await createClausal();
    const { ms } = await timed(() => clausal.queens(n));
    const { stats } = await clausal.solve("1 0");
    // A worker that has grown very large is replaced, and its size is then unknown.
    rows.push([`place ${n}`, ms.toFixed(0), n > 200 ? "" : (stats.memoryBytes / 1e6).toFixed(0)]);
    clausal.close();
  }
  const clausal = await createClausal();
  let count = 0;
  let lap = performance.now();
  for await (const _ of clausal.queensSolutions(12)) {
    if (++count % 3550 !== 0) continue;
    rows.push([
      `12 queens: solutions ${count - 3549} to ${count}`,
      (performance.now() - lap).toFixed(0),
      "",
    ]);
    lap = performance.now();
  }
  printTable("Queens in WebAssembly", rows);
}

/** The time from asking for a step of DPLL to having its whole picture. */
async function benchmarkSteps(clausal) {
  const { cells } = await clausal.generateSudoku({ difficulty: "search", seed: 1 });
  const inputs = {
    "8 queens": await clausal.encodeQueens(8, { dimacs: true }),
    "a hard 9x9 sudoku": await clausal.encodeSudoku({ cells }, { dimacs: true }),
  };
  const rows = [["input", "steps", "recording ms", "median step ms", "slowest step ms"]];
  for (const [name, { dimacs }] of Object.entries(inputs)) {
    const run = { input: dimacs, procedure: "dpll" };
    const { ms, result } = await timed(() => clausal.outline(run));
    const times = [];
    for (let sample = 200; sample > 0; sample--) {
      const step = Math.floor((result.rules.length * sample) / 200);
      times.push((await timed(() => clausal.moment(run, { step }))).ms);
    }
    rows.push([
      name,
      result.rules.length,
      ms.toFixed(0),
      median(times).toFixed(1),
      Math.max(...times).toFixed(1),
    ]);
  }
  printTable("Stepping", rows);
}

export async function benchmarkPuzzles(scratch, folder) {
  const clausal = await createClausal();
  const files = folder
    ? readdirSync(folder, { recursive: true })
        .sort()
        .map((name) => ({ name, path: join(folder, name) }))
    : [{ name: "generated", path: await generateList(clausal, scratch) }];
  await benchmarkSudoku(
    clausal,
    files.filter(({ path }) => statSync(path).isFile()),
  );
  await benchmarkQueens();
  await benchmarkSteps(clausal);
}
