import { expect, test } from "vitest";
import {
  downloaded,
  expectText,
  expectVerdict,
  openView,
  press,
  showQueensEncoding,
  typeInto,
  useSite,
  visit,
} from "../support/pages.js";
import { chooseMode } from "../support/sudoku-page.js";

useSite();

async function openSteps(example) {
  const page = await visit("#/steps");
  await expectVerdict(page, /^Start/);
  if (example) await page.getByLabel("Example").selectOption({ label: example });
  return page;
}

const pick = (page, name) => page.getByRole("radio", { name, exact: true }).click();
const clauses = (page) => page.getByRole("textbox", { name: "Clauses" });

async function key(page, name, verdict) {
  await page.getByRole("slider").focus();
  await page.keyboard.press(name);
  await expectVerdict(page, verdict);
}

test("DPLL is stepped by keyboard, finely and coarsely, and going back restores the picture", async () => {
  const page = await openSteps();
  await key(page, "ArrowRight", /^Step 1 of \d+: split.*try p, the first variable/);
  await key(page, "ArrowRight", /elim.*Clause 1 \(p ∨ q ∨ r\) is dropped, because p is true/);
  const picture = await page.locator(".stage").innerHTML();
  await key(page, "c", /conflict/);
  expect(await page.locator(".clause.failing del").count()).toBe(3);
  await key(page, "d", /backtrack/);
  await key(page, "End", /^Satisfiable: ¬p, ¬q, r/);
  expect(await page.locator(".diagram .outcome").allTextContents()).toEqual(
    expect.arrayContaining(["✕", "✓"]),
  );
  expect(await downloaded(page, "SVG")).toMatch(/^<svg xmlns.*>¬p</s);
  await page.getByRole("slider").fill("2");
  await expect.poll(() => page.locator(".stage").innerHTML()).toBe(picture);
  await key(page, "Home", /^Start/);
  await pick(page, "Coarse");
  await key(page, "ArrowRight", /split/);
  await key(page, "ArrowRight", /Propagation drops 2 satisfied clauses and 4 false literals/);
  await page.getByLabel("Speed").selectOption({ label: "Very fast" });
  await press(page, "Play");
  await expectVerdict(page, /^Satisfiable/);
});

test("CDCL shows the graph, the cut, the first UIP and the backjump", async () => {
  const page = await openSteps("A long backjump");
  await expectText(page, /CDCL works out/);
  await key(page, "c", /conflict at level 3/);
  await page.locator(".diagram .cut").waitFor({ state: "attached" });
  await key(page, "ArrowRight", /analyse/);
  await page.getByRole("slider").fill("16");
  await expectVerdict(
    page,
    /f is the first UIP: learn clause 11 \(¬d ∨ ¬f\)|learn clause 11 \(¬f ∨ ¬d\)/,
  );
  expect(await page.locator(".diagram .uip").textContent()).toBe("f@3first UIP");
  await key(page, "ArrowRight", /Jump back 2 levels to level 1/);
});

test.each([
  ["Two models in eight rows", /has 2 models/, /✓ none: a model/],
  ["Three pigeons, two holes", /^Unsatisfiable/, /Refutation/],
  ["A tautology, then units", /^Unsatisfiable/, /Now: 1 clause/],
  ["Twelve models", /has 12 models/, /Search tree/],
  ["Preprocessing leaves a core", /preprocessing ends with/, /Partial assignment/],
])("%s runs to its end", async (example, verdict, picture) => {
  const page = await openSteps(example);
  await expect
    .poll(() => page.getByLabel("Example").locator(":checked").textContent())
    .toBe(example);
  await expect
    .poll(() => press(page, "To the end").then(() => page.getByRole("status").textContent()))
    .toMatch(verdict);
  await expectText(page, picture);
});

test("the user chooses, is told what does not apply, and a link opens at the same step", async () => {
  const page = await openSteps("Only resolution applies");
  await page.getByLabel("You choose").check();
  await pick(page, "Pure literal");
  await press(page, "p");
  await expectText(page, /Not now: p is not pure: its negation is in clause 2/);
  await pick(page, "Resolve on");
  await press(page, "r");
  await expectText(page, /To get rid of r[\s\S]*Before: 4 clauses[\s\S]*After: 3 clauses/);
  await press(page, "Share");
  await expectText(page, /Link copied/);
  await expectVerdict(await visit(page.url()), /^Step 1: resolution rule.*get rid of r/);

  await pick(page, "DPLL");
  await press(page, "¬q");
  await expectVerdict(page, /try ¬q, as you chose/);
});

test("typed clauses are read, exported and compared, and errors keep the text", async () => {
  const page = await openSteps();
  await typeInto(clauses(page), "{rain, ~wet}\nwet ? rain");
  await expectText(page, /Line 2, column 5: expected/);
  await typeInto(clauses(page), "{rain, ~wet}\nwet\n!rain");
  await expectText(page, /2 variables, 3 clauses/);
  await page.getByText("Latest steps, and export").click();
  expect(await downloaded(page, "Derivation as text")).toContain("Clause 3 has only ¬rain left");
  expect(await downloaded(page, "Derivation as LaTeX")).toContain("\\begin{document}");
  await press(page, "Compare");
  await expect.poll(() => page.getByRole("cell", { name: "unsatisfiable" }).count()).toBe(8);
});

test("a formula too large for a procedure is offered to the fast engine", async () => {
  const page = await openSteps();
  await typeInto(clauses(page), Array.from({ length: 60 }, (_, index) => `x${index}`).join(" | "));
  await pick(page, "Truth table");
  await expectText(page, /2\^60 rows; the limit is 20 variables/);
  await page
    .getByRole("region", { name: "Procedure" })
    .getByRole("button", { name: "Open as DIMACS" })
    .click();
  await expectText(page, /Solve a formula[\s\S]*60 variables/);
});

test.each([
  ["queens", "path", 8],
  ["sudoku", "text", 81],
])("a %s board fills as the search goes", async (route, piece, count) => {
  const page = await openView(`#/${route}`);
  if (route === "sudoku") await chooseMode(page, "Solver");
  else await showQueensEncoding(page);
  await press(page, "Step through");
  await expectVerdict(page, /^Start/);
  await page.locator(".puzzle-board").waitFor();
  await key(page, "End", /^Satisfiable/);
  expect(await page.locator(`.puzzle-board g ${piece}`).count()).toBe(count);
  await key(page, "Home", /^Start/);
  expect(await page.locator(".puzzle-board g").count()).toBe(0);
});

test("the experiment finds the peak near the threshold", async () => {
  const page = await openSteps();
  await page.getByLabel("Formulas per ratio").fill("15");
  await press(page, "Run experiment");
  await expectText(
    page,
    /After 15 formulas per ratio, effort peaks at [45][.\d]* clauses.*unsatisfiable from 4\./,
  );
  await page.locator(".chart canvas").waitFor();
});
