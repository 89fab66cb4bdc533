import { expect, test } from "vitest";
import { expectText, expectVerdict, openFile, openView, press, useSite } from "../support/pages.js";

useSite();

const PHONE = { viewport: { width: 390, height: 660 }, hasTouch: true, isMobile: true };

/** Wholly on the first screen, with nothing over it. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, top, bottom } = element.getBoundingClientRect();
    const isOnTop = (y) => element.contains(document.elementFromPoint(left + 10, y));
    return scrollY === 0 && isOnTop(top + 2) && isOnTop(bottom - 2);
  });

test.each(["dimacs", "sudoku", "queens", "steps", "formulas", "problems", "classes"])(
  "%s shows its verdict without scrolling, under a low header",
  async (route) => {
    const page = await openView(`#/${route}`, PHONE);
    await expect.poll(() => isInSight(page.getByRole("status"))).toBe(true);
    expect((await page.locator("main").boundingBox()).y).toBeLessThan(85);
    const lastTab = await page.getByRole("link", { name: "Classes" }).boundingBox();
    expect(lastTab.x + lastTab.width).toBeLessThanOrEqual(390);
  },
);

test("the verdict leaves a sudoku's number pad free", async () => {
  const page = await openView("#/sudoku", PHONE);
  expect(await isInSight(page.locator(".number-pad"))).toBe(true);
});

test("the pinned verdict leads to the result, and then takes its own place", async () => {
  const page = await openView("#/problems", PHONE);
  await press(page, "Go to the result");
  await expect.poll(() => page.locator(".verdict.pinned").count()).toBe(0);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(() => page.locator(".verdict.pinned").count()).toBe(1);
});

test.each([
  ["dimacs", `${"1 2 0\n".repeat(40)}1 oops 0`, "1 oops 0"],
  ["formulas", `${"p | q\n".repeat(40)}p & & q`, "p & & q"],
  ["steps", "p cnf 2 2\n1 2 0\n1 oops 0", "1 oops 0"],
  ["classes", "p cnf 2 2\n1 2 0\n1 oops 0", "1 oops 0"],
  ["problems", "p edge 2 1\ne 1 oops", "e 1 oops"],
])("%s shows an error with its place without scrolling", async (route, text, place) => {
  const page = await openView(`#/${route}`, PHONE);
  await openFile(page, "input.txt", text);
  const excerpt = page.locator(route === "problems" ? ".verdict .excerpt" : ".excerpt");
  expect(await excerpt.textContent()).toBe(place);
  await expect.poll(() => isInSight(excerpt)).toBe(true);
});

test.each([
  ["Colouring", ".vertex .disc", 0],
  ["Colouring", ".vertex .disc", -15],
  ["Wiring", "[data-handle=drag] .disc", 0],
])("%s: a finger drags %s from %i pixels beside its middle", async (problem, selector, miss) => {
  const page = await openView("#/problems", PHONE);
  await press(page, problem);
  await expectVerdict(page, /^Satisfiable/);
  const point = page.locator(selector).first();
  const before = await point.boundingBox();
  const [x, y] = [before.x + before.width / 2, before.y + before.height / 2 + miss];
  const way = y > 380 ? -1 : 1;
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (let by = 10; by <= 80; by += 10) await touch("touchMove", { x, y: y + way * by });
  await touch("touchEnd");
  await expect
    .poll(async () => way * ((await point.boundingBox()).y - before.y))
    .toBeGreaterThan(45);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("taps still join two points", async () => {
  const page = await openView("#/problems", PHONE);
  await openFile(page, "path.txt", "a b\nb c\n");
  await expectText(page, /2 colours/);
  await page.locator(".vertex .disc").first().tap();
  await page.locator(".vertex .disc").last().tap();
  await expectVerdict(page, /3 colours/);
});
