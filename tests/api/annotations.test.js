import { createClausal } from "clausal";
import { afterAll, expect, test } from "vitest";
import { clausal as command } from "../support/command.js";

const clausal = await createClausal();
afterAll(() => clausal.close());

const PROJECTED = "p cnf 4 2\nc ind 1 2 0\n1 2 0\n3 4 0\n";
/** "Москва" in Windows-1251. */
const MOSCOW = "\xcc\xee\xf1\xea\xe2\xe0";
const bytes = (text) => Buffer.from(text, "latin1");
const json = (args, input) =>
  JSON.parse(
    command([...args, "--json", "-"], input)
      .stdout.trim()
      .split("\n")
      .at(-1),
  );

test("a model comes with the names of a feature model", () => {
  const { stdout } = command(["solve", "-"], "c 1 Phone\nc 2 Camera\np cnf 2 2\n1 0\n-2 0\n");
  expect(stdout).toBe("s SATISFIABLE\nv 1 -2 0\nc var 1 Phone\nc var 2 Camera\n");
});

test("a projection changes a count, is warned of where it is lost, and leaves a verdict alone", () => {
  expect(json(["--count"], PROJECTED)).toMatchObject({ count: "3", projected: 2 });
  expect(json(["encode"], PROJECTED).warnings).toMatchObject([{ code: "skipped-text", line: 2 }]);
  expect(json(["solve"], PROJECTED)).toMatchObject({
    status: "sat",
    warnings: [],
    reading: expect.stringContaining("projected"),
  });
});

test("OPB is shown as it was parsed", () => {
  expect(json(["solve", "--reading"], "min: +2 a -b;\nrow: +a +1e1 ~b != -1;\n").parsed).toEqual([
    { line: 1, text: "minimise 2·a − 1·b" },
    { line: 2, text: "row: 1·a + 10·¬b ≠ −1" },
  ]);
});

test("formulas in a code page get a warning, and the offered option mends them", () => {
  const input = bytes(`p & ${MOSCOW}\n`);
  const guessed = json(["solve"], input);
  expect(guessed.warnings).toMatchObject([{ code: "guessed-charset", line: 1, column: 5 }]);
  expect(guessed.otherReadings[0].options).toEqual({ charset: "windows-1251" });
  const chosen = json(["solve", "--charset", "windows-1251"], input);
  expect([chosen.warnings, Object.values(chosen.names)]).toEqual([[], ["p", "Москва"]]);
});

test("problems and sudokus take a code page too", () => {
  const edge = bytes(`a -- ${MOSCOW}\n`);
  expect(json(["colour"], edge).warnings).toMatchObject([{ code: "guessed-charset", column: 6 }]);
  const chosen = json(["colour", "--charset", "windows-1251"], edge);
  expect([chosen.warnings, chosen.instance.names]).toEqual([[], ["a", "Москва"]]);
  const titled = bytes(`${MOSCOW}\n1...\n..2.\n.3..\n...4\n`);
  expect(command(["sudoku", "-"], titled).stderr).toContain("--charset windows-1251");
  expect(command(["sudoku", "--charset", "windows-1251", "-"], titled).stderr).not.toContain("UTF");
});

test("readText gives the text of decode, and what was guessed", async () => {
  const { text, warnings, otherReadings } = await clausal.readText(bytes(MOSCOW));
  expect([text, await clausal.decode(bytes(MOSCOW))]).toEqual(["Ìîñêâà", "Ìîñêâà"]);
  expect(warnings).toMatchObject([{ code: "guessed-charset" }]);
  expect(await clausal.readText(bytes(MOSCOW), otherReadings[0].options)).toEqual({
    text: "Москва",
    warnings: [],
  });
});
