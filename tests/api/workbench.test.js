import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClausal } from "clausal";
import { afterAll, expect, test } from "vitest";
import { CIRCUITS } from "../../scripts/benchmarks/circuits.js";
import { clausal as command } from "../support/command.js";
import { expectations, requireData, unpacked } from "../support/data.js";
import { clausesOf, refutesByHints, satisfies } from "../support/oracles.js";

const clausal = await createClausal();
const folder = mkdtempSync(join(tmpdir(), "clausal-"));
afterAll(() => {
  clausal.close();
  rmSync(folder, { recursive: true });
});

const CLASH = "c var 1 rain\np cnf 3 5\n1 2 0\n3 1 0\n-1 0\n\n-2 0\n3 -3 0\n";
const text = (bytes) => new TextDecoder().decode(bytes);
const run = (args, input) => {
  const { stdout, status } = command([...args, "-"], input);
  return [stdout, status];
};
function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function randomFormula(seed) {
  let state = 12345 + 7919 * seed;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const variables = 2 + below(5);
  const literal = () => (1 + below(variables - 1)) * (below(2) ? 1 : -1);
  const list = (length, item) => Array.from({ length }, item);
  const clauses = list(below(12), () => list(below(25) ? 1 + below(3) : 0, literal));
  const all = list(2 ** variables, (_, mask) =>
    list(variables, (_, bit) => ((mask >> bit) & 1 ? bit + 1 : -bit - 1)),
  );
  const lines = clauses.map((clause) => [...clause, 0].join(" "));
  const dimacs = `p cnf ${variables} ${clauses.length}\n${lines.join("\n")}\n`;
  return { below, variables, clauses, all, dimacs, assume: list(below(3), literal) };
}

test("every answer agrees with brute force, under assumptions too", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const { below, variables, clauses, all, dimacs, assume } = randomFormula(seed);
    const meeting = (literals) =>
      all.filter((model) =>
        satisfies(
          model,
          literals.map((one) => [one]),
        ),
      );
    const modelsOf = (some, literals = assume) =>
      meeting(literals).filter((model) => satisfies(model, some));
    const models = modelsOf(clauses);

    const { failed } = await clausal.solve(dimacs, { assume });
    expect(failed === undefined).toBe(models.length > 0);
    if (failed) expect(modelsOf(clauses, [...failed])).toEqual([]);
    for (const spared of failed ?? [])
      expect(
        modelsOf(
          clauses,
          [...failed].filter((other) => other !== spared),
        ),
      ).not.toEqual([]);

    const { core } = await clausal.core(dimacs, { assume });
    const ofCore = (spared) => clauses.filter((_, at) => core.includes(at) && at !== spared);
    expect(core ? modelsOf(ofCore()) : models).toEqual(models);
    for (const spared of core ?? []) expect(modelsOf(ofCore(spared))).not.toEqual([]);

    const { dropped } = await clausal.repair(dimacs, { assume });
    const costs = meeting(assume).map(
      (model) => clauses.filter((one) => !satisfies(model, [one])).length,
    );
    expect(dropped?.length ?? Number.POSITIVE_INFINITY).toBe(Math.min(...costs));
    if (dropped) {
      const repaired = await clausal.select(dimacs, { without: dropped, assume });
      expect((await clausal.solve(repaired.dimacs)).status).toBe("sat");
    }

    const { backbone } = await clausal.backbone(dimacs, { assume });
    expect(backbone && [...backbone]).toEqual(
      models[0]?.filter((literal) => models.every((model) => model.includes(literal))),
    );

    const shown = all[0].map(Math.abs).filter(() => below(2));
    const projected = new Set(models.map((model) => shown.map((one) => model[one - 1]).join()));
    const withProjection = `${dimacs}c p show ${shown.join(" ")} 0\n`;
    const listed = [];
    for await (const model of clausal.models(withProjection, { assume })) listed.push(model.join());
    expect(listed.sort()).toEqual([...projected].sort());
    expect((await clausal.count(withProjection, { assume })).count).toBe(String(projected.size));

    // Quarters are exact in floating point.
    const weight = below(5) / 4;
    const weighted = await clausal.count(`${dimacs}c p weight ${variables} ${weight} 0\n`, {
      assume,
    });
    expect(Number(weighted.count)).toBe(
      models.reduce((sum, model) => sum + (model.at(-1) > 0 ? weight : 1 - weight), 0),
    );
  }
});

