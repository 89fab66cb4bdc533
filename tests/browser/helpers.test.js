import { expect, test } from "vitest";
import { expectText, expectVerdict, openView, press, useSite } from "../support/pages.js";

useSite();

test("a long search gets more cores, says so, and gives them back on Stop", async () => {
  const page = await openView("", { cores: 2 });
  await press(page, "Examples");
  await page.getByLabel("Family").selectOption("random");
  await page.getByLabel("Variables", { exact: true }).fill("2000");
  await page.getByLabel("Clauses", { exact: true }).fill("9500");
  await press(page, "Load example");
  await expectText(page, /Loaded/);
  await press(page, "Solve");
  await expectVerdict(page, /^Solving on 2 cores/);
  expect(page.workers()).toHaveLength(2);
  await expectText(page, /the counts are for all 2/);
  await press(page, "Stop");
  await expectVerdict(page, /^Unknown.*Stopped/);
  await expect.poll(() => page.workers().length).toBeLessThan(2);
});
