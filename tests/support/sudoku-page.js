// Ways to use the Sudoku view in a browser test.

import { deflateSync, inflateSync } from "node:zlib";
import { expect } from "vitest";
import { button, expectText, press } from "./pages.js";

export const chooseMode = (page, name) => page.getByRole("radio", { name, exact: true }).check();
export const unfold = (page, title) => page.locator("summary", { hasText: title }).click();

export const cell = (page, index) => page.locator(`#cell-${index}`);
export const labelOf = (page, index) =>
  expect.poll(() => cell(page, index).getAttribute("aria-label"));

export const gridOf = (page) =>
  page
    .locator(".cell")
    .evaluateAll((cells) =>
      cells.map((g) => g.querySelector(".digit")?.textContent ?? ".").join(""),
    );

export const cellsWith = (page, selector) =>
  page
    .locator(".cell")
    .evaluateAll(
      (cells, wanted) => cells.flatMap((g, index) => (g.matches(wanted) ? [index] : [])),
      selector,
    );

export async function drag(page, cells) {
  for (const [at, index] of cells.entries()) {
    const { x, y, width, height } = await cell(page, index).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    if (at === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

/** The button changes its name with each press, so each waits for the one before. */
export async function takeHint(page) {
  for (const name of ["Hint", "Show why", "Make the move"]) await press(page, name);
  await button(page, "Hint").waitFor();
}

export const linkTo = (version, state) =>
  `#/sudoku?s=1.${deflateSync(JSON.stringify({ version, state })).toString("base64url")}`;

/** A link to a puzzle that is written as one line. */
export function linkToPuzzle(line, more = {}) {
  const givens = [...line].map((digit) => Number(digit) || 0);
  const size = Math.sqrt(givens.length);
  const entries = givens.map(() => 0);
  return linkTo(2, { size, rules: [], givens, entries, encoding: "extended", ...more });
}

export async function shared(page) {
  await press(page, "Share");
  await expectText(page, /Link copied/);
  return JSON.parse(inflateSync(Buffer.from(page.url().split("s=1.")[1], "base64url")));
}