test("the commands print what the contract says", () => {
  expect(run(["core"], CLASH)).toEqual([
    "c clauses 1 3 4 0\nc lines 3 5 7 0\np cnf 3 3\n1 2 0\n-1 0\n-2 0\nc var 1 rain\n",
    20,
  ]);
  expect(run(["core"], "p cnf 1 1\n1 0\n")).toEqual(["s SATISFIABLE\n", 10]);
  expect(run(["repair"], "p cnf 1 3\n1 0\n-1 0\n1 0\n")).toEqual([
    "o 1\ns OPTIMUM FOUND\nc drop 2 0\nc lines 3 0\nv 1 0\n",
    30,
  ]);
  expect(run(["backbone"], "p cnf 3 2\n-2 0\n1 2 0\n")).toEqual(["b 1\nb -2\nb 0\n", 10]);
  expect(run(["backbone"], CLASH)).toEqual(["s UNSATISFIABLE\n", 20]);
  expect(run(["--assume=1 2 -3"], "p cnf 3 1\n-1 3 0\n")).toEqual([
    "s UNSATISFIABLE\nf 1 -3 0\n",
    20,
  ]);
  expect(run(["solve"], "h 1 2 0\n18446744073709551615 -1 0\n3 -2 0\n0 1 0\n4 0\n")).toEqual([
    expect.stringMatching(/^(o \d+\n)*o 7\ns OPTIMUM FOUND\nv 01\n$/),
    30,
  ]);
  expect(run(["--count", "--shares"], "c 1 A\nc 2 B\np cnf 2 1\n1 2 0\n")[0]).toBe(
    "s SATISFIABLE\ns mc 3\nc share 1 0.666666666667 A\nc share 2 0.666666666667 B\n",
  );
  expect(run(["--count"], "p cnf 1 1\nc p weight 1 1/3 0\n1 0\n")[0]).toContain(
    `exact count is 1/3\ns wmc 0.${"3".repeat(50)}\n`,
  );
});

test("assumptions may be names, and must be variables of the formula", async () => {
  const { failed, names } = await clausal.solve("p -> q[1,2]", { assume: "p, !q[1,2]" });
  expect([...failed].map((literal) => names[Math.abs(literal)]).sort()).toEqual(["p", "q[1,2]"]);
  await expect(clausal.solve("1 2 0", { assume: [3] })).rejects.toMatchObject({
    code: "out-of-range",
  });
  await expect(clausal.count("1 2 0", { assume: "x" })).rejects.toMatchObject({
    code: "unknown-name",
  });
});

test("a question about clauses is not answered about something else", async () => {
  await expect(clausal.repair("a <-> b\na\n!b")).rejects.toMatchObject({ code: "needs-clauses" });
  const { core, lines, warnings } = await clausal.core("5 2 0\nh 1 0\n4 1 0\nh -1 0\n");
  expect([[...core], [...lines], warnings[0].code]).toEqual([[1, 3], [2, 4], "skipped-text"]);
  const weighted = "p cnf 2 1\nc p weight 1 two 0\n1 0\n";
  await expect(clausal.count(weighted)).rejects.toMatchObject({ code: "bad-number", line: 2 });
  expect((await clausal.count(weighted, { plain: true })).count).toBe("2");
  expect((await clausal.solve(weighted)).status).toBe("sat");
});

test("a selection keeps the projection and the weights", async () => {
  const formula = "p cnf 3 2\nc p show 1 2 0\nc p weight 1 1/3 0\n1 3 0\n-1 0\n";
  const { dimacs } = await clausal.select(formula, { without: [1], assume: [1] });
  expect(await clausal.count(dimacs)).toMatchObject({ fraction: "2/3", projected: 2 });
});

test("WCNF with only soft clauses is known by its name, or is offered", async () => {
  const soft = "3 1 0\n1 -1 0\n";
  expect((await clausal.solve(new File([soft], "wishes.wcnf"))).objective).toBe("1");
  expect(command([saved("wishes.wcnf", soft)]).status).toBe(30);
  const { otherReadings } = await clausal.solve(soft);
  expect((await clausal.solve(soft, otherReadings[0].options)).objective).toBe("1");
});

