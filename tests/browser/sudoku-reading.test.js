import { expect, test } from "vitest";
import {
  downloaded,
  expectText,
  expectVerdict,
  openFile,
  openView,
  paste,
  press,
  useSite,
} from "../support/pages.js";

useSite();

const BLANK = ".".repeat(81);

test("a batch shows its bad line, and exports it as text", async () => {
  const page = await openView("#/sudoku");
  const bad = `=1+1,"${"1".padEnd(80, ".")}"`;
  await openFile(page, "three.txt", `${BLANK}\n${bad}\n${"11".padEnd(81, ".")}\n`);
  await expectText(page, /3 of 3 puzzles in three.txt/);
  await expectText(page, /line 2, column 1: in puzzle 2, this line has 80 cells/);
  const rows = (await downloaded(page, "Download CSV")).trim().split("\n");
  expect(rows[1]).toMatch(/,multiple$/);
  expect(rows[2]).toContain(`"'=1+1,""1${".".repeat(79)}""",,"error (bad-grid-shape) at line 2`);
  expect(rows[3]).toMatch(/,none$/);
});

test("a candidate grid gets its own verdict, and the board says what it left out", async () => {
  const page = await openView("#/sudoku");
  // Three cells of a row share two digits.
  const grid = "12.......".repeat(3) + "123456789".repeat(78);
  await paste(page, grid);
  await expectText(page, /0 filled cells and 21 eliminated candidates/);
  await expectText(page, /The eliminated candidates were left out of the board/);
  await expectVerdict(page, /^Unsatisfiable: no solution.*the board has several solutions/);
  await expectText(page, /1 of 1 puzzles in the pasted text/);
  expect(await downloaded(page, "Download CSV")).toContain(`${grid},,none`);
  await press(page, "New puzzle");
  await expect.poll(() => page.getByText("were left out of the board").count()).toBe(0);
});

test("the verdict and its copy obey the eliminated candidates", async () => {
  const page = await openView("#/sudoku");
  const puzzle =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
  const places = [...puzzle].map((cell) =>
    cell === "." ? "123456789" : "123456789".replace(new RegExp(`[^${cell}]`, "g"), "."),
  );
  const copied = async () => {
    await press(page, "Copy answer");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  // The only solution has a 4 in the third cell.
  await paste(page, places.with(2, "12.......").join(""));
  await expectVerdict(page, /^Unsatisfiable: no solution/);
  expect(await copied()).toMatch(/^Unsatisfiable: no solution\n.*eliminated candidates.*\n$/);
  await paste(page, places.with(2, "1..4.....").join(""));
  await expectVerdict(page, /^Satisfiable: exactly one solution This obeys/);
  expect(await copied()).toContain("\n5 3 4 6 7 8 9 1 2\n");
});
