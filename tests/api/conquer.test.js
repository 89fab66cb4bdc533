import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { cluster, isRunning } from "../support/cluster.js";
import { clausal } from "../support/command.js";
import { randomThreeSat } from "../support/formulas.js";
import { clausesOf, satisfies } from "../support/oracles.js";

/** Every clause over six variables, where look-ahead refutes no branch above depth 4. */
const UNSAT = `p cnf 6 64\n${Array.from({ length: 64 }, (_, signs) => {
  const literals = [1, 2, 3, 4, 5, 6].map((v) => ((signs >> (v - 1)) & 1 ? v : -v));
  return `${literals.join(" ")} 0\n`;
}).join("")}`;
const SAT = randomThreeSat(60, 150);
const AWKWARD = `a "b" 'c' {} {1} {=exit=} $(touch made) \`touch made\`;*:\\`;
/** The job stays until it is killed, and first leaves its process id. */
const HANG = 'echo $$ >>"$HOME/hung"; exec tail -f /dev/null';
const unsat = (comment) => ({ status: 20, stdout: `c refuted ${comment}\ns UNSATISFIABLE\n` });
const codeOf = ({ status, stdout }) => [status, JSON.parse(stdout).error.code];
const JSON_FLAG = { flags: ["--json"] };

/** The CRC-64 of xz, and then the CRC-32 of gzip. */
function digestOf(text) {
  const crc = (bits, polynomial) => {
    const ones = (1n << BigInt(bits)) - 1n;
    let sum = ones;
    for (const byte of Buffer.from(text)) {
      sum ^= BigInt(byte);
      for (let bit = 0; bit < 8; bit++) sum = (sum >> 1n) ^ (sum & 1n ? polynomial : 0n);
    }
    return (sum ^ ones).toString(16).padStart(bits / 4, "0");
  };
  return crc(64, 0xc96c5795d7870f42n) + crc(32, 0xedb88320n);
}

async function hungJobs(site, count) {
  await expect.poll(() => site.lines("hung").length).toBe(count);
  return site.lines("hung").map(Number);
}
const expectGone = (ids) => expect.poll(() => ids.filter(isRunning)).toEqual([]);

test("local slots refute every cube, whatever the names, and a second run has nothing to do", async () => {
  const site = cluster(UNSAT, { state: AWKWARD });
  expect(await site.run({ parallel: ["--tag"] })).toEqual({ ...unsat("4 of 4 cubes"), stderr: "" });
  const again = JSON.parse((await site.run({ ...JSON_FLAG, job: "exit 1" })).stdout);
  expect(again).toMatchObject({ status: "unsat", cubes: 4, refuted: 4, refutedEarlier: 4 });
  expect(again.stats.propagations).toBeGreaterThan(0);
  expect(existsSync(site.path("made"))).toBe(false);
});

test("a host gets the formula, and solves with its own clausal", async () => {
  const site = cluster(UNSAT, { state: AWKWARD, depth: 1 });
  expect(await site.run({ parallel: site.mockHost() })).toMatchObject(unsat("2 of 2 cubes"));
  const [copy] = site.lines("host/jobs");
  expect(site.lines("host/jobs")).toEqual([copy, copy]);
  expect(site.read(`host/${copy}`)).toBe(UNSAT);
  expect([site.path("made"), site.path("host/made")].filter(existsSync)).toEqual([]);
});

test("the first model ends the other jobs, and is kept", async () => {
  const site = cluster(SAT);
  const job = `[ $PARALLEL_SEQ = 1 ] || { ${HANG}; }; until [ -s hung ]; do sleep 0.01; done`;
  const { status, stdout } = await site.run({ job });
  const model = stdout.match(/^v .*/gm).flatMap((line) => line.split(" ").slice(1).map(Number));
  expect([status, satisfies(model, clausesOf(SAT))]).toEqual([10, true]);
  await expectGone(site.lines("hung"));
  expect(await site.run({ job: "exit 1" })).toMatchObject({ status, stdout });
});

test("a model of formulas has the user's variables and names", async () => {
  const { stdout } = await cluster("(a & !b) | (a & b & !a)", { depth: 0 }).run();
  expect(stdout).toMatch(/s SATISFIABLE\nv 1 -2 0\nc var 1 a\nc var 2 b\n$/);
});

test("only a whole record of this cube and formula, from a job that ended well, counts", async () => {
  const site = cluster(UNSAT, { depth: 3 });
  site.write("refuted.cnf", "p cnf 6 1\n0\n");
  const job = `case $PARALLEL_SEQ in
    1) kill -KILL $$ ;;
    2) solve "$@"; exit 1 ;;
    3) printf %s "$(solve "$@" | sed 's/.....$//')"; exit ;;
    4) echo s UNSATISFIABLE; exit ;;
    5) set -- "$1" refuted.cnf "$3" ;;
    6) set -- "$1" "$2" "\${3% 0} 1 -1 0" ;;
    7) solve "$@" | sed 's/ 0 / 0 1/'; exit ;;
  esac`;
  expect(await site.run({ job })).toMatchObject({
    status: 0,
    stdout: "c refuted 1 of 8 cubes\ns UNKNOWN\n",
    stderr: expect.stringContaining("no answer for 7 of 8 cubes"),
  });
  expect(site.lines("state/answers")).toHaveLength(1);
});