test("a solver's output is verified, or its failing clause is named", async () => {
  const formula = "p cnf 3 2\n1 2 0\nc x\n-1 3 0\n";
  const output = spawnSync("cadical", [saved("small.cnf", formula)]).stdout;
  expect(await clausal.check(formula, output)).toMatchObject({ status: "verified", kind: "model" });
  for (const wrong of ["v 1 2 -3 0", "v 1 0"])
    expect(await clausal.check(formula, wrong)).toMatchObject({
      code: "not-a-model",
      clause: 1,
      clauseLine: 4,
    });
  const wcnf = "h 1 2 0\n5 -1 0\n3 -2 0\n";
  expect(await clausal.check(wcnf, "o 5\nv 10")).toMatchObject({
    status: "verified",
    objective: "5",
  });
  expect(await clausal.check(wcnf, "o 3\nv 10")).toMatchObject({ code: "wrong-cost", line: 1 });
});

test("our LRAT, and CaDiCaL's DRAT turned into it, pass a checker of the test's own", async () => {
  for (const [name, options] of [
    ["pigeonhole", { pigeons: 7, holes: 6 }],
    ["random", { variables: 90, clauses: 560 }],
  ]) {
    const { dimacs } = await clausal.example(name, options);
    const [file, proof] = [saved("unsat.cnf", dimacs), join(folder, "proof")];
    expect(command([file, "--proof", proof, "--proof-format", "lrat"]).status).toBe(20);
    const own = readFileSync(proof, "utf8");
    expect(text((await clausal.solve(dimacs, { proof: true, proofFormat: "lrat" })).proof)).toBe(
      own,
    );
    spawnSync("cadical", [file, proof]);
    const converted = text((await clausal.check(dimacs, readFileSync(proof), { lrat: true })).lrat);
    for (const lrat of [own, converted]) {
      expect(refutesByHints(clausesOf(dimacs), lrat)).toBe(true);
      expect(await clausal.check(dimacs, lrat)).toMatchObject({ status: "verified", kind: "lrat" });
      const lacksHint = lrat.replace(/ \d+ 0\n$/, " 0\n");
      expect(refutesByHints(clausesOf(dimacs), lacksHint)).toBe(false);
      expect((await clausal.check(dimacs, lacksHint)).code).toBe("lemma-does-not-follow");
    }
  }
});

test("a stopped search gives its best so far, and does not call it final", async () => {
  const { dimacs } = await clausal.example("random", { variables: 170, clauses: 1500 });
  const stopAt = (isFarEnough) => {
    const abort = new AbortController();
    return { signal: abort.signal, onProgress: (stats) => isFarEnough(stats) && abort.abort() };
  };
  const { core, minimal } = await clausal.core(
    dimacs,
    stopAt(({ suspects }) => suspects < 1500),
  );
  expect([minimal, core.length < 1500]).toEqual([false, true]);
  expect((await clausal.solve((await clausal.select(dimacs, { only: core })).dimacs)).status).toBe(
    "unsat",
  );
  const { dropped, optimal, model } = await clausal.repair(
    dimacs,
    stopAt(({ flips }) => flips > 0),
  );
  expect(optimal).toBe(false);
  expect(
    satisfies(
      model,
      clausesOf(dimacs).filter((_, at) => !dropped.includes(at)),
    ),
  ).toBe(true);
});

test("no public optimum or count that is found quickly is wrong", (context) => {
  requireData(context);
  const data = unpacked("beyond");
  const quick = expectations(data).filter(
    ([, answer, , peer]) => answer !== "?" && Number(peer) < 0.2,
  );
  expect(quick.length).toBeGreaterThan(20);
  for (const [name, answer] of quick) {
    const { stdout } = command([
      join(data, name),
      ...(name.startsWith("maxsat") ? [] : ["--count"]),
    ]);
    expect(stdout, name).toMatch(
      new RegExp(`^(s mc ${answer}|o ${answer}\ns OPTIMUM FOUND)$`, "m"),
    );
  }
});

test("a verdict under assumptions does not wait for a proof that is out of reach", async () => {
  const miter = CIRCUITS.commutedMultiplier({ bits: 11 });
  const { status, method, failed } = await clausal.solve(miter, { assume: [1] });
  expect([status, method, [...failed]]).toEqual(["unsat", "simulation", [1]]);
});
