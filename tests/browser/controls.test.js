// Controls whose effect the tests of the single views do not look at.

import { expect, test } from "vitest";
import {
  button,
  expectText,
  expectVerdict,
  newVisitor,
  openView,
  press,
  showQueensEncoding,
  typeInto,
  useSite,
  visit,
} from "../support/pages.js";
import { takeHint } from "../support/sudoku-page.js";

useSite();

const unfold = (page, title) => page.locator("summary", { hasText: title }).click();

async function setNumber(page, label, value) {
  await page.getByLabel(label, { exact: true }).fill(String(value));
  await page.keyboard.press("Enter");
}

test("DIMACS: Strict turns a warning into an error", async () => {
  const page = await openView("");
  await typeInto(page.getByRole("textbox", { name: "DIMACS input" }), "p cnf 2 5\n1 2 0");
  await unfold(page, "Options");
  await page.getByLabel("Strict").check();
  await press(page, "Solve");
  await expectVerdict(page, /^Unknown.*could not be read/);
});

test("sudoku: Clear takes the entries first, and leaves the givens", async () => {
  const page = await openView("#/sudoku");
  const digits = (ink) => page.locator(`.sudoku-board .digit.${ink}`).count();
  const givens = await digits("given");
  await takeHint(page);
  await expect.poll(() => digits("entry")).toBe(1);
  await press(page, "Clear");
  await expect.poll(() => digits("entry")).toBe(0);
  expect(await digits("given")).toBe(givens);
});

test("queens: a queen keeps its square when the board grows, and an edit ends Redo", async () => {
  const page = await openView("#/queens");
  await showQueensEncoding(page);
  await page.getByRole("application").focus();
  for (const key of ["ArrowDown", "Space"]) await page.keyboard.press(key);
  await setNumber(page, "Queens", 10);
  await expectText(page, /on 100 variables/);
  expect(await page.locator(".queen.placed").getAttribute("transform")).toBe("translate(0 1)");

  await press(page, "Undo");
  await expect.poll(() => button(page, "Redo").isEnabled()).toBe(true);
  await page.getByRole("application").press("x");
  await expect.poll(() => button(page, "Redo").isEnabled()).toBe(false);
});

test("steps: the heuristic picks the variable", async () => {
  const page = await openView("#/steps");
  await typeInto(page.getByRole("textbox", { name: "Clauses" }), "a | z\nb | z\nc | z");
  await page.getByLabel("Heuristic").selectOption("most-frequent");
  await expectText(page, /4 variables, 3 clauses/);
  await page.getByRole("slider").press("ArrowRight");
  await expectVerdict(page, /try z/);
});

test("steps: with Shift, C goes to the conflict before", async () => {
  const page = await openView("#/steps");
  await page.getByRole("slider").press("End");
  await expectVerdict(page, /^Satisfiable/);
  await page.getByRole("slider").press("Shift+C");
  await expectVerdict(page, /^Step \d+ of \d+: conflict/);
});

test("formulas: the chosen encoding makes the clauses", async () => {
  const page = await openView("#/formulas");
  await typeInto(
    page.getByRole("textbox", { name: "Formulas" }),
    "at most 3 of (x[i] for i in 1..12)",
  );
  await unfold(page, "Options");
  await page.getByLabel("At most k").selectOption("binomial");
  // One for each 4 of the 12.
  await expectText(page, /Clauses in all, on 12 variables\s+495/);
});

test("formulas: the search for a structure ends at the largest domain", async () => {
  const page = await openView("#/formulas");
  await page.getByLabel("First-order", { exact: true }).check();
  await typeInto(page.getByRole("textbox", { name: "Formulas" }), "forall x: P(x)\n!P(a)");
  await unfold(page, "Options");
  await setNumber(page, "Largest domain", 3);
  await expectVerdict(page, /no model with up to 3 elements/);
});

test("problems: each seed generates its own instance", async () => {
  const page = await openView("#/problems");
  const text = () => page.getByRole("textbox", { name: "Problem as text" }).inputValue();
  await unfold(page, "Generate");
  for (let round = 0; round < 2; round++) {
    const before = await text();
    await press(page, "Generate");
    await expect.poll(text).not.toBe(before);
  }
});

test.each(["steps", "formulas", "problems", "classes"])(
  "%s does not blame the input when the solver cannot be loaded",
  async (route) => {
    const context = await newVisitor();
    await context.route("**/*.wasm", (request) => request.fulfill({ status: 503 }));
    await expectVerdict(await visit(`#/${route}`, context), /^Unknown The solver could not finish/);
  },
);

test("DIMACS: a long count is shown as a power of ten, and copied whole", async () => {
  const page = await openView("");
  await typeInto(page.getByRole("textbox", { name: "DIMACS input" }), "p cnf 101 1\n1 0");
  await press(page, "Solve");
  await expectVerdict(page, /against 1 clause/);
  await press(page, "Count");
  await expectText(page, /Exactly 1\.26765… × 10\^30 models/);
  await press(page, "Copy all 31 digits");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(String(2n ** 100n));
});
