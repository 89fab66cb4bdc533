import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClausal, PauseController } from "clausal";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { clausal as command } from "../support/command.js";
import { ROOT } from "../support/data.js";
import { clausesOf, satisfies } from "../support/oracles.js";

const clausal = await createClausal();
afterAll(() => clausal.close());

const random = async (variables, clauses) =>
  (await clausal.example("random", { variables, clauses })).dimacs;
const ENDLESS = await random(2000, 9500);
const UNSAT = await random(175, 800);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** The workers that start from now on. Each has a promise `ended`. */
function watchWorkers() {
  const workers = [];
  const note = (worker) => workers.push(Object.assign(worker, { ended: once(worker, "exit") }));
  process.on("worker", note);
  onTestFinished(() => process.off("worker", note));
  return workers;
}

/** A search that never ends by itself. `until` waits for a progress that passes `isWanted`. */
function endless(instance, options) {
  const abort = new AbortController();
  let look = () => {};
  const result = instance.solve(ENDLESS, {
    ...options,
    signal: abort.signal,
    onProgress: (progress) => look(progress),
  });
  const until = (isWanted) =>
    new Promise((resolve) => {
      look = (progress) => isWanted(progress) && resolve(progress);
    });
  return { result, until, stop: () => abort.abort() };
}

const bringsAnswer = ({ job, fields }) =>
  job === "team-relay" && JSON.parse(fields).status !== "unknown";

/** Holds the first solver after one slice, until it is sent a message that `releases` it. */
async function solveHeld(input, options, releases) {
  const workers = watchWorkers();
  const instance = await createClausal();
  onTestFinished(() => instance.close());
  const [lead] = workers;
  const post = lead.postMessage.bind(lead);
  let id;
  lead.postMessage = (message) => {
    if (message.job === "solve") id = message.id;
    post(message);
    if (releases(message)) post({ type: "resume", id });
    if (message.job === "solve") post({ type: "pause", id });
  };
  return instance.solve(input, { engine: "cdcl", threads: 2, ...options });
}

test("a helper's refutation comes with a proof that holds", async () => {
  const { status, threads, proof } = await solveHeld(UNSAT, { proof: true }, bringsAnswer);
  expect([status, threads]).toEqual(["unsat", 2]);
  expect((await clausal.check(UNSAT, proof)).status).toBe("verified");
});

test("a helper's model obeys the assumptions", async () => {
  // Too many clauses to be loaded in one slice.
  const input = await random(60_000, 120_000);
  const { threads, model, warnings } = await solveHeld(input, { assume: [1, -2] }, bringsAnswer);
  expect([threads, warnings]).toEqual([2, []]);
  expect(satisfies(model, [...clausesOf(input), [1], [-2]])).toBe(true);
});

test("helpers join late, pause with the call, and end with it", async () => {
  const workers = watchWorkers();
  const pause = new PauseController();
  const { result, until, stop } = endless(clausal, { threads: 3, helpAfterMs: 200, pause });
  expect((await until(({ threads }) => threads > 1)).timeMs).toBeGreaterThan(200);
  await until(({ threads }) => threads === 3);
  const told = [];
  for (const worker of workers) {
    const post = worker.postMessage.bind(worker);
    worker.postMessage = (message) => post(message, void told.push(message.type));
  }
  pause.pause();
  pause.resume();
  expect(told).toEqual(["pause", "pause", "resume", "resume"]);
  stop();
  expect((await result).status).toBe("unknown");
  await Promise.all(workers.map(({ ended }) => ended));
});

test("the search goes on without a helper that crashes, until close()", async () => {
  const instance = await createClausal({ lean: true });
  onTestFinished(() => instance.close());
  const workers = watchWorkers();
  const { result, until } = endless(instance, { threads: 3 });
  await until(({ threads }) => threads === 3);
  // This loads the whole core beside the lean one, in which the search stays.
  await instance.countQueens(4);
  workers[0].terminate();
  await until(({ threads }) => threads === 2);
  instance.close();
  await expect(result).rejects.toMatchObject({ code: "closed" });
  await workers[1].ended;
});

