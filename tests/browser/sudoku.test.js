import { expect, test } from "vitest";
import { solvesSudoku } from "../support/oracles.js";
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
import { cell, cellsWith, chooseMode, gridOf, labelOf, unfold } from "../support/sudoku-page.js";

useSite();

async function openWith(puzzle) {
  const page = await openView("#/sudoku");
  await chooseMode(page, "Solver");
  await paste(page, puzzle);
  await expectText(page, /Loaded the pasted text/);
  return page;
}

test("the example is solved in digits that look different, and a wrong shape leaves it alone", async () => {
  const page = await openView("#/sudoku");
  const puzzle = await gridOf(page);
  await chooseMode(page, "Solver");
  await press(page, "Solve");
  await expect.poll(async () => solvesSudoku(await gridOf(page), puzzle)).toBe(true);
  expect(await page.locator(".sudoku-board .digit.solved").count()).toBe(
    puzzle.split(".").length - 1,
  );

  await unfold(page, "Paste a puzzle");
  await page
    .getByLabel("Puzzle text")
    .fill(`${"123456789\n".repeat(3)}12345678\n${"123456789\n".repeat(5)}`);
  await press(page, "Load");
  await expectText(page, /row 4 has 8 cells/);
  await chooseMode(page, "Play");
  await expect.poll(() => gridOf(page)).toBe(puzzle);
});

test("typing sets a puzzle, shows clashes, and can be undone and redone", async () => {
  const page = await openView("#/sudoku");
  await press(page, "Clear");
  await expectVerdict(page, /several solutions/);
  await cell(page, 0).click();
  await page.keyboard.type("5.5");
  await expectVerdict(page, /^Unsatisfiable/);
  expect(await cellsWith(page, ".wrong")).toEqual([0, 2]);
  await page.keyboard.press("Control+z");
  await expectVerdict(page, /several solutions/);
  await press(page, "Redo");
  await labelOf(page, 2).toBe("Row 1, column 3: 5, given, in conflict");

  await chooseMode(page, "Play");
  await cell(page, 2).click();
  await page.keyboard.type("7");
  await expectText(page, /That digit is a given/);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("7");
  await labelOf(page, 11).toBe("Row 2, column 3: 7, entry");
  await page.keyboard.press("Delete");
  await labelOf(page, 11).toBe("Row 2, column 3: blank");
});

test("the number pad works by touch, and large boards take two digits", async () => {
  const page = await openView("#/sudoku", {
    hasTouch: true,
    viewport: { width: 375, height: 740 },
  });
  await chooseMode(page, "Edit");
  await page.getByLabel("Size").selectOption("16");
  await cell(page, 17).tap();
  await page.getByRole("button", { name: "12", exact: true }).tap();
  await labelOf(page, 17).toBe("Row 2, column 2: 12, given");
  await page.getByRole("grid").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("16");
  await labelOf(page, 18).toBe("Row 2, column 3: 16, given");
});

test("several solutions are counted and stepped through, and with none the givens are blamed", async () => {
  const page = await openWith("1234\n3412\n....\n....");
  await expectText(page, /Exactly 4 solutions/);
  await press(page, "Solve");
  const seen = new Set([await gridOf(page)]);
  for (const next of [2, 3, 4]) {
    await press(page, "Next solution");
    await expectText(page, new RegExp(`Solution ${next} of 4`));
    seen.add(await gridOf(page));
  }
  expect([...seen].filter((grid) => solvesSudoku(grid, "12343412"))).toHaveLength(4);
  await page.getByLabel("Candidates").check();
  await labelOf(page, 8).toBe("Row 3, column 1: blank, may be 2 4");
  await chooseMode(page, "Edit");
  await page.getByRole("checkbox", { name: "Both diagonals" }).check();
  await expectText(page, /Exactly 1|exactly one/);

  await press(page, "Clear");
  await chooseMode(page, "Solver");
  await paste(page, "12..\n..3.\n....\n.4..");
  await expectVerdict(page, /^Unsatisfiable.*The 3 circled/);
  expect(await cellsWith(page, ".wrong")).toEqual([0, 1, 6]);
});

test("the encodings propagate differently, grade new puzzles, and open as DIMACS", async () => {
  const page = await openWith("..1.\n....\n1...\n....");
  await page.getByLabel("Propagation", { exact: true }).check();
  await expectText(page, /extended encoding, unit propagation alone fills 2 of 14/);
  await page.getByLabel("Minimal").check();
  await expectText(page, /minimal encoding, unit propagation alone fills 0 of 14/);
  await unfold(page, "Difficulty and variants");
  await page.getByLabel("The solver’s reasoning").check();
  await page.getByLabel("Reasoning needed").selectOption("probing");
  await page.getByLabel("Grid", { exact: true }).selectOption("9");
  await press(page, "Generate");
  await expectText(page, /Puzzle 1 needs probing/);

  await page.getByLabel("Extended").check();
  await press(page, "Clear");
  await expectText(page, /729 variables\s+11,988/);
  await page.getByLabel("Minimal").check();
  await expectText(page, /729 variables\s+8,829/);
  expect(await downloaded(page, "Download")).toContain("p cnf 729 8829");
  await press(page, "Open as DIMACS");
  await expectText(page, /729 variables, 8,829 clauses/);
  await press(page, "Solve");
  await expectText(page, /r1c1=1/);
});

test("a file of many puzzles is solved as a batch", async () => {
  const page = await openView("#/sudoku");
  const unique = await gridOf(page);
  const impossible = "11".padEnd(81, ".");
  await openFile(page, "many.txt", `${unique}\n${impossible}\n${".".repeat(81)}\n`.repeat(100));
  await expectText(page, /300 of 300 puzzles in many.txt/);
  const rows = (await downloaded(page, "Download CSV")).trim().split("\n");
  expect([rows.length, rows[2]]).toEqual([301, `${impossible},,none`]);
  expect(solvesSudoku(rows[1].split(",")[1], unique)).toBe(true);
  await page.getByRole("button", { name: impossible }).first().click();
  await expectVerdict(page, /^no solution/);
});
