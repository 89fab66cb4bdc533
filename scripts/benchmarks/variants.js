import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { median, printTable } from "./table.js";

/** In a process of its own, so that nothing has been loaded or compiled. */
export function solveSudokusCold(path) {
  const runner = fileURLToPath(new URL("run-sudokus.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [runner, path], { encoding: "utf8" }));
}

const total = (times) => times.reduce((sum, ms) => sum + ms, 0);

/** The folder's expected.tsv has each file, its verdict, its solution and a peer's time. */
export function benchmarkVariants(folder) {
  if (!folder) throw new Error("--only variants needs a FOLDER of puzzles");
  const groups = new Map();
  for (const line of readFileSync(join(folder, "expected.tsv"), "utf8").trim().split("\n")) {
    const [file, due, solution, peerMs] = line.split("\t");
    if (Number.isNaN(Number(peerMs))) continue;
    const { solvingMs, first } = solveSudokusCold(join(folder, file));
    if (first.status !== due || (due === "unique" && first.solution !== solution))
      throw new Error(`${file}: the verdict is wrong`);
    const group = groups.get(dirname(file)) ?? { ours: [], theirs: [] };
    group.ours.push(solvingMs);
    group.theirs.push(Number(peerMs));
    groups.set(dirname(file), group);
  }
  const figures = (times) => [median(times), Math.max(...times), total(times)].map(Math.round);
  printTable("Variant sudokus, each in a new worker: ms to solve and prove unique", [
    ["folder", "puzzles", "median", "slowest", "total", "peer median", "slowest", "total"],
    ...[...groups].map(([name, { ours, theirs }]) => [
      name,
      ours.length,
      ...figures(ours),
      ...figures(theirs),
    ]),
  ]);
}
