import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { createClausal } from "clausal";
import { printTable } from "./table.js";

/** The number of guesses that qqwing needs for each puzzle. */
function guessesOfPeer(puzzles) {
  const input = `${puzzles.join("\n")}\n`;
  const options = ["--solve", "--stats", "--csv", "--nosolution"];
  const csv = execFileSync("qqwing", options, { input, encoding: "utf8" });
  const [header, ...rows] = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Number(row[header.indexOf("Guesses")]));
}

/** Explains every puzzle of a list of 9x9 sudokus, and counts the grades. */
export async function benchmarkHints(path) {
  if (!path) throw new Error("--only hints needs a list of puzzles, given with --sudoku");
  const clausal = await createClausal();
  const started = performance.now();
  const verdicts = await clausal.sudoku(readFileSync(path), { explain: true });
  const ms = performance.now() - started;
  clausal.close();
  const guesses = guessesOfPeer(verdicts.map(({ puzzle }) => puzzle));
  const row = (name, isOne) => [
    name,
    verdicts.filter(isOne).length,
    verdicts.filter((verdict, index) => isOne(verdict) && guesses[index] === 0).length,
  ];
  printTable(`Explaining ${basename(path)}: ${(ms / verdicts.length).toFixed(1)} ms a puzzle`, [
    ["grade", "puzzles", "of which qqwing needs no guess for"],
    ...["easy", "medium", "hard", "expert", "extreme"].map((name) =>
      row(name, ({ grade }) => grade === name),
    ),
    row("with a search step", ({ steps }) => steps.some(({ technique }) => technique === "search")),
  ]);
}
