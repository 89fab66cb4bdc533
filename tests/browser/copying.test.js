import { expect, test } from "vitest";
import { expectVerdict, openFile, openView, press, typeInto, useSite } from "../support/pages.js";
import { chooseMode } from "../support/sudoku-page.js";

useSite();

async function expectCopy(page, pattern, name = "Copy answer") {
  const copied = async () => {
    await press(page, name);
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await expect.poll(copied).toMatch(pattern);
}

test("a model is shown and copied with the names that comments give", async () => {
  const page = await openView("");
  await typeInto(page.getByRole("textbox"), "c var 1 Camera\np cnf 2 2\n1 0\n-2 0");
  await press(page, "Solve");
  await expectCopy(page, /^Satisfiable\n.*\nCamera = true\nx2 = false\n$/);
  expect(await page.locator(".literals .true").innerText()).toBe("Camera");
});

test("formulas: a model, the lines responsible, a structure and the tables", async () => {
  const page = await openView("#/formulas");
  const editor = page.getByRole("textbox", { name: "Formulas" });
  await typeInto(editor, "rain & !wet");
  await expectCopy(page, /\nrain = true\nwet = false\n$/);
  await expectCopy(page, /^rain ∧ ¬wet$/, "Copy CNF by distribution");
  await page.getByLabel("Truth table").check();
  await expectCopy(page, /^rain\twet\tline 1\n(.*\n)*T\tF\tT\n/, "Copy table");
  await expectCopy(page, /^Encoding\tClauses\tHelpers\tLiterals\n/, "Copy comparison");
  await typeInto(editor, "p\nq\n!p");
  await expectCopy(page, /^Unsatisfiable\n.*\nline 1: p\nline 3: !p\n$/);
  await page.getByLabel("First-order").check();
  await typeInto(editor, "R(a, b) & !R(b, a)");
  await expectCopy(page, /\nR\(0, 1\) = (true\nR\(1, 0\) = false|false\nR\(1, 0\) = true)\n/);
});

test("steps and classes", async () => {
  const page = await openView("#/steps");
  await typeInto(page.getByRole("textbox"), "p\n!p | !q");
  await page.getByText("2 variables, 2 clauses").waitFor();
  await press(page, "To the end");
  await expectCopy(page, /^Satisfiable.*\n.*\np = true\nq = false\n$/);
  await page.getByRole("link", { name: "Classes" }).click();
  await page.getByRole("button", { name: "Classify" }).first().waitFor();
  await typeInto(page.getByRole("textbox"), "p\n!p | !q");
  await expectCopy(page, /\nHorn: yes\. [\s\S]*\np = true\nq = false\n$/);
});

test.each([
  ["#/sudoku", /^Satisfiable: exactly one solution\n.*\n([1-9]( [1-9]){8}\n){9}$/],
  ["#/queens", /\nSolutions: 92\n.*\n([.Q]( [.Q]){7}\n){8}$/],
])("%s copies its board", async (route, pattern) => {
  const page = await openView(route);
  if (route === "#/sudoku") await chooseMode(page, "Solver");
  await expectCopy(page, pattern);
});

test("every problem copies its solution", async () => {
  const page = await openView("#/problems");
  await openFile(page, "pair.txt", "ann bob\n");
  await expectCopy(page, /\nColour 1: (ann|bob)\nColour 2: (ann|bob)\n/);
  for (const problem of await page.locator(".problem-list button").all()) {
    await problem.click();
    await expectVerdict(page, /^(Uns|S)atisfiable/);
    await expectCopy(page, /^(?!.*\[object)(.+\n){3,}$/s);
  }
});
