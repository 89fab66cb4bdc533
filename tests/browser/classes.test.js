import { expect, test } from "vitest";
import {
  button,
  downloaded,
  expectText,
  expectVerdict,
  openView,
  press,
  showQueensEncoding,
  typeInto,
  useSite,
} from "../support/pages.js";
import { chooseMode } from "../support/sudoku-page.js";

useSite();

const example = (page, label) =>
  page.getByLabel("Example", { exact: true }).selectOption({ label });

test("each class shows its evidence, or its reason", async () => {
  const page = await openView("#/classes");
  for (const [title, chosen, shows] of [
    ["2-SAT with a fatal cycle", "2-SAT: yes", /Implication graph[\s\S]*p implies ¬p/],
    ["A least Horn model", "Horn: yes", /least model, growing[\s\S]*forces f/],
    ["Horn rules in disguise", "Renamable Horn: yes", /Flipped/],
    ["q-Horn, but not renamable", "q-Horn: yes", /Weight ½ p, q/],
    ["q-Horn, but not renamable", "Renamable Horn: no", /No flips make/],
    ["A variable for each clause", "Matched: yes", /The matching/],
    ["Parity constraints", "Parity: yes", /eliminates a/],
    ["Only an autarky helps", "Linear autarky: yes", /The autarkies/],
    ["Level 1 is not enough", "SLUR: no", /Both values fail for/],
  ]) {
    await example(page, title);
    await expectVerdict(page, /^(Un)?satisfiable/i);
    await press(page, chosen);
    await expectText(page, shows);
  }
});

test("a removed literal explains itself, and the result can be sent on", async () => {
  const page = await openView("#/classes");
  await typeInto(
    page.getByRole("textbox", { name: "Clauses" }),
    "p | q | r\n!p | s\n!s | q\nt | q | r\n!t | r",
  );
  await press(page, "Why t is removed from clause 4");
  await expectText(page, /assume t, ¬q and ¬r[\s\S]*¬t ∨ r\s+✕ conflict/);
  expect(await downloaded(page, "Download")).toMatch(
    /p cnf 5 5\n2 3 0\n-1 4 0\n-4 2 0\n2 3 0\n-5 3 0\n/,
  );
  await press(page, "Open as DIMACS");
  await press(page, "Solve");
  await expectVerdict(page, /^Satisfiable.*all 5 clauses/);
});

test("a high level shows progress and can be stopped", async () => {
  const page = await openView("#/queens");
  await showQueensEncoding(page);
  await press(page, "Classify");
  await expectVerdict(page, /^Unknown: in none/);
  await page.getByLabel("Level").fill("6");
  await page.keyboard.press("Enter");
  await page.getByRole("progressbar").waitFor();
  await press(page, "Stop reducing");
  await expectText(page, /Stopped after removing/);
  expect(await button(page, "Reduce").count()).toBe(1);
});

test.each([
  ["SLUR gives up too soon", /^Unknown.*gives up/],
  ["Literals that no model needs", /reduction ends after 2 removals/],
])("%s can be stepped through", async (title, ending) => {
  const page = await openView("#/steps");
  await example(page, title);
  await expectVerdict(page, /^Start.*(SLUR|Reduction)/);
  await page.evaluate(() => document.activeElement.blur());
  await page.keyboard.press("End");
  await expectVerdict(page, ending);
});

test("a sudoku is solved by reduction alone", async () => {
  const page = await openView("#/sudoku");
  await chooseMode(page, "Solver");
  await page.getByLabel("Reduction", { exact: true }).check();
  await expectText(
    page,
    /extended encoding, reduction alone removes [\d,]+ literals and fills (\d+) of \1 blanks\./,
  );
  await page.getByLabel("Minimal").check();
  await expectText(page, /minimal encoding, reduction alone/);
});
