import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { startSite } from "./site.js";

let site;
let contexts = [];
let faults = [];

/** Call once per test file. Every test then also fails on a page error, a breach of the security policy or a foreign request. */
export function useSite() {
  beforeAll(async () => {
    site = await startSite();
  });
  afterEach(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    const found = faults;
    [contexts, faults] = [[], []];
    expect(found).toEqual([]);
  });
  afterAll(() => site.close());
}

export const theSite = () => site;
export const addressOf = (route) => `${site.url}${route}`;

/** A browser with empty storage. It claims one core unless told otherwise, so no helpers start. */
export async function newVisitor({ expectsViolations, cores = 1, ...options } = {}) {
  const context = await site.browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block",
    ...options,
  });
  contexts.push(context);
  await context.addInitScript(
    (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
    cores,
  );
  context.setDefaultTimeout(20_000);
  context.on("weberror", (error) => faults.push(String(error.error().stack)));
  context.on("console", (message) => {
    if (!expectsViolations && /Content.Security.Policy/.test(message.text()))
      faults.push(message.text());
  });
  context.on("request", (request) => {
    if (!request.url().replace("blob:", "").startsWith(new URL(site.url).origin))
      faults.push(request.url());
  });
  return context;
}

export async function visit(address, context) {
  const page = await (context ?? (await newVisitor())).newPage();
  await page.goto(address.startsWith("http") ? address : addressOf(address));
  return page;
}

/** Opens a view and waits for the verdict on its example. */
export async function openView(route, options) {
  const page = await visit(route, await newVisitor(options));
  await expectVerdict(
    page,
    { "#/sudoku": /exactly one/, "#/queens": /^8 queens can be placed/, "#/steps": /^Start/ }[
      route
    ] ?? /^Satisfiable/,
  );
  return page;
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const press = (page, name) => button(page, name).click();
export const showQueensEncoding = (page) => page.getByText("How the solver sees it").click();
export const expectVerdict = (page, pattern) =>
  expect.poll(() => page.getByRole("status").textContent()).toMatch(pattern);
export const expectText = (page, text) =>
  expect.poll(() => page.locator("main").innerText()).toMatch(text);

export function openFile(page, name, content) {
  return page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

/**
 * Replaces an editor's text by keys, as a person would. Playwright's `fill` selects behind CodeMirror's
 * back, so an update that arrives in between puts the caret back, and the old text stays.
 */
export async function typeInto(editor, text) {
  await editor.press("ControlOrMeta+a");
  await (text ? editor.page().keyboard.insertText(text) : editor.press("Delete"));
}

export async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+v");
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path(), "utf8");
}
