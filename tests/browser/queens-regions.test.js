import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import {
  expectText,
  expectVerdict,
  openView,
  paste,
  press,
  showQueensEncoding,
  useSite,
} from "../support/pages.js";

useSite();

const ONE_SOLUTION = "AABB\nBBBB\nCCDD\nCCDB";
const board = (page) => page.getByRole("application");
const expectCount = (page, selector, count) =>
  expect.poll(() => board(page).locator(selector).count()).toBe(count);
const pressHint = (page, name) =>
  page.getByRole("button", { name: new RegExp(`^${name}`) }).click();

async function openRegions(options) {
  const page = await openView("#/queens", options);
  await page.getByLabel("Regions", { exact: true }).check();
  await expectVerdict(page, /^This board has one solution/);
  return page;
}

async function pointAt(page, n, row, column) {
  const { x, y, width } = await board(page).boundingBox();
  return { x: x + ((column - 0.5) * width) / n, y: y + ((row - 0.5) * width) / n };
}

async function copiedLetters(page) {
  await press(page, "Copy as letters");
  await expectText(page, /Board copied/);
  return (await page.evaluate(() => navigator.clipboard.readText())).trim();
}

test("a board is pasted, played with hints to the finish, painted and generated", async () => {
  const page = await openView("#/queens");
  await showQueensEncoding(page);
  const click = async (row, column, clickCount = 1) => {
    const { x, y } = await pointAt(page, 4, row, column);
    await page.mouse.click(x, y, { clickCount });
  };
  // Classic is shown, and a paste works there too.
  await page.getByLabel("Classic", { exact: true }).focus();
  await paste(page, "AAB\nAB\nCCB");
  await expectText(page, /Line 2, column 1: this row has 2 squares/);
  await paste(page, `Monday\n${ONE_SOLUTION.toLowerCase()}`);
  await expectText(page, /"Monday" is no row[\s\S]*on 16 variables/);

  // A wrong queen is told only on request, but a clash at once.
  await click(1, 1, 2);
  await expectVerdict(page, /^This board has one solution.*1 of 4/);
  await press(page, "Check");
  await expectVerdict(page, /^No solution from here/);
  await expectCount(page, ".blame-ring", 1);
  await click(2, 2, 2);
  await expectCount(page, ".queen.wrong", 2);
  await click(2, 2);
  await pressHint(page, "Hint");
  await expectText(page, /Something is wrong in row 1/);
  await pressHint(page, "Show why");
  await expectText(page, /Mistake\. No solution has a queen in row 1, column 1/);
  await pressHint(page, "Make the move");
  await expectCount(page, ".queen", 0);

  await click(1, 2, 2);
  await page.getByLabel("Cross out what my queens rule out").check();
  await expectCount(page, ".block.automatic", 8);
  await press(page, "Show a solution");
  await expectCount(page, ".queen.solved", 4);
  await click(4, 4);
  await expectCount(page, ".queen", 1);
  for (let queens = 2; queens <= 4; queens++) {
    for (const name of ["Hint", "Show why", "Make the move"]) await pressHint(page, name);
    await expectCount(page, ".queen", queens);
  }
  await expectText(page, /Solved! You have placed 4 queens/);

  await press(page, "Paint the regions");
  await board(page).press("e");
  await expectText(page, /The board has 4 rows but 5 regions/);
  await expectVerdict(page, /^This board has no solution/);
  expect(await copiedLetters(page)).toBe("AABB\nBBBB\nCCDD\nCCDE");
  await pressHint(page, "Play(?! this)");
  await page.getByLabel("Size").selectOption("6");
  await expectVerdict(page, /^This board has one solution.*0 of 6/);
  await press(page, "Step through");
  await expect.poll(() => page.locator(".puzzle-board .region").count()).toBe(6);
});

test("on a small phone, a finger plays and reads a hint without scrolling", async () => {
  const page = await openRegions({
    viewport: { width: 360, height: 640 },
    hasTouch: true,
    isMobile: true,
  });
  expect((await board(page).boundingBox()).width).toBeGreaterThan(340);
  expect(await page.locator("main").innerText()).not.toMatch(/arrow|click/i);
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", await pointAt(page, 8, 8, 8));
  for (const row of [7, 5]) await touch("touchMove", await pointAt(page, 8, row, 8));
  await touch("touchEnd");
  await expectCount(page, ".block", 4);
  await press(page, "Undo");
  await expectCount(page, ".block", 0);

  await pressHint(page, "Hint");
  await pressHint(page, "Show why");
  await expectText(page, /All that is left of region A lies in row 1/);
  const { y, height } = await page.locator(".coach .callout").boundingBox();
  expect([await page.evaluate(() => scrollY), y + height <= 640]).toEqual([0, true]);
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});
