// The questions that come after a verdict. Related checks share a page, to keep the run short.

import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  button,
  downloaded,
  expectText,
  expectVerdict,
  newVisitor,
  openFile,
  openView,
  press,
  typeInto,
  useSite,
  visit,
} from "../support/pages.js";

useSite();

const editor = (page) => page.getByRole("textbox", { name: "DIMACS input" });
const region = (page, name) => page.getByRole("region", { name, exact: true });
const expectAll = (locator, texts) => expect.poll(() => locator.allTextContents()).toEqual(texts);
const expectIn = (locator, pattern) => expect.poll(() => locator.innerText()).toMatch(pattern);
const clausesIn = (dimacs) => dimacs.split("\n").filter((line) => /^-?\d/.test(line));

async function solve(page, text, verdict) {
  await typeInto(editor(page), text);
  await press(page, "Solve");
  await expectVerdict(page, verdict);
}

async function solveExample(page, family, verdict) {
  await press(page, "Examples");
  await page.getByLabel("Family").selectOption(family);
  await press(page, "Load example");
  await expectText(page, /Loaded/);
  await press(page, "Solve");
  await expectVerdict(page, verdict);
}

/** One pigeon more than holes, each clause after `lead`. Search alone does not refute it in any test's time. */
function pigeons(holes, lead = "") {
  const range = (length) => Array.from({ length }, (_, index) => index);
  const sits = (pigeon, hole) => 2 + pigeon * holes + hole;
  return range(holes + 1)
    .flatMap((pigeon) => [
      range(holes).map((hole) => sits(pigeon, hole)),
      ...range(holes).flatMap((hole) =>
        range(pigeon).map((other) => [-sits(pigeon, hole), -sits(other, hole)]),
      ),
    ])
    .map((clause) => `${lead}${clause.join(" ")} 0\n`)
    .join("");
}

test("a core and a repair are listed by name and line, and become the next input", async () => {
  const page = await openView("");
  const text = "c var 1 <i>a</i>\nc var 2 b\np cnf 3 5\n1 0\n3 1 0\n-1 2 0\n-2 0\n-2 0";
  await solve(page, text, /^Unsat/);
  expect(clausesIn(await downloaded(page, "Download the used clauses"))).toEqual([
    "1 0",
    "-1 2 0",
    "-2 0",
  ]);
  await press(page, "Find a core");
  await expectText(page, /A minimal core of 3 clauses/);
  await expectIn(
    region(page, "Clauses that clash"),
    /^line 4\s+<i>a<\/i>\s+line 6\s+¬<i>a<\/i> ∨ b\s+line [78]\s+¬b$/,
  );
  await press(page, "Find a repair");
  await expectText(page, /Drop 1 clause/);
  await expect.poll(() => page.locator(".core-clause").count()).toBe(1);

  await press(page, "Open the repaired formula");
  await expectVerdict(page, /^Out of date/);
  await page.locator(".notice").getByRole("button", { name: "Undo" }).click();
  await expectVerdict(page, /^Unsatisfiable/);
  expect(await editor(page).innerText()).toBe(text);
  await press(page, "Open the repaired formula");
  await expectText(page, /3 variables, 4 clauses/);
  await press(page, "Solve");
  await expectVerdict(page, /^Satisfiable/);

  await solve(page, pigeons(12, "1 "), /^Satisfiable/);
  await press(page, "Find backbone");
  await expectText(page, /0 forced, \d+ still open/);
  await press(page, "Stop: What is forced?");
  await expectText(page, /Stopped: 0 forced variables found so far/);
});

