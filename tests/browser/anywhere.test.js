import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  addressOf,
  expectText,
  expectVerdict,
  newVisitor,
  openFile,
  openView,
  press,
  theSite,
  typeInto,
  useSite,
  visit,
} from "../support/pages.js";

useSite();

const editor = (page) => page.getByRole("textbox", { name: "DIMACS input" });
const built = (name) => readFileSync(new URL(`../../web/dist/${name}`, import.meta.url), "utf8");

test("after one visit every view works offline, and a new release is picked up", async () => {
  const page = await openView("", { serviceWorkers: "allow" });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const site = theSite();
  onTestFinished(() => {
    site.isDown = false;
    site.overrides.clear();
  });
  site.isDown = true;
  await page.reload();
  await page.getByRole("link", { name: "Problems" }).click();
  await page.getByLabel("Example", { exact: true }).selectOption({ label: "The states of the US" });
  await expectText(page, /Nevada/);

  site.isDown = false;
  site.overrides.set(
    "index.html",
    built("index.html").replace("<body>", '<body data-release="2">'),
  );
  site.overrides.set(
    "service-worker.js",
    built("service-worker.js").replace(/RELEASE = "\w+"/, 'RELEASE = "2"'),
  );
  await page.reload();
  expect(await page.locator("body").getAttribute("data-release")).toBe("2");
  await expect
    .poll(() =>
      page.evaluate(async () => {
        const { installing, waiting } = await navigator.serviceWorker.getRegistration();
        return (await caches.keys()).length === 2 && !installing && !waiting;
      }),
    )
    .toBe(true);
  site.isDown = true;
  await page.reload();
  expect(await page.locator("body").getAttribute("data-release")).toBe("2");
  await expectText(page, /Nevada/);
});

test("the policy blocks inline script, and the site needs no exception", async () => {
  expect(built("index.html")).not.toMatch(/unsafe-inline|&#39;unsafe-eval|'unsafe-eval/);
  const page = await openView("", { expectsViolations: true });
  await page.evaluate(() =>
    document.body.append(
      Object.assign(document.createElement("script"), { textContent: "window.ran = true" }),
    ),
  );
  expect(
    await page.evaluate(() => [
      window.ran,
      getComputedStyle(document.querySelector(".cm-scroller")).display,
    ]),
  ).toEqual([undefined, "flex"]);
});

test("blocked storage gets a message, and solving goes on", async () => {
  const context = await newVisitor();
  await context.addInitScript(() => {
    for (const area of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, area, {
        get: () => {
          throw new DOMException("blocked", "SecurityError");
        },
      });
  });
  const page = await visit("", context);
  await expectVerdict(page, /^Satisfiable/);
  await expectText(page, /not being saved: the browser's storage is full or blocked/);
});

test("a crash of the worker keeps the input, and the next solve works", async () => {
  const page = await openView("");
  await typeInto(editor(page), "1 0\n-1 0");
  await expectText(page, /2 clauses/);
  await page.workers()[0].evaluate(() => {
    self.TextEncoder = class {
      encode() {
        return {
          get length() {
            throw new WebAssembly.RuntimeError("unreachable");
          },
        };
      }
    };
  });
  await press(page, "Solve");
  await expectText(page, /solver crashed/);
  await press(page, "Solve");
  await expectVerdict(page, /^Unsatisfiable/);
});

test("a late result lands neither on a newer input nor on another view", async () => {
  const page = await openView("#/formulas");
  const formulas = page.getByRole("textbox", { name: "Formulas" });
  await typeInto(
    formulas,
    "forall p in 1..13: at least 2 of (x[p,h] for h in 1..12)\nforall h in 1..12: at most 2 of (x[p,h] for p in 1..13)",
  );
  await expectVerdict(page, /^Solving/);
  await typeInto(formulas, "p & !q");
  await expectVerdict(page, /^Satisfiable/);
  await page.getByRole("link", { name: "Classes" }).click();
  await expectVerdict(page, /Renamable Horn/);
  await page.goBack();
  await expectText(page, /This model is checked[\s\S]*¬q/);
});

test("markup in a file's name and in its variables stays text", async () => {
  const page = await openView("");
  await openFile(page, "<img src=x>.cnf", "c var 1 <b>bold</b>\np cnf 1 1\n1 0\n");
  await expectText(page, /Opened <img src=x>\.cnf/);
  await press(page, "Solve");
  await expect.poll(() => page.locator(".literals").innerText()).toBe("<b>bold</b>");
});

test("with reduced motion nothing spins", async () => {
  const page = await openView("#/formulas", { reducedMotion: "reduce" });
  await typeInto(
    page.getByRole("textbox", { name: "Formulas" }),
    "forall p in 1..13: at least 2 of (x[p,h] for h in 1..12)\nforall h in 1..12: at most 2 of (x[p,h] for p in 1..13)",
  );
  await expectVerdict(page, /^Solving/);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

/** Runs in Firefox, and reports the verdict of each view, which it opens in a frame. */
async function tour(routes) {
  const verdicts = [];
  for (const route of routes) {
    const frame = document.body.appendChild(
      Object.assign(document.createElement("iframe"), {
        src: `./#/${route}`,
        width: 1200,
        height: 800,
      }),
    );
    let verdict;
    while (!/^(Satisfiable|Start|exactly one|8 queens)/.test(verdict)) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      verdict = frame.contentDocument.querySelector("[role=status]")?.textContent;
    }
    verdicts.push(verdict);
    frame.remove();
  }
  await fetch(`report?${encodeURIComponent(JSON.stringify(verdicts))}`);
}

test("every view solves its example in Firefox, inside a frame", async () => {
  const routes = ["dimacs", "sudoku", "queens", "steps", "formulas", "problems", "classes"];
  const [site, profile] = [theSite(), mkdtempSync(join(tmpdir(), "clausal-firefox-"))];
  site.overrides.set(
    "tour.html",
    `<!doctype html><body><script>(${tour})(${JSON.stringify(routes)})</script>`,
  );
  // With the test's server as its proxy, the browser's own background requests end there.
  const port = Number(new URL(site.url).port);
  const preferences = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.dns.disabled": true,
  };
  writeFileSync(
    join(profile, "user.js"),
    Object.entries(preferences)
      .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
      .join(""),
  );
  const firefox = spawn(
    process.env.FIREFOX ?? "firefox-esr",
    ["--headless", "--no-remote", "--profile", profile, addressOf("tour.html")],
    { stdio: "ignore" },
  );
  onTestFinished(async () => {
    await new Promise((resolve) => firefox.once("close", resolve).kill());
    rmSync(profile, { recursive: true, maxRetries: 5 });
  });
  const report = () => site.requests.find((url) => url.includes("report?"));
  await expect.poll(report, { timeout: 100_000 }).toBeDefined();
  const verdicts = JSON.parse(decodeURIComponent(report().split("?")[1]));
  expect(verdicts).toEqual(
    [
      /checked against all/,
      /exactly one solution/,
      /8 queens can be placed/,
      /DPLL/,
      /checked against every line/,
      /4 colours/,
      /Renamable Horn/,
    ].map((words) => expect.stringMatching(words)),
  );
}, 120_000);
