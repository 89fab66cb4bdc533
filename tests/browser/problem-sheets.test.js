import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import {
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

const COMMON = { text: "0 0 1 1\n", limit: null };
const VERSION_1 = {
  ...COMMON,
  places: [["a", 1, 2]],
  map: "states",
  roundTrip: true,
  surface: "torus",
  method: "fast",
};

const linkTo = (stored) =>
  `#/problems?s=1.${deflateSync(JSON.stringify(stored)).toString("base64url")}`;

async function shared(page) {
  await press(page, "Share");
  await expect.poll(() => page.url()).toContain("?s=");
  await expectText(page, /Link copied/);
  return JSON.parse(inflateSync(Buffer.from(page.url().split("s=1.")[1], "base64url")));
}

test.each([
  ["colour", ["places", "map"]],
  ["vertex-cover", ["places"]],
  ["route", ["places", "roundTrip"]],
  ["label", ["method"]],
  ["wire", ["surface", "method"]],
  ["packages", []],
])("a sheet of version 1 for %s keeps its own fields", async (current, fields) => {
  const page = await visit(
    linkTo({ version: 1, state: { current, sheets: { [current]: VERSION_1 } } }),
  );
  await page.getByRole("status").waitFor();
  const sheet = { ...COMMON, ...Object.fromEntries(fields.map((key) => [key, VERSION_1[key]])) };
  expect(await shared(page)).toEqual({
    version: 2,
    state: { current, sheets: { [current]: sheet } },
  });
});

test("a file keeps the surface but not the method, and an example neither", async () => {
  const page = await openView("#/problems");
  await press(page, "Wiring");
  await page.getByLabel("Method").selectOption("fast");
  await openFile(page, "pairs.txt", "0 0 1 1\n");
  await expectVerdict(page, /1 wire on the cylinder/);
  expect(await page.getByLabel("Method").inputValue()).toBe("auto");
  await page.getByLabel("Example", { exact: true }).selectOption({ label: "Fits the plane" });
  await expectVerdict(page, /5 wires on the plane/);
});

test("text about something else is no longer drawn on the map", async () => {
  const page = await openView("#/problems");
  await page.getByLabel("Example", { exact: true }).selectOption({ label: "The states of the US" });
  await page.locator(".region").first().waitFor();
  await typeInto(page.getByRole("textbox", { name: "Problem as text" }), "x, y\n");
  await expect.poll(() => page.locator(".vertex").count()).toBe(2);
});

test("a link leaves the work on other problems alone", async () => {
  const page = await openView("#/problems");
  const text = page.getByRole("textbox", { name: "Problem as text" });
  await typeInto(text, "x, y\n");
  await page.evaluate(
    (link) => {
      location.hash = link;
    },
    linkTo({ version: 2, state: { current: "wire", sheets: { wire: COMMON } } }),
  );
  await expectVerdict(page, /1 wire on the plane/);
  await press(page, "Colouring");
  await expect.poll(() => text.inputValue()).toBe("x, y\n");
});
