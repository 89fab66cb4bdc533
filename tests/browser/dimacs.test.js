import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  button,
  downloaded,
  expectText,
  expectVerdict,
  openFile,
  openView,
  paste,
  press,
  typeInto,
  useSite,
} from "../support/pages.js";

useSite();

const editor = (page) => page.getByRole("textbox", { name: "DIMACS input" });

async function solve(page, text) {
  await typeInto(editor(page), text);
  await press(page, "Solve");
}

async function loadExample(page, family, parameters) {
  await press(page, "Examples");
  await page.getByLabel("Family").selectOption(family);
  for (const [name, value] of Object.entries(parameters))
    await page.getByLabel(name, { exact: true }).fill(String(value));
  await press(page, "Load example");
  await expectText(page, /Loaded/);
}

test("the first view opens with a solved example", async () => {
  await expectText(await openView(""), /a = 1,0(09|13)\s+b = 1,0(09|13)/);
});

test("models can be searched, stepped through, counted, copied and downloaded", async () => {
  const page = await openView("");
  await solve(page, "p cnf 3 2\n1 0\n2 3 0\nc var 1 <b>rain</b>\n");
  await expectVerdict(page, /^Satisfiable.*all 2 clauses/);
  const models = new Set([await downloaded(page, "Download model")]);
  for (const next of [2, 3]) {
    await press(page, "Next model");
    await expectText(page, new RegExp(`Model ${next}`));
    models.add(await downloaded(page, "Download model"));
  }
  expect([...models].sort()).toEqual(
    ["-2 3", "2 -3", "2 3"].map((rest) => `s SATISFIABLE\nv 1 ${rest} 0\n`),
  );
  await press(page, "Next model");
  await expectText(page, /Model 3 of 3/);
  await press(page, "Count");
  await expectText(page, /Exactly 3 models/);

  await page.getByRole("searchbox").fill("rain");
  await expect
    .poll(() => page.locator(".literals span").allTextContents())
    .toEqual(["<b>rain</b>"]);
  await page.getByLabel("v lines", { exact: true }).check();
  await press(page, "Copy model");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    await page.locator(".v-line").textContent(),
  );

  await editor(page).pressSequentially("-");
  await expectVerdict(page, /^Out of date/);
});

test("a refutation is checked, and its core marked in the editor", async () => {
  const page = await openView("");
  await typeInto(editor(page), "p cnf 3 5\n1 2 0\n1 -2 0\n3 0\n-1 2 0 -1\n-2 0\n");
  await page.keyboard.press("Control+Enter");
  await expectVerdict(page, /^Unsatisfiable/);
  await expectText(page, /Proof checked[\s\S]*Core: 4 of 5/);
  await expect
    .poll(() => page.locator(".core-clause").allTextContents())
    .toEqual(["1 2 0", "1 -2 0", "-1 2 0", "-1", "-2 0"]);
  expect(await downloaded(page, "Download proof")).toMatch(/^0\n$/m);
});

test("a counting argument is explained, and a DRAT proof left to the user's request", async () => {
  const page = await openView("");
  await loadExample(page, "pigeonhole", { Pigeons: 31, Holes: 30 });
  await press(page, "Solve");
  await expectVerdict(page, /^Unsatisfiable.*counting/);
  await expectText(page, /Certificate checked. These 31 clauses.*30 at-most-one groups/);
  await press(page, "Check proof");
  await expectText(page, /Writing a proof/);
  await press(page, "Stop");
  await button(page, "Check proof").waitFor();
  await expectVerdict(page, /^Unsatisfiable/);
});

test("errors and warnings are marked in place, and the text stays", async () => {
  const page = await openView("");
  await solve(page, "p cnf 2 1\n1 two 0");
  await expectVerdict(page, /^Unknown/);
  await expectText(page, /Line 2, column 3: expected a whole number/);
  await expect.poll(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["two"]);
  await solve(page, "p cnf 2 5\n1 2 0");
  await expectVerdict(page, /^Satisfiable/);
  await page.locator(".cm-lintRange-warning").waitFor();
});

test("a long search draws a chart, and can be paused, resumed and stopped", async () => {
  const page = await openView("");
  await loadExample(page, "random", { Variables: 2000, Clauses: 9500 });
  await press(page, "Solve");
  await page.locator(".chart canvas").waitFor();
  await press(page, "Pause");
  await expectVerdict(page, /^Paused/);
  await page.waitForTimeout(300);
  const counters = await page.locator(".counters").innerText();
  await page.waitForTimeout(300);
  expect(await page.locator(".counters").innerText()).toBe(counters);
  await press(page, "Resume");
  await expect.poll(() => page.locator(".counters").innerText()).not.toBe(counters);
  await press(page, "Stop");
  await expectVerdict(page, /^Unknown.*Stopped/);
});

test("files are opened and dropped, and that can be undone", async () => {
  const page = await openView("");
  await typeInto(editor(page), "7 0");
  await openFile(page, "a.cnf.gz", gzipSync(Buffer.from("\uFEFFp cnf 1 1\r\n1 0", "utf16le")));
  await expect.poll(() => editor(page).innerText()).toBe("p cnf 1 1\n1 0");
  await page.locator(".notice").getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => editor(page).innerText()).toBe("7 0");

  await openFile(page, "b.cnf.xz", Buffer.from("fd377a585a0000", "hex"));
  await expectText(page, /b.cnf.xz cannot be opened: the xz data is damaged or cut short/);
  for (const [index, tool] of ["xz", "bzip2", "zstd", "gzip"].entries()) {
    const streams = [`${index + 1} `, "0"].map((input) => execFileSync(tool, ["-c"], { input }));
    await openFile(page, "packed.cnf", Buffer.concat(streams));
    await expect.poll(() => editor(page).innerText()).toBe(`${index + 1} 0`);
  }
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["-5 0"], "dropped.cnf"));
    return data;
  });
  await editor(page).dispatchEvent("drop", { dataTransfer });
  await expect.poll(() => editor(page).innerText()).toBe("-5 0");
});

test("a large file or paste bypasses the editor, and survives a reload", async () => {
  const page = await openView("");
  const large = `p cnf 3 300000\n${"1 -2 3 0\n".repeat(300_000)}`;
  await typeInto(editor(page), "");
  await paste(page, large);
  await expectText(page, /pasted.txt[\s\S]*300,000 clauses/);
  await openFile(page, "large.cnf", `${large}4 0\n`);
  await expectText(page, /large.cnf[\s\S]*300,001 clauses/);
  await page.reload();
  await press(page, "Solve");
  await expectVerdict(page, /^Satisfiable.*300,001 clauses/);
  await press(page, "Share");
  await expectText(page, /too large for a link/);
});
