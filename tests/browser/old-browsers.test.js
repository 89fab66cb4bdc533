import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/data.js";
import { expectVerdict, newVisitor, openView, theSite, useSite, visit } from "../support/pages.js";

useSite();

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const shownText = (page) => page.locator("body").innerText();

/** Runs in the page. A feature is a property's path, a byte of WebAssembly, or a piece of CSS. */
function remove({ path, opcode, css }) {
  const [validate, supports] = [WebAssembly.validate, CSS.supports];
  if (opcode) WebAssembly.validate = (bytes) => !bytes.includes(opcode) && validate(bytes);
  if (css) CSS.supports = (...words) => !words.join().includes(css) && supports(...words);
  if (path) delete path.slice(0, -1).reduce((owner, key) => owner[key], window)[path.at(-1)];
}

test.each([
  ["WebAssembly, WebAssembly SIMD, WebAssembly exceptions", { path: ["WebAssembly"] }],
  ["WebAssembly SIMD", { opcode: 0xfd }],
  ["WebAssembly exceptions", { opcode: 0x19 }],
  ["web workers", { path: ["Worker"] }],
  ["compression streams", { path: ["DecompressionStream"] }],
  ["the array methods of 2023", { path: ["Array", "prototype", "with"] }],
  ["constructed style sheets", { path: ["Document", "prototype", "adoptedStyleSheets"] }],
  ["CSS color-mix()", { css: "color-mix" }],
  ["CSS :has()", { css: ":has" }],
])("a browser without %s gets a message in place of the site", async (missing, feature) => {
  const context = await newVisitor();
  await context.addInitScript(remove, feature);
  const page = await visit("", context);
  expect(await shownText(page)).toMatch(/^Clausal cannot run in this browser/);
  expect(await page.locator("#missing-features").innerText()).toBe(missing);
  expect([await page.locator("main").count(), page.workers()]).toEqual([0, []]);
});

test("a browser without JavaScript is told so", async () => {
  const page = await visit("", await newVisitor({ javaScriptEnabled: false }));
  expect(await page.getByRole("heading").allInnerTexts()).toEqual(["Clausal needs JavaScript"]);
});

test("a good browser shows no message, even while the scripts are on their way", async () => {
  const context = await newVisitor();
  await context.route("**/*.js", (route) => route.abort());
  expect(await shownText(await visit("", context))).toBe("");
  expect(await shownText(await openView(""))).not.toMatch(/cannot run|needs JavaScript/);
});

test("the check is there offline too", async () => {
  const page = await openView("#/queens", { serviceWorkers: "allow" });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  onTestFinished(() => {
    theSite().isDown = false;
  });
  theSite().isDown = true;
  await page.reload();
  await expectVerdict(page, /^8 queens/);
  await page.addInitScript(remove, { css: ":has" });
  await page.reload();
  expect(await shownText(page)).toMatch(/^Clausal cannot run in this browser/);
});

test("the check is written in ES5", () => {
  const file = readdirSync(join(ROOT, "web/dist/assets")).find((name) => /^check-.*js$/.test(name));
  const ES5 =
    /^(Program|Identifier|Literal|Property|CatchClause|VariableDecl\w+|FunctionDeclaration|(Block|Expression|If|Return|Try)Statement|(Array|Assignment|Binary|Call|Function|Logical|Member|New|Object|Parenthesized|Unary)Expression)$/;
  const isNewer = (node) =>
    !ES5.test(node.type) ||
    ["let", "const"].includes(node.kind) ||
    /^(\?\?|\*\*|&&=|\|\|=)/.test(node.operator) ||
    node.method ||
    node.shorthand ||
    node.async ||
    node.param === null;
  const newer = [];
  JSON.stringify(parseSync(file, read(`web/dist/assets/${file}`)).program, (_, node) => {
    if (node?.type && isNewer(node)) newer.push(node.type);
    return node;
  });
  expect(newer).toEqual([]);
});

test("the manual names the same browsers as the message", () => {
  const [, browsers] = read("web/dist/index.html").match(/and needs (Chrome.*), or a later/);
  expect(read("docs/site.md")).toContain(browsers.replaceAll("&nbsp;", " "));
});
