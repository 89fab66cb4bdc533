import { expect, test } from "vitest";
import { solvesQueens } from "../support/oracles.js";
import { expectText, expectVerdict, openView, press, useSite } from "../support/pages.js";

useSite();

const board = (page) => page.getByRole("application");

/** The column of each row's queen, as it is drawn. */
function drawnColumns(page, n) {
  return board(page).evaluate((svg, size) => {
    const frame = svg.getBoundingClientRect();
    const columns = [];
    for (const queen of svg.querySelectorAll(".queen")) {
      const { x, y, width, height } = queen.getBoundingClientRect();
      const index = (centre) => Math.floor((centre / frame.width) * size);
      columns[index(y + height / 2 - frame.y)] = index(x + width / 2 - frame.x) + 1;
    }
    return columns;
  }, n);
}

async function setSize(page, n) {
  await page.getByLabel("Queens", { exact: true }).fill(String(n));
  await page.keyboard.press("Enter");
}

async function click(page, row, column, options) {
  const side = (await board(page).boundingBox()).width / 8;
  await board(page).click({
    position: { x: (column - 0.5) * side, y: (row - 0.5) * side },
    ...options,
  });
}

test("a placement is drawn for any size that has one", async () => {
  const page = await openView("#/queens");
  for (const n of [1, 20, 200]) {
    await setSize(page, n);
    await expectVerdict(page, new RegExp(`^${n} queens? can be placed`));
    expect(await drawnColumns(page, n)).toEqual([]);
    await page.getByRole("button", { name: /^Solve/ }).click();
    await expect.poll(async () => solvesQueens(await drawnColumns(page, n), n)).toBe(true);
  }
  await page.getByLabel("Zoom").check();
  expect((await board(page).boundingBox()).width).toBeGreaterThan(3000);
  await setSize(page, 3);
  await expectVerdict(page, /^This board has no solution.*3 queens do not fit/);
  await setSize(page, 0);
  await expectText(page, /must be a whole number from 1 to 500/);
});

test("a board is completed around the user's choices", async () => {
  const page = await openView("#/queens");
  await click(page, 1, 1);
  await click(page, 2, 5, { button: "right" });
  await expectVerdict(page, /can be completed/);
  expect((await page.locator(".attack-dots").getAttribute("d")).match(/M/g)).toHaveLength(21);
  await expectText(page, /Solutions\s+3\b/);
  await press(page, "Complete my board");
  await expect.poll(async () => solvesQueens(await drawnColumns(page, 8), 8)).toBe(true);
  const [first, second] = await drawnColumns(page, 8);
  expect([first, second === 5]).toEqual([1, false]);
});

test("choices that rule out every solution are circled, and can be undone", async () => {
  const page = await openView("#/queens");
  await board(page).focus();
  for (const key of [
    "Space",
    "ArrowDown",
    "ArrowRight",
    "ArrowRight",
    "Enter",
    "ArrowDown",
    "Home",
    "x",
  ])
    await page.keyboard.press(key);
  await expectVerdict(page, /^No solution from here.*The 2 circled choices/);
  expect(await page.locator(".blame-ring").count()).toBe(2);
  await press(page, "Undo");
  await press(page, "Undo");
  await expectVerdict(page, /can be completed/);
});

test("solutions are paged through, picked from the gallery and counted", async () => {
  const page = await openView("#/queens");
  await expectText(page, /Solutions\s+92\s+Up to symmetry\s+12/);
  await press(page, "Solve");
  await press(page, "Solution 12");
  const twelfth = await drawnColumns(page, 8);
  await press(page, "Next solution");
  await expectText(page, /Solution 13 of 92/);
  expect(await drawnColumns(page, 8)).not.toEqual(twelfth);
  await press(page, "Previous solution");
  await expect.poll(() => drawnColumns(page, 8)).toEqual(twelfth);

  await setSize(page, 11);
  await press(page, "Count all");
  await expectText(page, /Solutions\s+2,680\s+Up to symmetry\s+341/);
  await setSize(page, 25);
  await press(page, "Count all");
  await expectText(page, /Solutions so far/);
  await press(page, "Stop");
  await expectText(page, /Solutions\s+≥ /);
});
