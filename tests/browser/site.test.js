import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  addressOf,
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

const editor = (page) => page.getByRole("textbox", { name: "DIMACS input" });
const expectEditor = (page, text) => expect.poll(() => editor(page).innerText()).toBe(text);
const payload = (value) => `1.${deflateSync(JSON.stringify(value)).toString("base64url")}`;
const STORED = JSON.parse(readFileSync(new URL("stored-states.json", import.meta.url)));

test("a share link opens for someone else, and over a draft it can be undone", async () => {
  const page = await openView("");
  await typeInto(editor(page), "c é <i>\n1 2 0");
  await press(page, "Share");
  await expectText(page, /Link copied/);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expectEditor(await visit(link), "c é <i>\n1 2 0");

  await typeInto(editor(page), "3 0");
  await expect.poll(() => page.url()).not.toContain("?s=");
  await page.goto(link);
  await expectEditor(page, "c é <i>\n1 2 0");
  await page.locator(".notice").getByRole("button", { name: "Undo" }).click();
  await expectEditor(page, "3 0");
});

test.each(STORED)(
  "$route, version $stored.version, opens as a link and as a draft",
  async ({ route, stored, shows }) => {
    const expectState = async (page) => {
      if (route === "sudoku") await chooseMode(page, "Solver");
      await expectText(page, new RegExp(shows));
    };
    await expectState(await visit(`#/${route}?s=${payload(stored)}`));
    const localStorage = [{ name: `clausal.draft.${route}`, value: JSON.stringify(stored) }];
    const origins = [{ origin: new URL(addressOf("")).origin, localStorage }];
    const context = await newVisitor({ storageState: { cookies: [], origins } });
    await expectState(await visit(`#/${route}`, context));
  },
);

test.each([
  ["damaged or cut short", payload(STORED[0].stored).slice(0, -9)],
  ["content is damaged", payload({ version: 1, state: { text: 5 } })],
  ["newer version", payload({ version: 99, state: {} })],
  ["more than the limit", payload("0".repeat(9e6))],
])("a bad link says so: %s", async (message, bad) => {
  const page = await visit(`#/dimacs?s=${bad}`);
  await expectText(page, new RegExp(`This link cannot be opened.*${message}`));
  await expectVerdict(page, /^Satisfiable/);
});

test("drafts survive a reload, and two tabs keep their own", async () => {
  const first = await openView("");
  await typeInto(editor(first), "1 0");
  await first.reload();
  const second = await visit("", first.context());
  await expectEditor(second, "1 0");
  await typeInto(editor(second), "2 0");
  await Promise.all([second.reload(), first.reload()]);
  await expectEditor(first, "1 0");
  await expectEditor(second, "2 0");
});

test("a solver that fails to load gets a message, and is tried again", async () => {
  const context = await newVisitor();
  await context.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  const page = await visit("", context);
  await typeInto(editor(page), "1 0");
  await press(page, "Solve");
  await expectText(page, /could not be loaded.*503/);
  await context.unrouteAll();
  await press(page, "Solve");
  await expectVerdict(page, /^Satisfiable/);
});

test("the first view costs at most 600 KB compressed", async () => {
  const context = await newVisitor();
  const bodies = new Map();
  context.on("response", (response) =>
    bodies.set(
      response.url(),
      fetch(response.url()).then((again) => again.arrayBuffer()),
    ),
  );
  await expectVerdict(await visit("", context), /^Satisfiable/);
  expect([...bodies.keys()].some((url) => url.endsWith(".wasm"))).toBe(true);
  const sizes = (await Promise.all(bodies.values())).map((body) => gzipSync(body).length);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(600_000);
});

test.each(["dimacs", "sudoku", "queens", "steps", "formulas", "problems", "classes"])(
  "%s fits a phone and passes axe, light and dark",
  async (route) => {
    const page = await openView(`#/${route}`, { viewport: { width: 375, height: 740 } });
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await expect
        .poll(() => page.evaluate(() => document.documentElement.style.colorScheme))
        .toBe(colorScheme);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    }
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    expect(await width()).toBeLessThanOrEqual(375);
    const overhanging = await page.evaluate(() =>
      [...document.querySelectorAll(".card select")]
        .filter(
          (field) =>
            field.getBoundingClientRect().right >
            field.closest(".card").getBoundingClientRect().right,
        )
        .map((field) => field.value),
    );
    expect(overhanging).toEqual([]);
    const problems = await page.locator(".problem-list button").all();
    expect(problems.length > 0).toBe(route === "problems");
    for (const problem of problems) {
      await problem.click();
      await page.locator(".groups").waitFor();
      const { violations } = await page.evaluate(() => window.axe.run());
      expect([
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        (await width()) <= 375,
      ]).toEqual([[], true]);
    }
  },
);
