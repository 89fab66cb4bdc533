import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { clausal } from "../support/command.js";
import { randomThreeSat } from "../support/formulas.js";

const cubes = (input, ...flags) => clausal(["cubes", "-", ...flags], input);

test("iCNF has its header, the clauses as they were, and a line for each cube", () => {
  expect(cubes("p cnf 3 2\n2 1 0\n-1 3 0\n", "--depth=1")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^p inccnf\n2 1 0\n-1 3 0\na -?1 0\na -?1 0\n$/),
    stderr: "",
  });
});

test.each([
  ["no clauses", "p cnf 0 0\n", 4, 10],
  ["an empty clause", "p cnf 1 1\n0\n", 4, 20],
  ["clashing units", "p cnf 1 2\n1 0\n-1 0\n", 4, 20],
  ["depth 0", "p cnf 2 1\n1 2 0\n", 0, 10],
  ["fewer variables than the depth", "p cnf 3 2\n1 2 3 0\n-1 -2 -3 0\n", 20, 10],
  ["formulas with names", "(a ^ b) & (b ^ c) | d", 3, 10],
  ["refuted branches and a model", randomThreeSat(100, 400), 8, 10],
  ["refuted branches and no model", randomThreeSat(100, 480), 8, 20],
])("CaDiCaL reads the cubes of %s", (_, formula, depth, status) => {
  const input = cubes(formula, `--depth=${depth}`).stdout;
  expect(input).toMatch(/^a .*0$/m);
  expect(spawnSync("cadical", ["-q"], { input }).status).toBe(status);
});

test("a run that is stopped says so, and its cubes cover everything", () => {
  const stopped = (...flags) =>
    cubes(randomThreeSat(600, 2500), "--depth=20", "--time-limit=0", ...flags).stdout;
  expect(stopped()).toMatch(/\nc stopped early.*\na 0\n$/);
  expect(JSON.parse(stopped("--json"))).toMatchObject({ cubes: [[]], complete: false });
});

test("the depth is required, and has a limit", () => {
  expect(cubes("1 0").stderr).toMatch(/--depth is required/);
  expect(cubes("1 0", "--depth=21").stderr).toMatch(/--depth must be from 0 to 20/);
});

test.each(["h 1 2 0\n3 -1 0\n", "min: +1 x1 ;\n+1 x1 +1 x2 >= 1 ;\n"])(
  "it warns that the cubes of %j have nothing to optimise",
  (input) => {
    expect(JSON.parse(cubes(input, "--depth=1", "--json").stdout).warnings).toMatchObject([
      { code: "skipped-text" },
    ]);
  },
);

test.each(["solve", "solve --notation=algebra", "ask", "encode", "cubes --depth=1"])(
  "iCNF is refused by name in %s",
  (line) => {
    const args = line.split(" ");
    const { status, stdout } = clausal([...args, "--json", "-"], "p inccnf\n1 2 0\na -1 -2 0\n");
    expect([status, JSON.parse(stdout).error]).toMatchObject([
      1,
      { code: "other-format", message: expect.stringContaining("p inccnf") },
    ]);
  },
);
