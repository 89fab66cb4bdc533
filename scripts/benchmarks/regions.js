import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createClausal } from "clausal";
import { median, printTable } from "./table.js";

const GOAL_MS = 100;
const SEEDS = 20;

async function timeInto(times, action) {
  const started = performance.now();
  const result = await action();
  times.push(performance.now() - started);
  return result;
}

const row = (task, times) => [
  task,
  times.length,
  median(times).toFixed(1),
  Math.max(...times).toFixed(1),
];

/** The known counts by file name, from a table FOLDER.tsv whose first two columns have them. */
function knownCounts(folder) {
  const table = `${folder.replace(/\/+$/, "")}.tsv`;
  const lines = existsSync(table) ? readFileSync(table, "utf8").trim().split("\n") : [];
  return new Map(
    lines.map((line) => line.split("\t")).map(([file, count]) => [basename(file), Number(count)]),
  );
}

async function followHints(clausal, regions, times) {
  const marks = { queens: [], blocked: [] };
  let needsSearch = false;
  for (;;) {
    const { hint } = await timeInto(times, () => clausal.queensHint(regions, marks));
    if (!hint) return needsSearch;
    needsSearch ||= hint.technique === "search";
    marks.queens.push(...hint.placed);
    marks.blocked.push(...hint.crossed);
  }
}

/** Queens with regions. The first board meets a worker that has done nothing yet. */
export async function benchmarkRegions(folder) {
  if (!folder) throw new Error("--only regions needs a FOLDER of boards");
  const known = knownCounts(folder);
  const clausal = await createClausal();
  const [boards, solving, hinting] = [[], [], []];
  for (const file of readdirSync(folder).sort()) {
    const text = readFileSync(join(folder, file));
    const { count } = await timeInto(solving, async () => {
      const { regions } = await clausal.readRegions(text);
      boards.push(regions);
      await clausal.queens(regions);
      return clausal.countQueens(regions);
    });
    if (count !== (known.get(file) ?? count))
      throw new Error(`${file}: counted ${count}, not ${known.get(file)}`);
  }
  let searched = 0;
  for (const regions of boards) if (await followHints(clausal, regions, hinting)) searched++;

  const rows = [
    ["task", "runs", "median ms", "slowest ms"],
    row("read, solve and count", solving),
    row("a hint", hinting),
  ];
  for (const size of [5, 8, 10, 12]) {
    const times = [];
    for (let seed = 0; seed < SEEDS; seed++)
      await timeInto(times, () => clausal.generateRegions({ size, seed }));
    rows.push(row(`generate ${size}×${size}`, times));
  }
  clausal.close();
  printTable("Queens with regions in WebAssembly", rows);
  console.log(
    `\nBoards over ${GOAL_MS} ms: ${solving.filter((ms) => ms > GOAL_MS).length}. Boards whose hints need search: ${searched}.`,
  );
}
