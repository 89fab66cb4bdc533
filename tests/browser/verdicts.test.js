// A view claims nothing that the solver has not shown about the input as it is now.

import { expect, test } from "vitest";
import {
  expectText,
  expectVerdict,
  newVisitor,
  openView,
  press,
  typeInto,
  useSite,
  visit,
} from "../support/pages.js";
import { chooseMode } from "../support/sudoku-page.js";

useSite();

/** From now on no request reaches the worker, so each seems to take for ever. */
function stallSolver(page) {
  return page.evaluate(() => {
    Worker.prototype.postMessage = () => {};
  });
}

test.each([
  ["formulas", "Formulas"],
  ["classes", "Clauses"],
])("%s marks its answer as out of date until the edit is read", async (route, name) => {
  const page = await openView(`#/${route}`);
  await stallSolver(page);
  await typeInto(page.getByRole("textbox", { name }), "p\n!p");
  await expectVerdict(page, /^Out of date/);
});

test("the comparison of procedures is out of date after an edit", async () => {
  const page = await openView("#/steps");
  await press(page, "Compare");
  await expectText(page, /Fast engine/);
  await typeInto(page.getByRole("textbox", { name: "Clauses" }), "p\n!p");
  await expectText(page, /Out of date: the clauses/);
});

test.each([
  ["sudoku", (page) => page.getByRole("checkbox", { name: "Both diagonals" }).check()],
  ["queens", (page) => page.getByRole("application").press("Space")],
])("%s gives no answer when it is stopped", async (route, edit) => {
  const page = await openView(`#/${route}`);
  if (route === "sudoku") await chooseMode(page, "Edit");
  await stallSolver(page);
  await edit(page);
  await expectVerdict(page, /^Solving/);
  await press(page, "Stop");
  await expectVerdict(page, /^Unknown Stopped before an answer/);
});

test("the blank board gets no verdict while the first sudoku is generated", async () => {
  const context = await newVisitor();
  await context.addInitScript(() => {
    window.verdicts = new Set();
    const note = () => window.verdicts.add(document.querySelector("[role=status]")?.textContent);
    new MutationObserver(note).observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  const page = await visit("#/sudoku", context);
  await expectVerdict(page, /exactly one/);
  expect(await page.evaluate(() => [...window.verdicts].join())).not.toMatch(/several/);
});
