import { createClausal } from "clausal";
import { expect, test } from "vitest";
import { clausal as command } from "../support/command.js";
import { randomThreeSat } from "../support/formulas.js";

const clausal = await createClausal({ lean: true });
const shareOf = (cubes) => cubes.reduce((sum, cube) => sum + 2 ** -cube.length, 0);

test("the package gives the command's cubes, and their models add up", async () => {
  const formula = randomThreeSat(40, 120);
  const { cubes, icnf, complete } = await clausal.cubes(formula, { depth: 3 });
  expect([complete, shareOf(cubes), cubes[0].length]).toEqual([true, 1, 3]);
  expect(new TextDecoder().decode(icnf)).toBe(command(["cubes", "-", "--depth=3"], formula).stdout);
  let models = 0;
  for (const assume of cubes) models += Number((await clausal.count(formula, { assume })).count);
  expect(String(models)).toBe((await clausal.count(formula)).count);
});

test("a stopped call's cubes still cover everything", async () => {
  const stop = new AbortController();
  const { cubes, complete } = await clausal.cubes(randomThreeSat(2000, 8000), {
    depth: 20,
    signal: stop.signal,
    onProgress: (progress) => progress.cubes > 0 && stop.abort(),
  });
  expect([complete, shareOf(cubes)]).toEqual([false, 1]);
});

test.each([{}, { depth: -1 }, { depth: 21 }])("the options %j are refused", async (options) => {
  await expect(clausal.cubes("1 2 0", options)).rejects.toMatchObject({ code: "bad-option" });
});
