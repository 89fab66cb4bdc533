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
  visit,
} from "../support/pages.js";
import { chooseMode, labelOf, shared, unfold } from "../support/sudoku-page.js";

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

test("a grid's candidates count in its verdict, and travel in its link", async () => {
  const page = await openView("#/sudoku");
  // Three cells of a row share two digits.
  await paste(page, "12.......".repeat(3) + "123456789".repeat(78));
  await expectText(page, /0 filled cells and 21 eliminated candidates/);
  await expectVerdict(page, /^no solution/);
  await shared(page);
  const other = await visit(page.url());
  await expectVerdict(other, /^no solution/);
  await labelOf(other, 2).toBe("Row 1, column 3: blank, may be 1 2");
  await press(other, "New puzzle");
  await expectVerdict(other, /^exactly one solution/);
});

test("the verdict and its copy obey the eliminated candidates", async () => {
  const page = await openView("#/sudoku");
  await chooseMode(page, "Solver");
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
  expect(await copied()).toMatch(/^Unsatisfiable: no solution\n.* with .*r1c3/);
  await paste(page, places.with(2, "1..4.....").join(""));
  await expectVerdict(page, /^Satisfiable: exactly one solution/);
  expect(await copied()).toContain("\n5 3 4 6 7 8 9 1 2\n");
});

test("an f-puzzles file is never answered as if all its rules were known, and is exported", async () => {
  const page = await openView("#/sudoku");
  const grid = ["12..", "34..", "2.4.", ".3.."].map((row) =>
    [...row].map((digit) => (digit === "." ? {} : { value: Number(digit), given: true })),
  );
  const killercage = [{ cells: ["R1C3", "R2C3"], value: "4" }];
  const skyscraper = [{ cell: "R0C1", value: "2" }];
  const title = "<b>Tiny</b>";
  await openFile(page, "a.json", JSON.stringify({ size: 4, title, grid, killercage, skyscraper }));
  await expectText(page, /<b>Tiny<\/b>/);
  await shared(page);
  await page.reload();
  await expectVerdict(page, /^without unknown rules: exactly one solution/);
  const caveat = /without what is not known here: .*skyscraper/;
  const lesson = () => page.locator(".lesson-place").innerText();
  await press(page, "Hint");
  await expect.poll(lesson).toMatch(caveat);
  await press(page, "Check my digits");
  await expect.poll(lesson).toMatch(new RegExp(`${caveat.source}.*not entered`));
  await chooseMode(page, "Solver");
  await expectVerdict(page, /^Without its unknown rules: exactly one solution.*skyscraper/);

  await unfold(page, "Export");
  const links = [];
  for (const site of ["SudokuPad", "f-puzzles"]) {
    await press(page, `Copy ${site} link`);
    await expectText(page, new RegExp(`${site} link copied`));
    links.push(await page.evaluate(() => navigator.clipboard.readText()));
    await press(page, "Clear");
    await expectVerdict(page, /several solutions/);
    await page.keyboard.press("ControlOrMeta+v");
    await expectVerdict(page, /^Without its unknown rules: exactly one solution.*skyscraper/);
    expect(await page.locator(".sudoku-board [data-kind=cage]").textContent()).toBe("4");
  }
  await paste(page, links.join("\n"));
  await page.locator("button.list-row").nth(1).click();
  await expectText(page, /Loaded puzzle 2/);
  expect(await page.locator(".sudoku-board [data-kind=cage]").count()).toBe(1);
});
