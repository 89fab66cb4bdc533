import { expect, test } from "vitest";
import {
  button,
  expectText,
  expectVerdict,
  openFile,
  openView,
  press,
  showQueensEncoding,
  typeInto,
  useSite,
} from "../support/pages.js";
import { chooseMode } from "../support/sudoku-page.js";

useSite();

const editor = (page) => page.getByRole("textbox", { name: "Formulas" });
const choose = (page, field, label) =>
  page.getByLabel(field, { exact: true }).selectOption({ label });

test("the answer follows the text and the question, and mistakes are marked", async () => {
  const page = await openView("#/formulas");
  await typeInto(editor(page), "p -> q -> r\np & q\n<b>");
  await expectVerdict(page, /^Unknown/);
  await expectText(page, /Line 3, column 1: expected a formula but found "<"/);
  await expect.poll(() => page.locator(".cm-lintRange-error").count()).toBe(1);

  await typeInto(editor(page), "p -> q -> r\ns\np & q\n!r");
  await expectVerdict(page, /^Unsatisfiable/);
  await expectText(
    page,
    /p → \(q → r\)[\s\S]*These 3 lines cannot hold together[\s\S]*Proof checked/,
  );
  expect(await page.locator(".core-clause").allInnerTexts()).toEqual([
    "p -> q -> r",
    "p & q",
    "!r",
  ]);
  await choose(page, "Question", "Does the conclusion follow?");
  await expectVerdict(page, /^It does not follow.*Line 4 is false/);
});

test("models are paged and counted, with a truth table and normal forms", async () => {
  const page = await openView("#/formulas");
  await typeInto(editor(page), "(a & b) | !c");
  await expectText(page, /\(a\s∨\s¬c\) ∧ \(b\s∨\s¬c\)/);
  await press(page, "Next model");
  await press(page, "Count");
  await expectText(page, /Model 2 of 5[\s\S]*Exactly 5 models/i);
  await page.locator(".choosable", { hasText: "∧" }).click();
  await expect
    .poll(() => page.locator(".list-row.lit").allInnerTexts())
    .toEqual(["t1\n¬t1 ∨ a", "t1\n¬t1 ∨ b", "t1\nt1 ∨ ¬a ∨ ¬b"]);
  await page.getByLabel("Truth table").check();
  await expect.poll(() => page.locator(".truth-row.sought").count()).toBe(5);
  await press(page, "Step through");
  await expectText(page, /¬t1 ∨ a/);
});

test("an OPB file goes from the DIMACS view to its optimum", async () => {
  const page = await openView("");
  await openFile(
    page,
    "small.opb",
    "* #variable= 2 #constraint= 1\r\nmin: +2 x1 +3 x2;\r\n+1 x1 +1 x2 >= 1;\r\n",
  );
  await press(page, "Open in Formulas");
  await expectVerdict(page, /^Satisfiable: the least value is 2 Proved best/);
});

test("first-order examples show a structure, or say how far the search went", async () => {
  const page = await openView("#/formulas");
  await choose(page, "Example", "Is transitivity independent?");
  await expectVerdict(page, /^It does not follow: a countermodel with 3 elements/);
  expect(await page.getByRole("region", { name: "Graph of R" }).locator(".arrow").count()).toBe(7);
  await typeInto(editor(page), "forall x: P(x)\nP(a)");
  await expectVerdict(page, /^Unknown: no countermodel with up to 8 elements/);
});

test("encodings are compared and drawn", async () => {
  const page = await openView("#/formulas");
  await expect.poll(() => page.locator(".comparator").count()).toBe(12);
  await page.getByLabel("One constraint").fill("2 a + 3 b + 5 c <= 6");
  await page.getByRole("region", { name: "BDD" }).waitFor();
  expect(await button(page, "Sorting network").count()).toBe(0);
});

test.each([
  ["#/queens", /^8 queens can be placed/],
  ["#/sudoku", /^Satisfiable/],
])("%s offers the at-most-one encodings", async (route, verdict) => {
  const page = await openView(route);
  if (route === "#/sudoku") await chooseMode(page, "Solver");
  else await showQueensEncoding(page);
  await choose(page, "At most one", "Ladder");
  await expectText(page, /ladder helpers/);
  await expectVerdict(page, verdict);
});
