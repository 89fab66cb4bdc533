import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createClausal, PauseController } from "clausal";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { CIRCUITS } from "../../scripts/benchmarks/circuits.js";
import { writeShuffled } from "../../scripts/benchmarks/dimacs.js";
import { ROOT } from "../support/data.js";
import { clausesOf, satisfies } from "../support/oracles.js";

const clausal = await createClausal();
afterAll(() => clausal.close());

const SAT = "p cnf 3 2\n1 -2 0\n2 3 0\n";
const UNSAT = "p cnf 3 5\n1 2 0\n1 -2 0\n3 0\n-1 2 0\n-1 -2 0\n";
const example = async (...args) => (await clausal.example(...args)).dimacs;
const ENDLESS = await example("random", { variables: 2000, clauses: 9500 });
const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test.each([
  ["a string", SAT],
  ["bytes", Buffer.from(SAT)],
  ["an ArrayBuffer", new TextEncoder().encode(SAT).buffer],
  ["a Blob", new Blob([SAT])],
  ["gzip", gzipSync(SAT)],
])("solves %s", async (_, input) => {
  const { status, model, warnings } = await clausal.solve(input);
  expect({ status, warnings }).toEqual({ status: "sat", warnings: [] });
  expect(satisfies(model, clausesOf(SAT))).toBe(true);
});

test("a proof is checked, and its core located", async () => {
  const { proof } = await clausal.solve(UNSAT, { proof: true });
  const { status, core, coreRanges } = await clausal.check(UNSAT, proof, { locate: true });
  expect([status, [...core]]).toEqual(["verified", [0, 1, 3, 4]]);
  expect([...coreRanges.subarray(8, 12)]).toEqual([5, 1, 5, 7]);
  expect(await clausal.check(SAT, proof)).toMatchObject({ status: "refused" });
  expect(await clausal.check(UNSAT, "1 oops 0")).toMatchObject({
    status: "refused",
    line: 1,
    column: 3,
  });
});

test("structure is refuted with a certificate, unless a DRAT proof is wanted", async () => {
  const { method, certificate } = await clausal.solve(
    await example("pigeonhole", { pigeons: 31, holes: 30 }),
  );
  expect([method, certificate.clauses.length, certificate.groups.length]).toEqual([
    "counting",
    31,
    30,
  ]);
  const parity = await example("parity", { bits: 24 });
  expect(await clausal.solve(parity)).toMatchObject({ method: "parity" });
  expect(await clausal.solve(parity, { proof: true })).not.toHaveProperty("certificate");
  expect(await clausal.solve(parity, { engine: "cdcl" })).toMatchObject({
    status: "unsat",
    method: "cdcl",
  });
});

test("bad input rejects with its position, and the instance lives on", async () => {
  await expect(clausal.solve("p cnf 2 1\n1 two 0")).rejects.toMatchObject({ line: 2, column: 3 });
  await expect(clausal.solve("1 2 0", { strict: true })).rejects.toThrow(/header/);
  await expect(clausal.solve(gzipSync(SAT).subarray(0, 20))).rejects.toThrow(/gzip/);
  await expect(clausal.solve(SAT, { engine: "magic" })).rejects.toThrow(/engine must be one of/);
  await expect(clausal.solve(SAT, { seed: -1 })).rejects.toThrow(/seed/);
  await expect(clausal.solve(new ArrayBuffer(500_000_001))).rejects.toThrow(/limit of 500 MB/);
  await expect(clausal.solve(42)).rejects.toBeInstanceOf(Error);
  await expect(clausal.example("random", { k: 99 })).rejects.toThrow(/k must be from 1 to 10/);
  expect((await clausal.solve(SAT)).status).toBe("sat");
});

test("a timed-out or aborted solve is unknown, and the instance lives on", async () => {
  expect((await clausal.solve(ENDLESS, { timeLimitMs: 50 })).status).toBe("unknown");
  expect((await clausal.solve(SAT, { signal: AbortSignal.abort() })).status).toBe("unknown");
  const abort = new AbortController();
  const { status, stats } = await clausal.solve(ENDLESS, {
    signal: abort.signal,
    onProgress: () => abort.abort(),
  });
  expect([status, stats.propagations > 0]).toEqual(["unknown", true]);
  expect((await clausal.solve(SAT)).status).toBe("sat");
});

test("a solve can be aborted while a large input is still being read", async () => {
  const large = "1 -2 3 0\n".repeat(10_000_000);
  expect((await clausal.solve(large, { signal: AbortSignal.timeout(200) })).status).toBe("unknown");
  expect((await clausal.solve(SAT)).status).toBe("sat");
});

