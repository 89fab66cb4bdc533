// MaxSAT beside clasp, minimal cores beside picomus, and counting, for which Debian has no peer.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { here, inTurns, measure, NATIVE } from "./solvers.js";
import { printTable, sum } from "./table.js";

const inWasm = (method, file) => [process.execPath, here("run-workbench.js"), method, file];

/** clasp reads only the older form of WCNF. */
function withHeader(text) {
  if (/^p /m.test(text)) return text;
  const lines = text.split("\n").filter((line) => /^[h\d]/.test(line));
  const words = lines.map((line) => line.trim().split(/\s+/));
  const top = words.reduce((total, [weight]) => total + (weight === "h" ? 0n : BigInt(weight)), 1n);
  const variables = words
    .flatMap((line) => line.slice(1))
    .reduce((most, word) => Math.max(most, Math.abs(word)), 0);
  return `p wcnf ${variables} ${lines.length} ${top}\n${lines.join("\n").replace(/^h/gm, top)}\n`;
}

function valueIn(output) {
  if (/^s OPTIMUM FOUND/m.test(output)) return [...output.matchAll(/^o (\d+)/gm)].at(-1)?.[1];
  return output.match(/^s mc (\d+)/m)?.[1];
}

/** Runs each instance's commands, and prints the times of those for which `isFinished` holds. */
async function race(title, instances, { limit, jobs }, isFinished) {
  const solvers = Object.keys(instances[0].commands);
  const times = instances.map(() => ({}));
  const queue = instances.flatMap((instance, row) =>
    solvers.map((solver) => ({ instance, row, solver })),
  );
  await inTurns(queue, jobs, async ({ instance, row, solver }) => {
    const run = await measure(instance.commands[solver], { limit: limit + 0.3, keepsOutput: true });
    if (run.seconds <= limit && isFinished(run, instance, solver)) times[row][solver] = run.seconds;
  });
  const inBoth = times.filter((row) => "wasm" in row && "native" in row);
  const total = (solver) => sum(inBoth.map((row) => row[solver]));
  printTable(
    `${title}: seconds, ${limit} s limit; wasm takes ${(total("wasm") / total("native")).toFixed(2)} times the native time`,
    [
      ["file", ...solvers],
      ...instances.map(({ name }, row) => [
        name,
        ...solvers.map((solver) => times[row][solver]?.toFixed(2) ?? "-"),
      ]),
      ["finished", ...solvers.map((solver) => times.filter((row) => solver in row).length)],
    ],
  );
}

/** Where no value is published, the solvers must agree with each other. */
function hasRightValue({ output }, instance, solver) {
  const value = valueIn(output);
  if (value === undefined) return false;
  if (instance.expected === "?") instance.expected = value;
  if (value === instance.expected) return true;
  console.error(`${solver} says ${value} for ${instance.name}, which has ${instance.expected}`);
  process.exitCode = 1;
  return false;
}

/** `folder` has an expected.tsv whose columns are the file, in a folder named `group`, and its value. */
export async function benchmarkValues(folder, group, scratch, options) {
  const rows = readFileSync(join(folder, "expected.tsv"), "utf8").trim().split("\n");
  const instances = rows
    .filter((row) => row.startsWith(`${group}/`))
    .map((row, index) => {
      const [name, expected] = row.split("\t");
      const file = join(folder, name);
      if (group !== "maxsat")
        return {
          name,
          expected,
          commands: { native: [NATIVE, "--count", file], wasm: inWasm("count", file) },
        };
      const headed = join(scratch, `${index}.wcnf`);
      writeFileSync(headed, withHeader(readFileSync(file, "utf8")));
      const clasp = (strategy) => ["clasp", "--quiet=2,1", `--opt-strategy=${strategy}`, headed];
      const commands = { native: [NATIVE, file], wasm: inWasm("solve", file) };
      return {
        name,
        expected,
        commands: { ...commands, "clasp bb": clasp("bb"), "clasp usc": clasp("usc") },
      };
    });
  await race(group, instances, options, hasRightValue);
}

/** The .cnf files of `folder` must have no models. */
export async function benchmarkCores(folder, scratch, options) {
  const instances = readdirSync(folder)
    .filter((name) => name.endsWith(".cnf"))
    .map((name) => {
      // picomus does not read SATLIB's trailer.
      const file = join(scratch, name);
      writeFileSync(file, readFileSync(join(folder, name), "utf8").split("\n%")[0]);
      const commands = {
        native: [NATIVE, "core", file],
        wasm: inWasm("core", file),
        picomus: ["picomus", file],
      };
      return { name, commands };
    });
  await race("minimal cores", instances, options, ({ code }) => code === 20);
}
