import { expect, test } from "vitest";
import {
  addressOf,
  downloaded,
  expectText,
  expectVerdict,
  press,
  useSite,
  visit,
} from "../support/pages.js";
import {
  cell,
  cellsWith,
  chooseMode,
  drag,
  linkTo,
  linkToPuzzle,
  shared,
  unfold,
} from "../support/sudoku-page.js";

useSite();

const BLANK = new Array(16).fill(0);
const GRID = {
  size: 4,
  givens: BLANK.with(0, 1),
  entries: BLANK.with(6, 3),
  encoding: "minimal",
  amo: "ladder",
};

test("version 1 opens whole and is shared as version 2, and an unknown rule is refused", async () => {
  const page = await visit(linkTo(1, { ...GRID, diagonal: true }));
  await expectText(page, /Both diagonals/);
  const state = { ...GRID, rules: [{ kind: "diagonal" }] };
  expect(await shared(page)).toMatchObject({ version: 2, state });

  await page.goto(addressOf(linkTo(2, { ...GRID, rules: [{ kind: "unheard-of" }] })));
  await expectText(page, /This link cannot be opened/);
});

test("a rule is drawn, shades its peers, marks its clashes, and goes along to the Steps view", async () => {
  const page = await visit(linkTo(2, { ...GRID, entries: BLANK.with(15, 1), rules: [] }));
  await chooseMode(page, "Solver");
  await expectVerdict(page, /^Satisfiable/);
  await cell(page, 0).click();
  const board = async () => [
    await page.locator(".sudoku-board .diagonals").count(),
    await cellsWith(page, ".near"),
    await cellsWith(page, ".wrong"),
  ];
  const plain = [0, [1, 2, 3, 4, 5, 8, 12], []];
  await expect.poll(board).toEqual(plain);
  await chooseMode(page, "Edit");
  await page.getByRole("checkbox", { name: "Both diagonals" }).check();
  await chooseMode(page, "Solver");
  await expectVerdict(page, /^Unsatisfiable/);
  await expect.poll(board).toEqual([1, [1, 2, 3, 4, 5, 8, 10, 12], [0, 15]]);
  await press(page, "Undo");
  await expect.poll(board).toEqual(plain);

  await press(page, "Redo");
  expect(await downloaded(page, "Download")).not.toContain("sudoku-rules");
  await press(page, "Step through");
  await page.locator(".puzzle-board .diagonals").waitFor();
  await page.reload();
  await page.locator(".puzzle-board .diagonals").waitFor();
});

test("rules are drawn, changed and removed with the mouse and the keyboard", async () => {
  const page = await visit(linkToPuzzle(".".repeat(16)));
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const drawn = (kind) =>
    expect.poll(() =>
      page.locator(`.sudoku-board [data-kind=${kind}]:not(.pending)`).allTextContents(),
    );
  const take = (kind) => page.getByLabel("Draw", { exact: true }).selectOption(kind);

  await take("thermometer");
  await drag(page, [4, 9, 10, 11, 10]);
  await press(page, "Add");
  await drawn("thermometer").toHaveLength(1);

  await take("cage");
  await cell(page, 0).click();
  await keys("Shift+ArrowRight", "9", "Enter");
  await drawn("cage").toEqual(["9"]);
  await expectVerdict(page, /^Unsatisfiable.*No grid obeys the 9 cage/);
  await cell(page, 1).click();
  await page.getByRole("button", { name: /^Change the 9 cage/ }).click();
  await keys("Backspace", "5", "Enter");
  await drawn("cage").toEqual(["5"]);

  await take("xv");
  await drag(page, [2, 3]);
  await keys("7", "Enter");
  await page.getByRole("alert").waitFor();
  await keys("Backspace", "5", "Enter");
  await drawn("xv").toEqual(["V"]);
  await cell(page, 3).click();
  await keys("Delete");
  await drawn("xv").toEqual([]);

  await take("sandwich");
  const place = await page.locator(".clue-place").first().boundingBox();
  await page.mouse.click(place.x + place.width / 2, place.y + place.height / 2);
  await keys("0", "Enter");
  await drawn("sandwich").toEqual(["0"]);
  expect((await shared(page)).state.rules).toEqual([
    { kind: "thermometer", cells: [4, 9, 10] },
    { kind: "cage", cells: [0, 1], value: 5 },
    { kind: "sandwich", cells: [0, 1, 2, 3], value: 0 },
  ]);
});

test("a variant from the gallery leads to more like it, and to a printed sheet", async () => {
  const page = await visit(linkTo(2, { ...GRID, rules: [] }));
  await unfold(page, "Gallery");
  await page.getByRole("button", { name: /^Small killer/ }).click();
  await expectText(page, /Killer cage\. \w+/);
  await press(page, "New puzzle");
  await expectText(page, /Puzzle \d+ is/);
  const { state } = await shared(page);
  expect([state.size, state.rules[0].kind, state.title]).toEqual([6, "cage", ""]);

  await unfold(page, "Print a sheet");
  await page.getByLabel("Sheet of").selectOption("new");
  await page.evaluate(() => {
    window.print = () => {};
  });
  await press(page, "Print");
  await page.emulateMedia({ media: "print" });
  await page.locator(".print-sheet").waitFor();
  const figures = page.locator("figure:has([data-kind=cage])", { hasText: /1 to 6.*cage/ });
  expect([await figures.count(), await page.locator("main").isVisible()]).toEqual([4, false]);
});

test("the verdict counts all the digits that are circled", async () => {
  const givens = [1, 1, ...BLANK.slice(4), 2, 2];
  const page = await visit(linkTo(2, { ...GRID, givens, entries: BLANK, rules: [] }));
  await chooseMode(page, "Solver");
  await expectVerdict(page, /The 4 circled digits cannot all stand\. Some of them clash/);
  expect(await cellsWith(page, ":has(.ring)")).toEqual([0, 1, 14, 15]);
});
