import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const NATIVE = here("../../build/native/clausal");
// GNU's time and timeout, which Homebrew installs under other names.
const [TIME, TIMEOUT] =
  process.platform === "darwin" ? ["gtime", "gtimeout"] : ["/usr/bin/time", "timeout"];

function commandOf(name, file, seed) {
  const [, solver, threads = "1"] = name.match(/^(.+?)(?::(\d+))?$/);
  const [, ablated] = solver.match(/^native-(.+)/) ?? [];
  if (ablated) return [NATIVE, "--seed", seed, "--disable", ablated.replaceAll("+", ","), file];
  if (solver.includes("/")) {
    return solver.endsWith(".js")
      ? [process.execPath, here("run-wasm.js"), file, seed, threads, resolve(solver)]
      : [solver, "--seed", seed, file];
  }
  const commands = {
    native: [NATIVE, "--seed", seed, "--threads", threads, file],
    wasm: [process.execPath, here("run-wasm.js"), file, seed, threads],
    "logic-solver": [process.execPath, here("run-logic-solver.js"), file],
    cadical: ["cadical", "-q", "-f", `--seed=${seed}`, file],
    minisat: ["minisat", "-verb=0", file],
  };
  if (!commands[solver]) throw new Error(`there is no solver "${solver}"`);
  return commands[solver];
}

/** Runs a command to its end or its limit. Resolves with its exit code, wall time and peak memory. */
export function measure(command, { limit = 600, input, keepsOutput } = {}) {
  const started = performance.now();
  const child = spawn(
    TIME,
    ["-f", "peak %M", TIMEOUT, "-s", "KILL", "--foreground", limit, ...command],
    {
      stdio: ["pipe", keepsOutput ? "pipe" : "ignore", "pipe"],
    },
  );
  child.stdin.end(input);
  let [report, output] = ["", ""];
  child.stdout?.on("data", (data) => {
    output += data;
  });
  child.stderr.on("data", (data) => {
    report += data;
  });
  return new Promise((done) => {
    child.on("close", (code) => {
      const number = (name) =>
        Number(report.match(new RegExp(`^${name} (\\S+)`, "m"))?.[1] ?? Number.NaN);
      const wall = (performance.now() - started) / 1000;
      // The runners in Node report their own time and memory, which leave out Node's start-up.
      done({
        code,
        output,
        report,
        seconds: number("seconds") || wall,
        megabytes: (number("peak") - (number("idle") || 0)) / 1000,
      });
    });
  });
}

export async function solve(solver, file, seed, limit) {
  const { code, seconds, megabytes } = await measure(commandOf(solver, file, seed), {
    limit: limit + 1,
  });
  const status = seconds > limit ? undefined : { 10: "sat", 20: "unsat" }[code];
  return { status, seconds, megabytes };
}

/** Empties the queue, with `jobs` of its items under way at a time. */
export function inTurns(queue, jobs, run) {
  const work = async () => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      if (process.stderr.isTTY) process.stderr.write(`${queue.length + 1} runs to go \r`);
      await run(next);
    }
  };
  return Promise.all(Array.from({ length: jobs }, work));
}
