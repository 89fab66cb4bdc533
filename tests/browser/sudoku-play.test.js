import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import {
  button,
  expectText,
  expectVerdict,
  newVisitor,
  press,
  useSite,
  visit,
} from "../support/pages.js";
import {
  cell,
  cellsWith,
  drag,
  gridOf,
  labelOf,
  linkToPuzzle,
  shared,
  takeHint,
} from "../support/sudoku-page.js";

useSite();

/** Its solution is 1234 3412 2143 4321. */
const SMALL = "..343.1.214343.1";
/** The first of the list top1465, which needs chains. */
const HARD = "4...3.......6..8..........1....5..9..8....6...7.2........1.27..5.3....4.9........";

const lesson = (page) => expect.poll(() => page.locator(".lesson-place").innerText());

test("a game goes through marks, a mistake, a check and hints to the finish", async () => {
  const page = await visit(linkToPuzzle(SMALL));
  await expectVerdict(page, /exactly one/);
  await drag(page, [0, 1]);
  for (const key of ["Control+1", "Control+2", "Shift+Digit2"]) await page.keyboard.press(key);
  await labelOf(page, 1).toBe("Row 1, column 2: blank, centre marks 1 2, corner marks 2");
  await cell(page, 0).click();
  await page.keyboard.press("2");
  await labelOf(page, 1).toBe("Row 1, column 2: blank, centre marks 1");
  await labelOf(page, 0).toBe("Row 1, column 1: 2, entry, in conflict");
  // The page does not say unasked that the puzzle can no longer be solved.
  await expectVerdict(page, /^exactly one/);
  expect((await shared(page)).state.centre.slice(0, 2)).toEqual([3, 1]);

  await press(page, "Check my digits");
  await lesson(page).toMatch(/The circled digit is wrong/);
  await takeHint(page);
  await lesson(page).toMatch(/^A mistake/);
  await labelOf(page, 0).toMatch(/: blank/);
  // The marks that the wrong digit took from its neighbour are back.
  await labelOf(page, 1).toBe("Row 1, column 2: blank, centre marks 1 2, corner marks 2");

  await press(page, "Hint");
  await lesson(page).toMatch(/^Where to look/);
  await press(page, "Show why");
  await lesson(page).not.toMatch(/^Where to look/);
  expect([await gridOf(page), await page.locator(".badge.placed").count()]).toEqual([SMALL, 0]);
  await press(page, "Make the move");
  await expect.poll(() => cellsWith(page, ":has(.entry)")).toHaveLength(1);
  await press(page, "Undo");
  await expect.poll(() => gridOf(page)).toBe(SMALL);

  for (const [index, digit] of [..."1234341221434321"].entries()) {
    if (SMALL[index] !== ".") continue;
    await cell(page, index).click();
    await page.keyboard.press(digit);
  }
  await lesson(page).toMatch(/^Solved in \d+:\d\d/);
  await press(page, "Hide the timer");
  await lesson(page).toMatch(/^Solved\s+Every/);
});

test("on a small phone a chain is explained link by link, in sight, and leaves the work alone", async () => {
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  const page = await visit(linkToPuzzle(HARD), await newVisitor(phone));
  await expectVerdict(page, /exactly one/);
  const expectInSight = async () => {
    const bottoms = await page
      .locator(".play-controls > *")
      .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().bottom + scrollY));
    expect(Math.max(...bottoms)).toBeLessThanOrEqual(640);
  };
  expect((await page.getByRole("grid").boundingBox()).width).toBeGreaterThan(345);
  await button(page, "Select several cells").tap();
  for (const index of [1, 9]) await cell(page, index).tap();
  await page.getByLabel("Corner", { exact: true }).tap();
  await button(page, "6").tap();
  await expectInSight();

  await press(page, "Explain the whole puzzle");
  await expectText(page, /(Expert|Extreme), in \d+ steps\. At its hardest/);
  await page.locator(".step-row").first().tap();
  await expectText(page, /Step 1 of/);
  for (let step = 2; (await button(page, "Next link").count()) === 0; step++) {
    await button(page, "Next step").dispatchEvent("click");
    await page.locator(".pager", { hasText: `step ${step} of` }).waitFor();
  }
  await expectInSight();
  expect(await page.locator(".lesson").textContent()).toMatch(
    /r(\d)c(\d).*r\1c\2 is row \1, column \2$/,
  );
  for (const links of [1, 2]) {
    await press(page, "Next link");
    await expect.poll(() => page.locator(".chain-link").count()).toBe(links);
  }
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);

  await press(page, "My board");
  await expect.poll(() => gridOf(page)).toBe(HARD);
  expect(await cellsWith(page, "[aria-label$='corner marks 6']")).toEqual([1, 9]);
});