test("calls overlap, and a paused one stands still and keeps its state", async () => {
  const [pause, abort] = [new PauseController(), new AbortController()];
  const reports = [];
  const running = clausal.solve(ENDLESS, {
    pause,
    signal: abort.signal,
    onProgress: (stats) => reports.push(stats),
  });
  await expect.poll(() => reports.length).toBeGreaterThan(1);
  pause.pause();
  expect((await clausal.solve(SAT)).status).toBe("sat");
  const atPause = reports.length;
  await delay(200);
  expect(reports).toHaveLength(atPause);
  pause.resume();
  await expect.poll(() => reports.length).toBeGreaterThan(atPause);
  expect(reports[atPause].propagations).toBeGreaterThanOrEqual(reports[atPause - 1].propagations);
  abort.abort();
  await running;
});

test("a callback's error is the call's", async () => {
  const onProgress = () => {
    throw new Error("mine");
  };
  await expect(clausal.solve(ENDLESS, { onProgress })).rejects.toThrow("mine");
});

test("models are streamed once each, and counts are exact", async () => {
  const text = "p cnf 11 2\n1 -2 0\n2 3 0\n";
  const seen = [];
  for await (const model of clausal.models(text)) seen.push(model);
  expect([seen.length, new Set(seen.map(String)).size]).toEqual([1024, 1024]);
  expect(seen.every((model) => satisfies(model, clausesOf(text)))).toBe(true);
  expect((await clausal.models(text, { first: seen[700] }).next()).value).toEqual(seen[700]);
  await expect(clausal.models(text, { first: [1] }).next()).rejects.toThrow(/does not satisfy/);

  const { count, exact } = await clausal.count("p cnf 100000 1\n1 2 0\n");
  expect(exact && BigInt(count) === 3n << 99_998n).toBe(true);
  expect(await clausal.count(UNSAT)).toMatchObject({ status: "unsat", count: "0", exact: true });
  expect(await clausal.count(ENDLESS, { timeLimitMs: 20 })).toMatchObject({
    status: "unknown",
    exact: false,
  });
});

test.each(["truth-table", "resolution", "davis-putnam", "dpll", "textbook-cdcl"])(
  "the engine %s answers and traces",
  async (engine) => {
    const rules = [];
    const { status, stats } = await clausal.solve(UNSAT, {
      engine,
      onStep: ({ rule }) => rules.push(rule),
    });
    expect([status, rules.length, rules.at(-1)]).toEqual(["unsat", stats.steps, "refuted"]);
    expect(satisfies((await clausal.solve(SAT, { engine })).model, clausesOf(SAT))).toBe(true);
  },
);

test("a seed gives the same search natively and in WebAssembly", async () => {
  for (const input of [
    await example("factoring", { number: 268_435_399 }),
    await example("random"),
  ]) {
    const { stats } = await clausal.solve(input, { seed: 3 });
    const command = `build/native/clausal --json --seed 3 - || true`;
    const native = JSON.parse(execFileSync("sh", ["-c", command], { cwd: ROOT, input })).stats;
    expect([stats.decisions, stats.propagations, stats.flips]).toEqual([
      native.decisions,
      native.propagations,
      native.flips,
    ]);
  }
});

test("close rejects what is under way and what comes after", async () => {
  const other = await createClausal();
  const running = other.solve(ENDLESS);
  other.close();
  await expect(running).rejects.toMatchObject({ kind: "closed" });
  await expect(other.solve(SAT)).rejects.toMatchObject({ kind: "closed" });
});

test("Node exits by itself, even with a stream left half read", () => {
  const script = `import { createClausal } from "clausal";
    const clausal = await createClausal();
    await clausal.models("p cnf 40 0").next();
    console.log((await clausal.solve("1 0", { timeLimitMs: 600000 })).status);`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: ROOT,
    timeout: 20_000,
  });
  expect(String(output)).toBe("sat\n");
});

test("a large miter, whose conflicts are costly, is simplified before a thousand of them", async () => {
  const folder = mkdtempSync(join(tmpdir(), "clausal-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "miter.cnf");
  writeFileSync(file, CIRCUITS.copiedMultiplier({ bits: 64 }));
  writeShuffled(file, file, 3);
  const { status, stats } = await clausal.solve(readFileSync(file));
  expect(status).toBe("unsat");
  expect(stats.conflicts).toBeLessThan(1000);
});