test("a model that does not satisfy the input does not count", async () => {
  const site = cluster("p cnf 1 1\n1 0\n", { depth: 0 });
  const record = `clausal-cube-1 ${digestOf(site.read("state.cnf"))} 0 0 0 0 0 0 model=0`;
  const { status, stderr } = await site.run({ job: `echo ${record} ${digestOf(record)}; exit` });
  expect([status, stderr]).toEqual([0, expect.stringContaining("does not satisfy the formula")]);
});

test("a job that times out does not count", async () => {
  const site = cluster(UNSAT, { depth: 0 });
  const job = `solve "$@"; ${HANG}`;
  expect(await site.run({ job, parallel: ["--timeout", "0.2"] })).toMatchObject({
    status: 0,
    stdout: "c refuted 0 of 1 cube\ns UNKNOWN\n",
  });
});

test("a job that is killed does not count, and parallel can try it again", async () => {
  const site = cluster(UNSAT, { depth: 0 });
  const { ended } = site.start({ job: `[ -s hung ] || { ${HANG}; }`, parallel: ["--retries=2"] });
  process.kill((await hungJobs(site, 1))[0], "SIGKILL");
  expect(await ended).toMatchObject(unsat("1 of 1 cube"));
});

test("a killed run leaves no job, and the next goes on past a torn line", async () => {
  const site = cluster(UNSAT);
  const { child, ended } = site.start({ job: `[ $PARALLEL_SEQ -le 2 ] || { ${HANG}; }` });
  const jobs = await hungJobs(site, 2);
  await expect.poll(() => site.lines("state/answers").length).toBe(2);
  expect(codeOf(await site.run(JSON_FLAG))).toEqual([1, "state-in-use"]);
  process.kill(-child.pid, "SIGKILL");
  await ended;
  await expectGone(jobs);

  site.write("state/answers", site.read("state/answers").slice(0, -9));
  expect(await site.run({ job: "echo >>solved" })).toMatchObject(
    unsat("4 of 4 cubes, 1 of them in earlier runs"),
  );
  expect(site.lines("solved")).toHaveLength(3);

  // With only its refuted cubes left, the list would prove nothing.
  site.write("state/answers", `${site.lines("state/answers")[0]}\n`);
  site.write("state/cubes", `${site.read("state/answers").match(/^\S+ \S+ (.*? 0) /)[1]}\n`);
  expect((await site.run({ job: "exit 1" })).stdout).toMatch(/^c refuted 1 of 4 .*\ns UNKNOWN/);
});

test.each([
  ["the run", "SIGINT", (child) => child.pid],
  ["parallel", "SIGKILL", (_, site) => Number(site.read("parallel-id"))],
])("%s is ended by %s with no verdict, and no job stays", async (_, signal, idOf) => {
  const site = cluster(UNSAT, { depth: 0 });
  const { child, ended } = site.start({
    job: `trap '' TERM; echo $PARALLEL_PID >parallel-id; ${HANG}`,
  });
  const jobs = await hungJobs(site, 1);
  process.kill(idOf(child, site), signal);
  expect(await ended).toMatchObject({ status: 0, stdout: "c refuted 0 of 1 cube\ns UNKNOWN\n" });
  await expectGone(jobs);
});

test("the time limit ends a run, and a job that is stopped prints no record", async () => {
  const hard = randomThreeSat(600, 3000);
  expect(await cluster(hard).run({ flags: ["--time-limit=0"] })).toMatchObject({
    status: 0,
    stdout: "s UNKNOWN\n",
  });
  expect(clausal(["solve-cube", "-", "--cube=1 0", "--time-limit=0"], hard)).toMatchObject({
    status: 1,
    stdout: "",
  });
});

test("a folder that is not this run's is refused, and stays as it is", async () => {
  const site = cluster(UNSAT);
  const refusal = async () => {
    const { code, message } = JSON.parse((await site.run(JSON_FLAG)).stdout).error;
    return `${code}: ${message}`;
  };
  site.write("state/answers", "mine");
  expect(await refusal()).toMatch(/^foreign-state: .*other files/);
  expect(readdirSync(site.path("state"))).toEqual(["answers"]);
  for (const [what, manifest] of [
    ["version", "version 2\n"],
    ["formula", `version 1\nformula ${digestOf(SAT)}\ndepth 2\n`],
    ["depth", `version 1\nformula ${digestOf(UNSAT)}\ndepth 20\n`],
  ]) {
    site.write("state/clausal-state", manifest);
    expect(await refusal()).toMatch(new RegExp(`^foreign-state: .*another ${what}`));
  }
  expect(site.read("state/answers")).toBe("mine");
});

test("a parallel that is missing, is another program or refuses its options is an error", async () => {
  const site = cluster(UNSAT, { depth: 0 });
  const alone = { env: { PATH: site.path("bin") } };
  expect((await site.run(alone)).stderr).toMatch(/needs GNU parallel, and there is no/);
  site.write("bin/parallel", "#!/bin/sh\necho 'parallel [OPTIONS] command -- arguments'; exit 1");
  expect((await site.run(alone)).stderr).toMatch(/needs GNU parallel.*moreutils/);
  expect(existsSync(site.path("state"))).toBe(false);
  expect(codeOf(await site.run({ ...JSON_FLAG, parallel: ["--no-such"] }))).toEqual([
    1,
    "tool-failed",
  ]);
  expect((await site.run({ flags: ["stray"] })).stderr).toMatch(/stray must come after --/);
});
