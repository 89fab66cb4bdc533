// Queens with regions, through the package and the command.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createClausal } from "clausal";
import { expect, test } from "vitest";
import { clausal as command } from "../support/command.js";
import { requireData, unpacked } from "../support/data.js";

const clausal = await createClausal();
const QUARTERS = ["AABB", "AABB", "CCDD", "CCDD"];
const stripes = (n) =>
  Array.from({ length: n }, (_, row) => String.fromCharCode(65 + row).repeat(n));

test("a board is read, solved, listed, counted, blamed and encoded", async () => {
  const { regions, warnings } = await clausal.readRegions(
    "1 1 2 2\r\n1 1 2 2\r\n3 3 4 4\r\n3 3 4 4",
  );
  expect([regions, warnings]).toEqual([QUARTERS, []]);
  const corner = { row: 1, column: 2 };
  expect(await clausal.queens(regions, { queens: [corner] })).toEqual({
    status: "sat",
    columns: [2, 4, 1, 3],
  });
  const listed = [];
  for await (const columns of clausal.queensSolutions(regions)) listed.push(columns.join(""));
  expect(listed.sort()).toEqual(["2413", "3142"]);
  expect(await clausal.countQueens(regions, { blocked: [corner] })).toEqual({
    count: 1,
    exact: true,
  });
  const blocked = [{ row: 2, column: 4 }];
  expect(
    (
      await clausal.queens(regions, {
        queens: [corner],
        blocked: [...blocked, { row: 1, column: 1 }],
      })
    ).blamed,
  ).toEqual({ queens: [corner], blocked, minimal: true });
  const { dimacs } = await clausal.encodeQueens(stripes(6), { dimacs: true });
  expect((await clausal.count(dimacs)).count).toBe("90");
});

test("a bad board is refused, and a stopped call claims nothing", async () => {
  for (const board of [[], ["AB"], ["a"], "AB\nAB", undefined])
    await expect(clausal.queens(board)).rejects.toMatchObject({ code: "bad-option" });
  await expect(clausal.queens(new Array(27).fill("A".repeat(27)))).rejects.toMatchObject({
    code: "past-limit",
  });
  await expect(clausal.queensHint(27)).rejects.toMatchObject({ code: "past-limit" });
  await expect(clausal.readRegions("AB\nA?")).rejects.toMatchObject({
    code: "bad-cell",
    line: 2,
    column: 2,
  });
  expect(await clausal.countQueens(stripes(26), { timeLimitMs: 20 })).toMatchObject({
    exact: false,
  });
  expect(await clausal.generateRegions({ size: 14, timeLimitMs: 0 })).toEqual({});
});

test("a seed gives one board, and hints lead to its one solution", async () => {
  const { regions } = await clausal.generateRegions({ size: 9, seed: 3 });
  expect(await clausal.generateRegions({ size: 9, seed: 3 })).toEqual({ regions });
  expect(await clausal.generateRegions({ size: 9, seed: 4 })).not.toEqual({ regions });
  expect(await clausal.countQueens(regions)).toEqual({ count: 1, exact: true });
  const marks = { queens: [], blocked: [] };
  for (;;) {
    const { status, hint } = await clausal.queensHint(regions, marks);
    expect(status).toBe("sat");
    if (!hint) break;
    expect(["search", "choice"]).not.toContain(hint.technique);
    marks.queens.push(...hint.placed);
    marks.blocked.push(...hint.crossed);
  }
  const columns = marks.queens.toSorted((a, b) => a.row - b.row).map(({ column }) => column);
  expect(columns).toEqual((await clausal.queens(regions)).columns);
});

test("the command prints as it does for N", () => {
  const run = (text, ...flags) => command(["queens", "--regions", "-", ...flags], text);
  expect(run("BABB\nBBBB\nCCDD\nCCDD")).toMatchObject({
    status: 0,
    stdout: "2 4 1 3\n",
    stderr: "",
  });
  expect(run(QUARTERS.join("\n"), "--count").stdout).toBe("2\n");
  expect(run("AA\nAA")).toMatchObject({
    status: 0,
    stdout: "none\n",
    stderr: expect.stringContaining("2 rows but 1 region"),
  });
  expect(JSON.parse(run("AA\nAA", "--count", "--json").stdout)).toMatchObject({
    count: 0,
    exact: true,
    warnings: [{ code: "region-count" }],
  });
  expect(JSON.parse(run("AB\nA?", "--json").stdout).error).toMatchObject({
    code: "bad-cell",
    line: 2,
  });
  expect(run(stripes(26).join("\n"), "--count", "--time-limit", "0.05")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^stopped early/),
  });
  expect([run("A", "4").status, command(["queens"]).status]).toEqual([1, 1]);
});

test("the public boards have their known counts and solutions", async (context) => {
  requireData(context);
  const folder = unpacked("puzzles");
  const lines = readFileSync(join(folder, "queens.tsv"), "utf8").trim().split("\n").slice(1);
  expect(lines).toHaveLength(128);
  for (const [file, count, first] of lines.map((line) => line.split("\t"))) {
    const { regions } = await clausal.readRegions(readFileSync(join(folder, file)));
    expect([file, await clausal.countQueens(regions)]).toEqual([
      file,
      { count: Number(count), exact: true },
    ]);
    if (count === "1") expect((await clausal.queens(regions)).columns.join(" ")).toBe(first);
  }
});
