import { expect, test } from "vitest";
import {
  button,
  downloaded,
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

const text = (page) => page.getByRole("textbox", { name: "Problem as text" });
const example = (page, label) =>
  page.getByLabel("Example", { exact: true }).selectOption({ label });
const item = (page, name) =>
  page.getByRole("region", { name: "Picture" }).getByRole("button", { name });

async function openProblem(title, verdict) {
  const page = await openView("#/problems");
  await press(page, title);
  await expectVerdict(page, verdict);
  return page;
}

async function drag(page, locator, dx, dy) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await page.mouse.up();
}

test("a graph is drawn by pointer and keyboard, shared, and exported with names as text", async () => {
  const page = await openProblem("Colouring", /4 colours/);
  await press(page, "Clear");
  for (const x of [100, 250, 400])
    await page.locator(".canvas .paper").click({ position: { x, y: x / 2 } });
  for (const name of ["A", "B", "B", "C"])
    await item(page, new RegExp(`^${name}`))
      .locator(".disc")
      .click();
  await expectVerdict(page, /2 colours/);
  for (const name of [/^A/, /^C/]) await item(page, name).press("Enter");
  await expectVerdict(page, /3 colours Proved best/);
  expect(await text(page).inputValue()).toBe("A, B\nB, C\nA, C\n");
  await page.getByLabel("At most").check();
  await expectText(page, /not with 2 colours[\s\S]*These 3 rule out 2 colours: A, B and C/);
  await item(page, /^C/).press("Delete");
  await expectVerdict(page, /^Satisfiable: 2/);

  await openFile(page, "edges.csv", "\ufefffrom;to\r\n<i>é</i>;b&c\r\n");
  await expectText(page, /<i>é<\/i>/);
  expect(await downloaded(page, "SVG")).toMatch(/&lt;i&gt;é&lt;\/i&gt;.*b&amp;c/);
  await press(page, "Share");
  await expectText(page, /Link copied/);
  await expectText(await visit(page.url()), /b&c/);
});

test.each([
  ["The countries of the world", /These 4 rule out 3/],
  ["The states of the US", /These 6 rule out 3 colours:.*Nevada/],
])("%s take four colours", async (title, blame) => {
  const page = await openProblem("Colouring", /4 colours/);
  await example(page, title);
  await page.locator(".region").first().waitFor();
  await expectText(page, blame);
  await expectVerdict(page, /4 colours Proved best/);
});

test("a booking is dragged out of a clash", async () => {
  const page = await openProblem("Timetable", /3 laptops/);
  await typeInto(text(page), "Ana, Mon 9-11\nBen, Mon 10-12");
  await expectVerdict(page, /2 laptops/);
  await drag(page, item(page, /^Ben/), 150, 0);
  await expectVerdict(page, /1 laptop /);
  await typeInto(text(page), "Ana, Mon 11-9");
  await expectText(page, /Line 1, column 13: this ends before it begins/);
});

test("airports, a team and a route follow their edits", async () => {
  const page = await openProblem("Airport checks", /6 teams/);
  await item(page, /^London/).press("Delete");
  await expectVerdict(page, /5 teams/);

  await press(page, "Smallest team");
  await expectVerdict(page, /4 people/);
  await press(page, "Skill");
  await expectText(page, /Nobody has this skill: skill 1/);
  await item(page, "Hana has skill 1").click();
  await expectVerdict(page, /4 people/);

  await press(page, "Route");
  await expectVerdict(page, /round trip through 13/);
  for (const name of [/^Lyon/, /^Marseille/]) await item(page, name).press("Enter");
  await expectText(page, /no round trip[\s\S]*cannot.*Marseille/);
  await page.getByLabel("Path").check();
  await expectVerdict(page, /a path through 13/);
});

test("asking for a package changes the versions, and pinning one shows the clash", async () => {
  const page = await openProblem("Packages", /5 packages/);
  await item(page, "Install reports").click();
  await item(page, "shop 1.4, installed").waitFor();
  await item(page, "shop 2.0").click();
  await expectText(page, /the rules clash[\s\S]*charts 4.2 conflicts with tls >= 2/);
});

test("labels are resized, and as many are placed as fit", async () => {
  const page = await openProblem("Map labels", /all 14 labels/);
  await example(page, "A metro line");
  await expectVerdict(page, /reduction at level 1/);
  await item(page, "Size of 3").press("ArrowLeft");
  await expect.poll(() => text(page).inputValue()).toMatch(/^7 7 (?!6 6)(\S+) \1$/m);
  await typeInto(text(page), "0 0 4 2\n".repeat(5));
  await expectVerdict(page, /4 of 5 labels fit Proved best/);
  await drag(page, item(page, /no label/), 380, 0);
  await expectVerdict(page, /all 5 labels/);
});

test("wires that need a surface are impossible on the one before", async () => {
  const page = await openProblem("Wiring", /on the cylinder.*level 2/);
  await page.getByLabel("Plane").check();
  await expectVerdict(page, /not on the plane.*2-SAT/);
  await example(page, "Needs the torus");
  await expectVerdict(page, /5 wires on the torus.*fast engine/);
  await page.getByLabel("Cylinder").check();
  await expectVerdict(page, /not on the cylinder/);
  await item(page, /^Pair 1, first/).press("ArrowRight");
  await expect.poll(() => text(page).inputValue()).toMatch(/^5 9 1 4/);
  await page.getByText("Generate").first().click();
  await button(page, "Generate").click();
  await expectVerdict(page, /10 wires on the cylinder/);
});