test("a feature model has a backbone and shares, and both obey the assumptions", async () => {
  const page = await openView("");
  await solveExample(page, "feature-model", /all 23 clauses/);
  await press(page, "Find backbone");
  await expectAll(region(page, "Backbone").locator("span"), ["Bicycle", "Brakes", "¬Trailer"]);
  await press(page, "Find shares");
  await expectIn(
    region(page, "Shares"),
    /^Bicycle\s+always\s+Brakes\s+always[\s\S]*Trailer\s+never$/,
  );
  await page.getByLabel("Least").check();
  await page.getByLabel("Find shares").fill("ra");
  await expectIn(region(page, "Shares"), /^Trailer\s+never[\s\S]*%\s+Brakes\s+always$/);

  const variable = (name) => page.getByRole("button", { name: new RegExp(`^${name} is`) });
  await variable("Carbon").click();
  await expectVerdict(page, /^Satisfiable under 1 assumption/);
  await press(page, "Count");
  await expectText(page, /Under 1 assumption[\s\S]*Exactly 6 models/);
  await press(page, "Find backbone");
  await expectIn(region(page, "Backbone"), /\nRacing\n/);
  await variable("Motor").click();
  await expectVerdict(page, /^Satisfiable under 2/);
  for (const key of ["End", "ArrowLeft", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect.poll(() => page.locator(":focus").innerText()).toMatch(/Rack/);
  await page.keyboard.press("Enter");
  await expectVerdict(page, /^Unsatisfiable under 3 assumptions/);
  await expectAll(page.locator(".assumptions li"), ["Carbonfailed", "Motor", "Rackfailed"]);
  await expectText(page, /Proof checked/);
  await press(page, "Find a core");
  await expectText(page, /A minimal core of 2 clauses/);
  expect(clausesIn(await downloaded(page, "Download the core"))).toEqual([
    "-4 -12 0",
    "-14 4 0",
    "14 0",
    "8 0",
    "12 0",
  ]);
  await variable("Rack").click();
  await press(page, "Remove the assumption Motor");
  await expectAll(page.locator(".assumptions li"), ["Carbon", "¬Rack"]);
  await expectVerdict(page, /^Satisfiable under 2/);

  await typeInto(editor(page), "-14 0");
  await expectVerdict(page, /^Out of date.*do not carry over/);
  await press(page, "Solve");
  await expectVerdict(page, /^Satisfiable Found/);
});

test("counts are projected and weighted as the file says, and say so", async () => {
  const page = await openView("");
  await solve(page, "p cnf 3 1\nc p show 1 2 0\n1 2 0", /against 1 clause/);
  await press(page, "Count all");
  await expectText(page, /Exactly 6 models\./);
  expect(await page.locator(".pager").innerText()).toBe("Model 1");
  await press(page, "Count");
  await expectText(page, /Model 1 of 3[\s\S]*Exactly 3 models, projected on 2 variables/);
  for (const [weight, count] of [
    ["0.25", "0\\.5"],
    ["0", "0"],
  ]) {
    await solve(page, `p cnf 2 1\nc p weight 1 ${weight} 0\nc p weight -1 0.75 0\n1 0`, /^Sat/);
    await press(page, "Count");
    await expectText(page, new RegExp(`The weighted count is exactly ${count}\\.\\s`));
  }
  await button(page, "weighted").focus();
  await expectIn(page.getByRole("tooltip"), /product of the weights/);
});

test("proofs and models from elsewhere are checked, and leave the formula alone", async () => {
  const page = await openView("");
  const formula = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0";
  await solve(page, formula, /^Unsatisfiable/);
  const check = region(page, "Check of an answer");
  await openFile(page, "ours.lrat.gz", gzipSync(await downloaded(page, "Download LRAT")));
  await expectIn(check, /^Verified[\s\S]*ours.lrat.gz[\s\S]*read as LRAT/);
  await openFile(page, "binary", Buffer.from([0x61, 2, 0, 0x61, 0]));
  await expectIn(check, /^Verified[\s\S]*binary[\s\S]*read as DRAT/);
  await openFile(page, "log.txt", "c a solver\ns SATISFIABLE\nv -1 2 0\n");
  await expectIn(check, /^Not verified[\s\S]*Line 3 of log.txt: clause 2, on line 3/);
  await expectAll(page.locator(".core-clause"), ["1 -2 0"]);
  expect(await editor(page).innerText()).toBe(formula);

  await typeInto(editor(page), "1 2 0");
  await expectIn(check, /^Out of date/);
  await press(page, "Check again");
  await expectIn(check, /^Verified\s+The model satisfies/);

  const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await page
    .locator("input[type=file]")
    .setInputFiles([file("wrong.txt", "-1 0\n0\n"), file("other.cnf", "p cnf 2 2\n1 2 0\n1 -2 0")]);
  await expectIn(check, /^Not verified[\s\S]*wrong.txt/);
  await expectText(page, /2 variables, 2 clauses/);
});

test("MaxSAT is recognised, and its bounds close in", async () => {
  const page = await openView("");
  await solveExample(page, "maxsat", /^Satisfiable: the least cost is 32 Proved best/);
  expect(await downloaded(page, "Download model")).toMatch(/^o 32\ns OPTIMUM FOUND\nv /);

  const soft = "5 1 -2 0\n5 -1 0\n5 2 0\n";
  await solve(page, soft, /^Satisfiable Found/);
  await press(page, "Read as MaxSAT");
  await press(page, "Solve");
  await expectVerdict(page, /the least cost is 5/);
  await openFile(page, "soft.wcnf", "3 1 0\n2 -1 0\n");
  await expectText(page, /0 hard and 2 soft clauses/);
  await solve(page, "3 1 0\n4 -1 0\n", /the least cost is 3/);

  // A wholly new text is read afresh.
  await solve(page, "* #variable= 2\nmin: +2 x1 +3 x2;\n+1 x1 +1 x2 >= 1;", /the best value is 2/);

  await solve(page, `h 1 0\n${pigeons(14, "1 ")}`, /^Optimising: best so far 1 /);
  await expectIn(region(page, "Bounds"), /^Best cost\s+1\s+Bound\s+0\s+Gap\s+1/);
  await page.locator(".bounds-chart polyline.best").waitFor();
  await press(page, "Stop");
  await expectVerdict(page, /^Satisfiable: best so far 1 Stopped.*not proved best/);
});

test("the first view loads only the lean solver, and a large file shows its first lines", async () => {
  const context = await newVisitor();
  const addresses = [];
  context.on("request", (request) => addresses.push(request.url()));
  const page = await visit("", context);
  await button(page, "Find backbone").waitFor();
  expect(addresses.flatMap((address) => address.match(/\w+(?=-[\w-]+\.wasm$)/) ?? [])).toEqual([
    "lean",
  ]);

  const large = (title) => `c ${title}\np cnf 3 200000\n${"1 -2 3 0\n".repeat(200_000)}`;
  const lines = region(page, "First lines of the file");
  await openFile(page, "plain.cnf", large("é <b>"));
  await expectIn(lines, /^1c é <b>\n2p cnf 3 200000\n31 -2 3 0\n/);
  await expectText(page, /plain.cnf\s+1\.8 MB/);
  await openFile(page, "packed.cnf.gz", gzipSync(large("packed"), { level: 0 }));
  await expectIn(lines, /^1c packed\n/);
});
