// Every job at a large size and at ten times that, to show steps that are quadratic, and steps that
// run past the time limit.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure, NATIVE } from "./solvers.js";
import { printTable } from "./table.js";

const LIMIT = 2;

let state = 1;
function below(bound) {
  state = (state * 48271) % 2147483647;
  return state % bound;
}

const lines = (count, line) => `${Array.from({ length: count }, (_, i) => line(i)).join("\n")}\n`;
const literal = (variables) => (1 + below(variables)) * (below(2) ? 1 : -1);
const edges = (count, vertices) => lines(count, () => `v${below(vertices)} w${below(vertices)}`);
const tangle = (count, vertices) =>
  lines(count, (i) => `v${i % vertices} v${(i + 1 + below(vertices - 1)) % vertices}`);

function threeSat(clauses, ratio = 3) {
  const variables = Math.round(clauses / ratio);
  const clause = () => `${literal(variables)} ${literal(variables)} ${literal(variables)} 0`;
  return `p cnf ${variables} ${clauses}\n${lines(clauses, clause)}`;
}

function knapsacks(count, terms) {
  const sum = () => lines(terms, (i) => `+${1 + below(1e6)} x${i + 1}`).replaceAll("\n", " ");
  return `* #variable= ${terms}\n${lines(count, () => `${sum()} <= ${250_000 * terms};`)}`;
}

function booking() {
  const start = 8 + below(8);
  return `${["Mon", "Tue"][below(2)]} ${start}-${start + 2}`;
}

const chain = (versions) => (count) =>
  `install p0\n${lines(count, (i) =>
    versions.map((v) => `p${i} ${v}${i + 1 < count ? ` requires p${i + 1}` : ""}`).join("\n"),
  )}`;
const brokenChain = (count) =>
  `1 0\n${lines(count, (i) => `-${i + 1} ${i + 2} 0`)}-${count + 1} 0\n`;
const implications = (count) => lines(count, (i) => `a${i} & b${i} -> a${i + 1}`);
const SUDOKU = `4.....8.5.3..........7......2.....6.....8.4......1.......6.3.7.5..2.....1.4......`;

/** The title, what is counted, the smaller size, the command, and the text for a size. */
const JOBS = [
  ["solve", "clauses", 100_000, ["solve"], threeSat],
  ["count", "clauses", 100_000, ["solve", "--count"], threeSat],
  ["backbone", "clauses", 100_000, ["backbone"], threeSat],
  ["core", "clauses", 100_000, ["core"], brokenChain],
  ["repair", "clauses", 100_000, ["repair"], brokenChain],
  ["MaxSAT", "clauses", 100_000, ["solve", "--format", "wcnf"], (count) => threeSat(count, 6)],
  ["classify", "clauses", 100_000, ["classify"], threeSat],
  ["reduce", "clauses", 100_000, ["reduce"], threeSat],
  ["preprocess", "clauses", 100_000, ["preprocess"], threeSat],
  ["DPLL", "clauses", 10_000, ["solve", "--engine", "dpll"], threeSat],
  ["ask", "statements", 10_000, ["ask"], implications],
  ["OPB", "knapsacks", 40, ["solve"], (count) => knapsacks(count, 40)],
  ["a BDD too large", "terms", 200, ["solve", "--pb", "bdd"], (terms) => knapsacks(1, terms)],
  ["sudoku", "puzzles", 500, ["sudoku"], (count) => lines(count, () => SUDOKU)],
  ["colour, sparse", "edges", 30_000, ["colour"], (count) => tangle(count, count / 5)],
  ["colour, dense", "edges", 30_000, ["colour"], (count) => tangle(count, 1500)],
  ["vertex cover", "edges", 5000, ["vertex-cover"], (count) => edges(count, count / 4)],
  [
    "set cover",
    "people",
    3000,
    ["set-cover"],
    (count) => lines(count, (i) => `p${i}: s${i}, s${below(count)}, s${below(count)}`),
  ],
  ["route", "places", 500, ["route"], (count) => tangle(6 * count, count)],
  [
    "timetable, all at once",
    "people",
    500,
    ["timetable"],
    (count) => lines(count, (i) => `P${i}, Mon 9-11`),
  ],
  [
    "timetable, two bookings each",
    "people",
    250,
    ["timetable"],
    (count) => lines(count, (i) => `P${i}, ${booking()}, ${booking()}`),
  ],
  ["chain of packages", "packages", 6000, ["packages"], chain([1])],
  ["the same with two versions", "packages", 6000, ["packages"], chain([2, 1])],
  [
    "labels",
    "points",
    10_000,
    ["label"],
    (count) => lines(count, (i) => `${3 * (i % 300)} ${3 * Math.floor(i / 300) + below(2)} 2 1`),
  ],
  [
    "wires",
    "pairs",
    100,
    ["wire"],
    (count) => lines(count, (i) => `${3 * i} ${below(1000)} ${3 * i + 1} ${below(1000)}`),
  ],
];

export async function benchmarkLimits(scratch) {
  const file = join(scratch, "input.txt");
  const rows = [["job", "size", "seconds", "at ten times", "MB", "first line at ten times"]];
  for (const [title, noun, size, command, text] of JOBS) {
    const runs = [];
    for (const factor of [1, 10]) {
      writeFileSync(file, text(factor * size));
      const options = { limit: 30, keepsOutput: true };
      runs.push(await measure([NATIVE, ...command, file, "--time-limit", LIMIT], options));
    }
    const [usual, large] = runs;
    if (Math.max(usual.seconds, large.seconds) > LIMIT + 1) {
      console.error(`${title} ran for more than a second past its limit`);
      process.exitCode = 1;
    }
    rows.push([
      title,
      `${size.toLocaleString("en")} ${noun}`,
      usual.seconds.toFixed(2),
      large.seconds.toFixed(2),
      large.megabytes.toFixed(0),
      (large.output || large.report.replace(/.*?error/s, "error")).split("\n")[0].slice(0, 60),
    ]);
  }
  printTable(`Large inputs, native, with a limit of ${LIMIT} s`, rows);
}