test("helpers that do not fit the memory do not start", async () => {
  const workers = watchWorkers();
  const options = { threads: 4, helperMemoryBytes: 1e6 };
  const result = await solveHeld(UNSAT, options, ({ job }) => job === "team-enlist");
  expect([result.status, result.threads, codesOf(result)]).toEqual(["unsat", 1, ["fewer-threads"]]);
  expect(workers).toHaveLength(1);
});

test("until a helper joins, the search is that of one thread", async () => {
  const search = async (options) => {
    const { stats } = await clausal.solve(UNSAT, { ...options, engine: "cdcl" });
    return [stats.conflicts, stats.propagations];
  };
  expect(await search({ threads: 2, helpAfterMs: 1e9 })).toEqual(await search({}));
});

test("work that can use only one thread says so, even if strict", async () => {
  const options = { threads: 2, strict: true };
  const formula = "p cnf 1 2\n1 0\n-1 0\n";
  const results = await Promise.all([
    clausal.count(formula, options),
    clausal
      .models(formula, options)
      .next()
      .then(({ value }) => value),
    clausal.solve(formula, { ...options, engine: "dpll" }),
    clausal.solve("p wcnf 1 2 9\n2 1 0\n3 -1 0\n", options),
  ]);
  expect(results.map(codesOf)).toEqual(Array(4).fill(["single-threaded"]));
});

test.each([{ threads: 0 }, { threads: 65 }, { threads: 1.5 }, { threads: 2, helpAfterMs: -1 }])(
  "the options %j are refused",
  (options) => expect(clausal.solve("1 0", options)).rejects.toMatchObject({ code: "bad-option" }),
);

test("Node exits cleanly after close() has ended the helpers", () => {
  const program = `import { createClausal } from "clausal";
    const clausal = await createClausal();
    const { dimacs } = await clausal.example("random", { variables: 2000, clauses: 9500 });
    const onProgress = ({ threads }) => threads > 1 && clausal.close();
    console.log(await clausal.solve(dimacs, { threads: 3, onProgress }).catch(({ code }) => code));`;
  const options = { cwd: ROOT, encoding: "utf8" };
  expect(
    spawnSync(process.execPath, ["--input-type=module", "-e", program], options),
  ).toMatchObject({ status: 0, stdout: "closed\n", stderr: "" });
});

test.each(["drat", "lrat"])("the command's threads write one %s proof", (format) => {
  const folder = mkdtempSync(join(tmpdir(), "clausal-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const proof = join(folder, "proof");
  const flags = ["--threads", "3", "--engine", "cdcl", "--proof", proof, "--proof-format", format];
  expect(command(["-", ...flags], UNSAT)).toMatchObject({
    status: 20,
    stdout: "s UNSATISFIABLE\n",
    stderr: "",
  });
  expect(command(["check", "-", proof], UNSAT).stdout).toContain("s VERIFIED");
});

test("the command's warning about threads names no place in the text", () => {
  expect(command(["-", "--threads", "2", "--count"], "p cnf 1 1\n1 0\n").stderr).toMatch(
    /^clausal: warning: \D+ uses one thread, not 2\n$/,
  );
});

test("the command's threads heed assumptions and the time limit", () => {
  const assumed = command(["-", "--threads", "2", "--assume", "1 3"], "p cnf 3 2\n-1 2 0\n-2 0\n");
  expect(assumed.stdout).toBe("s UNSATISFIABLE\nf 1 0\n");
  const stopped = command(["-", "--threads", "3", "--time-limit", "0.1", "--json"], ENDLESS);
  expect(JSON.parse(stopped.stdout)).toMatchObject({ status: "unknown", threads: 3 });
});
