// What the user has chosen reaches every call that a view makes.

import { expect, test } from "vitest";
import {
  expectText,
  expectVerdict,
  newVisitor,
  openFile,
  press,
  typeInto,
  useSite,
  visit,
} from "../support/pages.js";
import { chooseMode } from "../support/sudoku-page.js";

useSite();

/** Opens a view that notes each message to the solver's worker. */
async function openWatched(route, verdict, visitor) {
  const context = await newVisitor(visitor);
  await context.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.requests = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.type === "start")
        window.requests.push({ job: message.job, ...JSON.parse(message.fields) });
      post.call(this, message, ...rest);
    };
  });
  const page = await visit(route, context);
  await expectVerdict(page, verdict);
  return page;
}

const lastRequest = (page, job) =>
  page.evaluate((wanted) => window.requests.findLast((one) => one.job === wanted), job);

async function solveWith(text, numbers) {
  const page = await openWatched("", /^Satisfiable/);
  await typeInto(page.getByRole("textbox", { name: "DIMACS input" }), text);
  await page.getByText("Options", { exact: true }).click();
  await page.getByLabel("Engine").selectOption("cdcl");
  for (const [label, value] of Object.entries(numbers))
    await page.getByLabel(label).fill(String(value));
  await press(page, "Solve");
  return page;
}

/** Variable 1 makes all others true. Without it, they put 15 pigeons into 14 holes. */
function oneEasyModel() {
  const [pigeons, holes] = [15, 14].map((length) => Array.from({ length }, (_, index) => index));
  const sits = (pigeon, hole) => 2 + pigeon * holes.length + hole;
  const clauses = pigeons.flatMap((pigeon) => [
    [1, ...holes.map((hole) => sits(pigeon, hole))],
    ...holes.flatMap((hole) => [
      [-1, sits(pigeon, hole)],
      ...pigeons.slice(0, pigeon).map((other) => [1, -sits(pigeon, hole), -sits(other, hole)]),
    ]),
  ]);
  return clauses.map((clause) => `${clause.join(" ")} 0\n`).join("");
}

test("the count and the list of models use the chosen engine and seed", async () => {
  const page = await solveWith("p cnf 2 1\n1 2 0\n", { Seed: 7 });
  await expectVerdict(page, /against 1 clause/);
  await press(page, "Next model");
  await press(page, "Count");
  await expectText(page, /Model 2 of 3[\s\S]*Exactly 3 models/);
  for (const job of ["solve", "models", "count"])
    expect(await lastRequest(page, job)).toMatchObject({ engine: "cdcl", seed: 7 });
});

test("a proof is written with the chosen engine and seed", async () => {
  const page = await solveWith("p cnf 1 2\n1 0\n-1 0\n", { Seed: 7 });
  await expectText(page, /Proof checked/);
  expect(await lastRequest(page, "solve")).toMatchObject({ engine: "cdcl", seed: 7, proof: true });
});

test("a search may have all cores but one, unless that is switched off", async () => {
  const page = await openWatched("", /^Satisfiable/, { cores: 6 });
  expect((await lastRequest(page, "solve")).threads).toBe(5);
  await page.getByText("Options", { exact: true }).click();
  await page.getByLabel("Use more cores").uncheck();
  await press(page, "Solve");
  await expect.poll(() => lastRequest(page, "solve")).not.toHaveProperty("threads");
});

test("a search that runs out of time does not say that there are no more models", async () => {
  const page = await solveWith(oneEasyModel(), { "Seconds allowed": 2 });
  await expectVerdict(page, /^Satisfiable.*1,695 clauses/);
  await press(page, "Next model");
  await expectText(page, /No other model was found in time/);
  await press(page, "Count");
  await expectText(page, /Out of time: at least 1 model\./);
  expect(await page.locator(".pager").innerText()).toBe("Model 1");
});

test("a count that is stopped is a lower bound", async () => {
  const page = await solveWith(oneEasyModel(), {});
  await expectVerdict(page, /^Satisfiable.*1,695 clauses/);
  await press(page, "Count");
  await expectText(page, /Counting: at least 1 model/);
  await press(page, "Stop");
  await expectText(page, /Stopped: at least 1 model/);
});

test("a batch of sudokus is solved with the chosen encoding and rules", async () => {
  const page = await openWatched("#/sudoku", /exactly one/);
  await chooseMode(page, "Solver");
  await page.getByLabel("At most one").selectOption("ladder");
  await chooseMode(page, "Edit");
  await page.getByRole("checkbox", { name: "Both diagonals" }).check();
  // It has one solution by the plain rules, but repeats digits on its diagonals.
  await openFile(page, "two.txt", "1234341221434321\n".repeat(2));
  await expectText(page, /2 of 2 puzzles[\s\S]*None\s+2/);
  expect(await lastRequest(page, "solve-sudokus")).toMatchObject({ amo: "ladder" });
});

test("the comparison of procedures does not use a rule that is shown as off", async () => {
  const page = await openWatched("#/steps", /^Start/);
  await page.getByLabel("Pure-literal rule").check();
  await page.getByLabel("All models").check();
  expect(await page.getByLabel("Pure-literal rule").isChecked()).toBe(false);
  await press(page, "Compare");
  await expectText(page, /Fast engine/);
  expect(await lastRequest(page, "solve")).toMatchObject({ pureLiterals: false });
});

test("every question about a sudoku has its rules", async () => {
  const page = await openWatched("#/sudoku", /exactly one/);
  await chooseMode(page, "Edit");
  await page.getByLabel("Size").selectOption("4");
  await page.getByRole("checkbox", { name: "Both diagonals" }).check();
  await press(page, "New puzzle");
  await expectText(page, /Puzzle \d+ is easy/);
  for (const name of ["Hint", "Check my digits", "Explain the whole puzzle"])
    await press(page, name);
  await chooseMode(page, "Solver");
  for (const overlay of ["Candidates", "Propagation", "Reduction"])
    await page.getByLabel(overlay, { exact: true }).check();
  for (const job of [
    "generate-sudoku",
    "find-sudoku-solutions",
    "advise-sudoku",
    "check-sudoku",
    "explain-sudoku",
    "find-sudoku-candidates",
    "propagate-sudoku",
    "reduce-sudoku",
    "encode-sudoku",
  ]) {
    await expect
      .poll(() => lastRequest(page, job), { message: job })
      .toMatchObject({ rules: [{ kind: "diagonal" }] });
  }
});

test("a reduction is made and explained in the chosen way", async () => {
  const page = await openWatched("#/classes", /^Satisfiable/);
  await typeInto(page.getByRole("textbox", { name: "Clauses" }), "p | q | r\n!p | q");
  await page.getByLabel("Order-independent").check();
  for (const job of ["reduce", "explain-removal"])
    await expect.poll(() => lastRequest(page, job)).toMatchObject({ orderIndependent: true });
});
