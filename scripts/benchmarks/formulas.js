import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { createClausal } from "clausal";
import { cactusPlot } from "./cactus.js";
import { CIRCUITS } from "./circuits.js";
import { CRAFTED } from "./crafted.js";
import { writeShuffled } from "./dimacs.js";
import { inTurns, solve } from "./solvers.js";
import { printTable, sum } from "./table.js";

const GENERATED = [
  ...[1, 2, 3].map((seed) => ["random", { variables: 230, clauses: 980, seed }]),
  ["random", { k: 5, variables: 70, clauses: 1480 }],
  ["pigeonhole", { pigeons: 10, holes: 9 }],
  ["parity", { bits: 30 }],
  ["colouring", { vertices: 150, edges: 1000, colours: 5 }],
  ["factoring", { number: 1_000_036_000_099 }],
  ["factoring", { number: 4_294_967_291 }],
];

/** Beyond clause learning, so they are a group of their own. Any other sizes will do. */
const STRUCTURED = [
  ["relativisedPigeons", { pigeons: 5, places: 40 }],
  ["relativisedPigeons", { pigeons: 4, places: 60, width: 3 }],
  ["cliqueColouring", { vertices: 12, clique: 8 }],
  ["ramsey", { red: 3, blue: 5, vertices: 14 }],
  ["perfectMatching", { vertices: 21 }],
  ["mutilatedBoard", { side: 20 }],
  ["twoPartitions", { groups: 30 }],
  ["threePartitions", { groups: 32 }],
  ["evenColouring", { vertices: 101 }],
  ["productParities", { equations: 120 }],
];

const CIRCUIT_SIZES = [
  ["copiedMultiplier", { bits: 64 }],
  ["rebuiltMultiplier", { bits: 16 }],
  ["commutedMultiplier", { bits: 12 }],
  ["bitCounters", { bits: 29 }],
  ["sorters", { count: 6, bits: 6 }],
  ["factors", { bits: 22, product: 13_194_176_233_439 }],
];

function writeGroup(folder, generators, sizes) {
  mkdirSync(folder);
  for (const [family, parameters] of sizes) {
    const name = `${family}-${Object.values(parameters).join("-")}.cnf`;
    writeFileSync(join(folder, name), generators[family](parameters));
  }
}

async function generateInto(folder) {
  mkdirSync(folder);
  const clausal = await createClausal();
  for (const [family, parameters] of GENERATED) {
    const name = `${family}-${Object.values(parameters).join("-")}.cnf`;
    writeFileSync(join(folder, name), (await clausal.example(family, parameters)).dimacs);
  }
  writeGroup(join(folder, "structured"), CRAFTED, STRUCTURED);
  writeGroup(join(folder, "circuits"), CIRCUITS, CIRCUIT_SIZES);
  return folder;
}

function instancesIn(folder, scratch, shuffles) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".cnf"));
  if (names.length === 0) throw new Error(`there is no .cnf file under ${folder}`);
  return names.sort().flatMap((name, index) => {
    const source = join(folder, name);
    const common = {
      group: basename(dirname(source)),
      name: basename(name),
      bytes: statSync(source).size,
    };
    if (shuffles === 0) return [{ ...common, file: source, seed: 0, runs: {} }];
    return Array.from({ length: shuffles }, (_, copy) => {
      const file = join(scratch, `${index}-${copy}.cnf`);
      writeShuffled(source, file, copy + 1);
      return { ...common, file, seed: copy + 1, runs: {} };
    });
  });
}

function report(instances, solvers, limit) {
  const time = (run) => (run.status ? run.seconds.toFixed(2) : "-");
  printTable("Seconds per file", [
    ["file", "seed", ...solvers],
    ...instances.map(({ name, seed, runs }) => [
      name.slice(0, 44),
      seed,
      ...solvers.map((solver) => time(runs[solver])),
    ]),
  ]);

  const baseline = solvers.includes("cadical") ? "cadical" : solvers[0];
  for (const group of new Set(instances.map((instance) => instance.group))) {
    const all = instances.filter((instance) => instance.group === group);
    // A file that nobody solves adds the same to every score, and only blurs their ratio.
    const members = all.filter(({ runs }) => Object.values(runs).some((run) => run.status));
    const runsOf = (solver) => members.map(({ runs }) => runs[solver]);
    const costs = (solver) => runsOf(solver).map((run) => (run.status ? run.seconds : 2 * limit));
    const par2 = (solver) => sum(costs(solver));
    // A few lucky or unlucky runs can decide PAR-2, and move this much less.
    const geometricMean = (solver) => Math.exp(sum(costs(solver).map(Math.log)) / members.length);
    printTable(
      `${group}: the ${members.length} of ${all.length} runs that some solver finishes in ${limit} s`,
      [
        ["solver", "solved", "PAR-2", `over ${baseline}`, "geometric mean"],
        ...solvers.map((solver) => [
          solver,
          runsOf(solver).filter((run) => run.status).length,
          par2(solver).toFixed(1),
          (par2(solver) / par2(baseline)).toFixed(2),
          geometricMean(solver).toFixed(2),
        ]),
      ],
    );
  }

  const largest = instances
    .filter(({ seed }) => seed <= 1)
    .toSorted((a, b) => b.bytes - a.bytes)
    .slice(0, 10);
  printTable("Peak memory in MB on the largest files", [
    ["file", ...solvers],
    ...largest.map(({ name, runs }) => [
      name.slice(0, 44),
      ...solvers.map((solver) => runs[solver].megabytes.toFixed(0)),
    ]),
  ]);
}

export async function benchmarkFormulas({
  folder,
  scratch,
  solvers,
  limit,
  shuffles,
  jobs,
  cactus,
}) {
  const instances = instancesIn(
    folder ?? (await generateInto(join(scratch, "generated"))),
    scratch,
    shuffles,
  );
  // The solvers take turns on each file, so that a slow spell of the machine hits them all.
  const queue = instances.flatMap((instance) => solvers.map((solver) => ({ instance, solver })));
  await inTurns(queue, jobs, async ({ instance, solver }) => {
    instance.runs[solver] = await solve(solver, instance.file, instance.seed, limit);
  });

  report(instances, solvers, limit);
  if (cactus) writeFileSync(cactus, cactusPlot(instances, solvers, limit));
  for (const { name, runs } of instances) {
    const answers = new Set(Object.values(runs).map((run) => run.status));
    if (answers.has("sat") && answers.has("unsat"))
      throw new Error(`the solvers disagree on ${name}`);
  }
}
