// Solves the sudokus of one file from a cold start, and prints the time and the verdicts as JSON.

import { readFileSync } from "node:fs";

const started = performance.now();
const { createClausal } = await import("clausal");
const clausal = await createClausal();
const ready = performance.now();
const verdicts = await clausal.sudoku(readFileSync(process.argv[2]));
const ended = performance.now();
clausal.close();
console.log(JSON.stringify({ ms: ended - started, solvingMs: ended - ready, first: verdicts[0] }));
