import { expect, test } from "vitest";
import {
  button,
  expectText,
  expectVerdict,
  openFile,
  openView,
  press,
  typeInto,
  useSite,
  visit,
} from "../support/pages.js";

useSite();

const editor = (page) => page.getByRole("textbox").first();
const line = (page) => page.getByTitle("How the text was read");
const parsed = (page) => page.getByRole("region", { name: "As it was read" });
const expectReading = (page, pattern) => expect.poll(() => line(page).innerText()).toMatch(pattern);
const expectParsed = (page, lines) =>
  expect.poll(() => parsed(page).locator("dd").allTextContents()).toEqual(lines);

async function openReading(page) {
  if ((await line(page).getAttribute("aria-expanded")) === "false") await line(page).click();
}

test.each(["#/formulas", "#/steps", "#/classes"])("%s reads course notes", async (route) => {
  const page = await openView(route);
  await typeInto(editor(page), "S = {¬p ∨ r, q}");
  await expectReading(page, /over p, q, r; S is a name/);
  await openReading(page);
  await expectParsed(page, ["¬p ∨ r", "q"]);
  await typeInto(editor(page), String.raw`$\neg p_1 \lor q$`);
  await expect.poll(() => parsed(page).locator("var").allTextContents()).toEqual(["p", "q"]);
  expect(await parsed(page).locator("sub").allTextContents()).toEqual(["1"]);
});

test("names stay text, and names that would look alike stay as written", async () => {
  const page = await openView("");
  await typeInto(
    editor(page),
    "c var 1 <b>rain</b>\nc var 2 p1\nc var 3 p_1\np cnf 4 1\n1 2 -3 4 0",
  );
  await expectReading(page, /^1 clause over 4 variables/);
  expect(await parsed(page).count()).toBe(0);
  await openReading(page);
  await expectParsed(page, ["<b>rain</b> ∨ p1 ∨ ¬p_1 ∨ x4"]);
  expect(await parsed(page).locator("sub").allTextContents()).toEqual(["4"]);
  expect(await parsed(page).locator("dt").allTextContents()).toEqual(["5"]);

  await typeInto(editor(page), `p cnf 1 230\n${"1 0\n".repeat(230)}`);
  await expectText(page, /and 30 more/);
});

test("another reading is one click away, and is kept, shared, undone and reset", async () => {
  const page = await openView("#/formulas");
  await typeInto(editor(page), "p ^ p");
  await expectVerdict(page, /^Unsatisfiable/);
  await press(page, "Read in textbook notation");
  await expectVerdict(page, /^Satisfiable/);
  expect(await page.getByLabel("Notation").inputValue()).toBe("textbook");
  await press(page, "Undo");
  await expectVerdict(page, /^Unsatisfiable/);
  await page.getByLabel("Notation").selectOption("textbook");

  await press(page, "Share");
  await expectText(page, /Link copied/);
  await expectVerdict(await visit(page.url()), /^Satisfiable/);
  await page.goto(page.url().split("?")[0]);
  await page.reload();
  await expectText(page, /Read with notation: textbook/);
  await press(page, "Reset");
  await expectVerdict(page, /^Unsatisfiable/);
});

test("an example, a file and a link without choices drop them", async () => {
  const page = await openView("#/formulas");
  const notation = page.getByLabel("Notation");
  await press(page, "Share");
  await expectText(page, /Link copied/);
  const link = page.url();
  for (const replace of [
    () => page.getByLabel("Example").selectOption({ label: "Packing a rucksack" }),
    () => openFile(page, "notes.txt", "p | q"),
    () => page.goto(link),
  ]) {
    await notation.selectOption("algebra");
    await expectText(page, /Read with notation: algebra/);
    await replace();
    await expect.poll(() => notation.inputValue()).toBe("standard");
  }
});

test("an offered question goes to the control for it", async () => {
  const page = await openView("#/formulas");
  await typeInto(editor(page), "p, p -> q |- q");
  await press(page, "Ask whether it follows");
  await expectVerdict(page, /^It follows/);
  expect(await button(page, "Reset").count()).toBe(0);
});

test("an error offers the notation in which the text can be read", async () => {
  const page = await openView("#/formulas");
  await typeInto(editor(page), "(A + B)(A + B)'");
  await expectVerdict(page, /^Unknown/);
  await press(page, "Read in algebra notation");
  await expectVerdict(page, /^Unsatisfiable/);
});

test.each([
  ["#/steps", async () => {}],
  ["#/classes", (page) => expectText(page, /No literal is removable/)],
])("%s sends on the clauses as they were chosen to be read", async (route, settled) => {
  const page = await openView(route);
  await typeInto(editor(page), "{p, ~q}");
  await press(page, "Read as separate clauses");
  await expectReading(page, /^2 /);
  await expect.poll(() => page.locator(".stale-result").count()).toBe(0);
  await settled(page);
  await press(page, "Open as DIMACS");
  await expectReading(page, /^2 clauses over p, q, in DIMACS/);
});

test.each(["c -> d", "p v q", "AB + C'", String.raw`\neg p`, "forall x: P(x)", "And(p, Not(q))"])(
  "the DIMACS view offers Formulas for %s",
  async (text) => {
    const page = await openView("");
    await typeInto(editor(page), text);
    await press(page, "Open in Formulas");
    await expect.poll(() => page.getByRole("textbox", { name: "Formulas" }).innerText()).toBe(text);
  },
);

test("a problem's first row can be taken for data, also after an edit of its picture", async () => {
  const page = await openView("#/problems");
  await typeInto(editor(page), "from,to\na,b\nb,c");
  await expectReading(page, /^3 vertices, 2 edges.*header/);
  await openReading(page);
  await expect.poll(() => parsed(page).locator("dt").allTextContents()).toEqual(["2", "3"]);
  await press(page, "Read the first row as data");
  await expectReading(page, /^5 vertices, 3 edges/);
  await page.reload();
  await expectText(page, /5 vertices, 3 edges[\s\S]*Read with first row: data/);
  await press(page, "Add a point");
  await expectReading(page, /^6 vertices, 3 edges/);
  await press(page, "Reset");
  await expectReading(page, /^4 vertices, 2 edges/);
});

const CYRILLIC = [0xc0, 0xed, 0xff];

test.each([
  ["#/formulas", " | p"],
  ["#/steps", " | p"],
  ["#/problems", " Bob"],
])("%s warns of a guessed code page, and opens the file in another", async (route, rest) => {
  const page = await openView(route);
  const text = () => editor(page).evaluate((field) => field.value ?? field.textContent);
  await openFile(page, "old.txt", [...CYRILLIC, ...Buffer.from(rest)]);
  await expect.poll(text).toBe(`Àíÿ${rest}`);
  const warning = page.locator(".callout.warning", { hasText: "1252" });
  await warning.waitFor();
  await page.getByLabel("Code page").selectOption("windows-1251");
  await expect.poll(text).toBe(`Аня${rest}`);
  expect(await warning.count()).toBe(0);
  await button(page, "Undo").first().click();
  await warning.waitFor();
});
